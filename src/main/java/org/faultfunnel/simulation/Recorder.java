package org.faultfunnel.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.result.History;
import org.faultfunnel.solver.Solution;
/** Keeps the start, the accepted stages and the ticks of one run. It only reads, so the run is unchanged. */
final class Recorder extends ScenarioRun {
  /** A flight loop may have millions of ticks. Its samples are thinned evenly to at most this many. */
  private static final int MOST_SAMPLES = 60_000;

  private final ClosedLoop loop;
  private final SampleReader reader;

  /** Of the pass that is under way, and of the latest pass with each number of steps. */
  private List<History.Sample> samples = new ArrayList<>();

  private final Map<Long, List<History.Sample>> bySteps = new HashMap<>();

  /** What the computer read at its last tick, and how many ticks that makes. */
  private double[] readings = {};

  private long ticks;

  /** One in {@code stride} of the occasions for a sample is used. */
  private long occasions;

  private long stride;

  Recorder(ClosedLoop loop, Scenario scenario) {
    super(loop, scenario);
    this.loop = loop;
    reader = new SampleReader(loop);
  }

  @Override
  public void started(Solution solution) {
    ticks = 0;
    occasions = 0;
    stride = 1;
    readings = solution.now(reader.readings);
    samples = new ArrayList<>(List.of(sampleNow(solution)));
  }

  @Override
  public void sampled(Solution solution) {
    if (loop.law instanceof LawWatch.Sampled law && solution.ticks(law.clock()) > ticks) {
      ticks++;
      readings = solution.now(reader.readings);
    }
    if (solution.steps() == 0) {
      samples.set(0, sampleNow(solution));
    } else if (takesSample()) {
      samples.add(sampleNow(solution));
    }
  }

  @Override
  public void attempted(Solution solution) {
    if (takesSample()) {
      List<double[]> signals = solution.atStages(reader.signals);
      List<double[]> read = isContinuous() ? solution.atStages(reader.readings) : Collections.nCopies(signals.size(), readings);
      IntStream.range(0, signals.size()).forEach(i -> samples.add(reader.sample(signals.get(i), read.get(i))));
    }
  }

  @Override
  public boolean needsAnotherPass(Solution solution) {
    if (stride > 1 && solution.reason() == null) {
      samples.add(sampleNow(solution));
    }
    bySteps.put(solution.steps(), samples);
    return super.needsAnotherPass(solution);
  }

  /** With the samples of the pass that gave the result. */
  History history() {
    return new History(result(), Objects.requireNonNull(bySteps.get(result().steps())));
  }

  private History.Sample sampleNow(Solution solution) {
    return reader.sample(solution.now(reader.signals), isContinuous() ? solution.now(reader.readings) : readings);
  }

  private boolean isContinuous() {
    return loop.law instanceof LawWatch.Continuous;
  }

  private boolean takesSample() {
    if (samples.size() >= MOST_SAMPLES && loop.funnels.contract() == AccuracyContract.FLIGHT) {
      List<History.Sample> all = samples;
      samples = new ArrayList<>();
      IntStream.iterate(0, i -> i < all.size(), i -> i + 2).forEach(i -> samples.add(all.get(i)));
      // Odd, so that it does not keep meeting the same phase of a period.
      stride = 2 * stride + 1;
    }
    return ++occasions % stride == 0;
  }
}
