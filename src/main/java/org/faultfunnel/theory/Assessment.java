package org.faultfunnel.theory;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.faultfunnel.model.Loop;

/**
 * The theorem's assumptions, for the nominal model with the job's certain faults. A drawn field of
 * such a fault takes its median.
 */
public final class Assessment {
  private final Loop loop;
  private final Snapshot.Camera camera;
  private final Snapshot start;
  private final List<Finding> findings;

  private Assessment(Loop loop) {
    this.loop = loop;
    camera = new Snapshot.Camera(loop);
    Timeline timeline = new Timeline(loop, camera);
    start = timeline.snapshots().get(0);
    Conditions conditions =
        new Conditions(timeline, relativeDegree(), loop.plant().outputs().size());
    findings =
        Stream.of(
                conditions.findings(),
                new SignalChecks(loop).findings(),
                new Plausibility(loop).warnings(timeline))
            .flatMap(List::stream)
            .toList();
  }

  /** For a loop that the job reader has accepted. */
  public static Assessment of(Loop loop) {
    return new Assessment(loop);
  }

  public List<Finding> findings() {
    return findings;
  }

  /** Whether no assumption fails. */
  public boolean holds() {
    return findings.stream().noneMatch(finding -> finding.verdict() == Finding.Verdict.FAILS);
  }

  public int relativeDegree() {
    return camera.degree().degree();
  }

  public double[][] gamma() {
    return camera.degree().gamma();
  }

  /** q = rk B L at t = 0. */
  public int inputRank() {
    return start.inputRank();
  }

  /** At t = 0; empty if (P2) fails there. */
  public Optional<NormalForm> normalForm() {
    return Optional.ofNullable(start.form());
  }

  /** The job's K at t = 0, with its scale; zero if it does not exist. */
  public double[][] weight() {
    return start.weight().toArray2();
  }

  /** Searches anew at each call. */
  public FatalLosses fatalLosses() {
    return FatalLosses.of(loop, camera);
  }
}
