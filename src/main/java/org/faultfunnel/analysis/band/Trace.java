package org.faultfunnel.analysis.band;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.faultfunnel.result.History;

/** One signal of one run on the grid of the {@link Bands}. All is NaN after the run has ended. */
final class Trace implements Serializable {
  final double weight;

  /** At each time, on the straight line between the samples. */
  final double[] values = new double[Bands.SLICES + 1];

  /** Among the samples that are nearest to each time. */
  final double[] least;

  final double[] greatest;

  Trace(History history, double duration, ToDoubleFunction<History.Sample> signal) {
    weight = history.result().scenario().weight();
    List<History.Sample> samples = history.samples();
    Arrays.fill(values, Double.NaN);
    int next = 0;
    for (int i = 0; i < values.length; i++) {
      // Rounding may leave the last sample a little short of the duration.
      double time = duration * i / Bands.SLICES * (1 - 1e-9);
      while (next < samples.size() && samples.get(next).time() < time) {
        next++;
      }
      if (next < samples.size()) {
        values[i] = between(samples.get(Math.max(0, next - 1)), samples.get(next), time, signal);
      }
    }
    least = values.clone();
    greatest = values.clone();
    for (History.Sample sample : samples) {
      int i = (int) Math.round(sample.time() / duration * Bands.SLICES);
      if (i > Bands.SLICES) {
        // The run goes on after a late fault, but the bands end at T.
        break;
      }
      double value = signal.applyAsDouble(sample);
      least[i] = Double.isNaN(least[i]) ? value : Math.min(least[i], value);
      greatest[i] = Double.isNaN(greatest[i]) ? value : Math.max(greatest[i], value);
    }
  }

  private static double between(
      History.Sample before,
      History.Sample after,
      double time,
      ToDoubleFunction<History.Sample> signal) {
    double from = signal.applyAsDouble(before);
    double to = signal.applyAsDouble(after);
    return after.time() > before.time() && Double.isFinite(from)
        ? from + (to - from) * (time - before.time()) / (after.time() - before.time())
        : to;
  }
}
