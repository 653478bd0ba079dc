package org.faultfunnel.reference;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.reference.formula.Landmarks;
import org.faultfunnel.reference.formula.TableRanges;
import org.faultfunnel.reference.loop.ActiveFault;
import org.faultfunnel.reference.loop.Dynamics;
import org.faultfunnel.reference.loop.LoopInstance;
import org.faultfunnel.reference.loop.TrimSearch;
import org.faultfunnel.result.Ending;
import org.faultfunnel.result.ResultLayout;
import org.faultfunnel.result.RunResult;

/**
 * Simulates one scenario at a time, plainly and at a tight tolerance, to check the kernel. Safe for
 * use by several threads.
 */
public final class ReferenceSimulator {
  private static final double TOLERANCE = 1e-10;
  private static final int DEFAULT_EVALUATION_BUDGET = 5_000_000;

  private final Loop loop;
  private final int evaluationBudget;
  private final double tolerance;
  private final ScenarioLayout layout;

  public ReferenceSimulator(Loop loop) {
    this(loop, DEFAULT_EVALUATION_BUDGET);
  }

  /** A simulator that gives a run up after so many evaluations of the closed loop. */
  public ReferenceSimulator(Loop loop, int evaluationBudget) {
    this(loop, evaluationBudget, TOLERANCE);
  }

  private ReferenceSimulator(Loop loop, int evaluationBudget, double tolerance) {
    this.loop = loop;
    this.evaluationBudget = evaluationBudget;
    this.tolerance = tolerance;
    layout = new ScenarioLayout(loop);
  }

  /** With another relative tolerance for each step. */
  public ReferenceSimulator atTolerance(double other) {
    return new ReferenceSimulator(loop, evaluationBudget, other);
  }

  /** The run's result. One that cannot be finished has a reason, and what it saw until then. */
  public RunResult simulate(Scenario scenario) {
    LoopInstance instance =
        TrimSearch.trimmed(LoopInstance.of(loop, scenario.values())).orElse(null);
    if (instance == null) {
      double[] unknown = loop.trim().unknowns().stream().mapToDouble(any -> Double.NaN).toArray();
      return RunResult.unstarted(
          new ResultLayout(loop), scenario, "the reference simulator found no trim", unknown);
    }
    double[] trim = instance.trimInputs();
    if (loop.trim().isGiven()
        && !IntStream.range(0, trim.length).allMatch(i -> loop.stops().get(i).allow(trim[i]))) {
      return RunResult.unstarted(
          new ResultLayout(loop),
          scenario,
          "the reference simulator found no trim within the stops",
          instance.trimUnknowns());
    }
    List<ActiveFault> faults = ActiveFault.of(loop, layout, scenario);
    Landmarks landmarks = new Landmarks(new TableRanges(loop.plant().tables()));
    Dynamics dynamics = new Dynamics(instance.noting(landmarks), faults, duration(faults));
    // An ideal loop's peaks include the commands before a lock at the very start.
    if (!loop.isIdeal()) {
      landmarks.tables.onPath(
          () ->
              dynamics.act(
                  0, Integration.SAME_TIME * dynamics.duration, dynamics.states.initial()));
    }
    RunObserver observer =
        new RunObserver(dynamics, loop.controller().relativeDegree(), dynamics.states.initial());
    Ending ending = Ending.ON_TIME;
    try {
      new Integration(dynamics, landmarks, observer, tolerance, evaluationBudget)
          .run(StopTimes.of(instance, faults, dynamics.duration));
    } catch (GaveUp e) {
      ending =
          new Ending.GivenUp(Objects.requireNonNullElse(dynamics.failureOfLaw(), e.getMessage()));
    }
    return ReferenceResult.of(
        instance, dynamics, scenario, ending, observer, landmarks.tables.beyond());
  }

  /** Whether the run ended because a monitor had a pole or no value, which no solver can pass. */
  public static boolean lostMonitor(RunResult run) {
    return run.reason() != null && run.reason().startsWith(MonitorTrack.LOST);
  }

  private double duration(List<ActiveFault> faults) {
    double duration = loop.duration();
    if (loop.observeAfterFault() > 0) {
      for (ActiveFault fault : faults) {
        duration = Math.max(duration, fault.time() + loop.observeAfterFault());
      }
    }
    return duration;
  }
}
