package org.faultfunnel.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.result.History;
import org.faultfunnel.result.ResultLayout;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.simulation.watch.LawWatch;
import org.faultfunnel.solver.Solution;
import org.faultfunnel.solver.system.Clock;

/**
 * Keeps the start, the accepted stages and the jumps of one run. It only reads, so the run is
 * unchanged.
 */
final class Recorder extends ScenarioRun {
  /**
   * A flight loop may have millions of ticks. Its samples are thinned evenly to at most this many.
   */
  private static final int MOST_SAMPLES = 60_000;

  /** The values of the reader's signals, with the time first, and of its readings. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Values(double[] signals, double[] readings) {}

  private final SampleReader reader;

  /** Of the pass that is under way, and of the one that gave the result. */
  private List<Values> samples = new ArrayList<>();

  private List<Values> kept = List.of();

  /** What the computer read at its last tick. */
  private double[] readings = {};

  private long ticks;

  /** One in {@code stride} of the occasions for a sample is used. */
  private long occasions;

  private long stride;

  Recorder(ClosedLoop loop, ResultLayout layout, Scenario scenario) {
    super(loop, layout, scenario);
    reader = new SampleReader(loop);
  }

  @Override
  public void started(Solution solution) {
    super.started(solution);
    ticks = 0;
    occasions = 0;
    stride = 1;
    readings = solution.now(reader.readings);
    samples = new ArrayList<>(List.of(now(solution)));
  }

  @Override
  public void ticked(Solution solution, Clock clock) {
    if (loop.law instanceof LawWatch.Sampled law
        && law.clock().equals(clock)
        && ticks++ % Math.max(1, stride / 4) == 0) {
      // In a thinned history, most readings would be replaced before any sample shows them.
      readings = solution.atTick(clock, reader.readings);
      // The samples of the step that spans the tick were taken before it was known.
      double tick = ((double) ticks - 1 - 1e-6) * clock.period();
      for (int i = samples.size() - 1; i >= 0 && samples.get(i).signals()[0] >= tick; i--) {
        samples.set(i, new Values(samples.get(i).signals(), readings));
      }
    }
  }

  @Override
  public void jumped(Solution solution) {
    if (solution.steps() == 0) {
      samples.set(0, now(solution));
    } else if (takesSample()) {
      samples.add(now(solution));
    }
  }

  @Override
  public void attempted(Solution solution) {
    super.attempted(solution);
    if (takesSample()) {
      List<double[]> signals = solution.atStages(reader.signals);
      List<double[]> read =
          isContinuous()
              ? solution.atStages(reader.readings)
              : Collections.nCopies(signals.size(), readings);
      IntStream.range(0, signals.size())
          .forEach(i -> samples.add(new Values(signals.get(i), read.get(i))));
    }
  }

  @Override
  public boolean needsAnotherPass(Solution solution) {
    if (stride > 1 && solution.reason() == null) {
      samples.add(now(solution));
    }
    return super.needsAnotherPass(solution);
  }

  @Override
  void keep(RunResult latest) {
    super.keep(latest);
    kept = samples;
  }

  History history() {
    return new History(
        result(),
        kept.stream().map(each -> reader.sample(each.signals(), each.readings())).toList());
  }

  private Values now(Solution solution) {
    return new Values(
        solution.now(reader.signals), isContinuous() ? solution.now(reader.readings) : readings);
  }

  private boolean isContinuous() {
    return loop.law instanceof LawWatch.Continuous;
  }

  private boolean takesSample() {
    if (samples.size() >= MOST_SAMPLES && loop.funnels.contract() == AccuracyContract.FLIGHT) {
      List<Values> all = samples;
      samples = new ArrayList<>();
      IntStream.iterate(0, i -> i < all.size(), i -> i + 2).forEach(i -> samples.add(all.get(i)));
      // Odd, so that it does not keep meeting the same phase of a period.
      stride = 2 * stride + 1;
    }
    return ++occasions % stride == 0;
  }
}
