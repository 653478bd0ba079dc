package org.faultfunnel.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongToDoubleFunction;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.model.ScenarioLayout;

/**
 * Draws the scenario of any run directly from its index. Safe for use by several threads.
 *
 * <p>A value depends only on the seed, the run and the name of its column. The construction is part
 * of the stored format and must never change. In arithmetic modulo 2^64:
 *
 * <ol>
 *   <li>offset and mask are the first two big-endian 64-bit words of the SHA-256 hash of the seed
 *       (8 bytes, big-endian) followed by the name (UTF-8).
 *   <li>bits = mix(mix(offset + run · 0x9e3779b97f4a7c15) xor mask), where mix is the output
 *       function of SplitMix64 (Steele, Lea and Flood, 2014, with Stafford's variant 13). The inner
 *       mix alone would make all streams shifted copies of one sequence; the mask parts them.
 *   <li>u = (⌊bits / 2^12⌋ + ½) / 2^52.
 *   <li>The value is {@link Distributions#quantile} at u. A fault occurs if u is less than its
 *       probability, under the name {@code <fault>?}, which no column can have.
 * </ol>
 */
public final class Sampler {
  /** A fault, whose fields are the columns from {@code start} to just before {@code end}. */
  private record Occurrence(RandomStream stream, double probability, int start, int end) {}

  private final LongToDoubleFunction[] columns;
  private final int parameterCount;
  private final List<Occurrence> occurrences;

  public Sampler(Loop loop, long seed) {
    ScenarioLayout layout = new ScenarioLayout(loop);
    columns =
        layout.columns().stream()
            .map(column -> source(column, seed))
            .toArray(LongToDoubleFunction[]::new);
    parameterCount = loop.parameters().size();
    occurrences = loop.faults().stream().map(fault -> occurrence(fault, layout, seed)).toList();
  }

  public Scenario draw(long run) {
    double[] values = new double[columns.length];
    Arrays.fill(values, Double.NaN);
    drawColumns(run, 0, parameterCount, values);
    for (Occurrence fault : occurrences) {
      if (fault.stream().uniform(run) < fault.probability()) {
        drawColumns(run, fault.start(), fault.end(), values);
      }
    }
    return new Scenario(run, values, 1);
  }

  private void drawColumns(long run, int start, int end, double[] values) {
    for (int i = start; i < end; i++) {
      values[i] = columns[i].applyAsDouble(run);
    }
  }

  private static LongToDoubleFunction source(ScenarioLayout.Column column, long seed) {
    if (column.quantity() instanceof Quantity.Fixed fixed) {
      return run -> fixed.value();
    }
    RandomStream stream = RandomStream.of(seed, column.name());
    DoubleUnaryOperator quantile =
        Distributions.quantileFunction((Quantity.Drawn) column.quantity());
    return run -> quantile.applyAsDouble(stream.uniform(run));
  }

  private static Occurrence occurrence(Fault fault, ScenarioLayout layout, long seed) {
    int start = layout.index(fault, FaultField.TIME);
    return new Occurrence(
        RandomStream.of(seed, fault.name() + "?"),
        fault.probability(),
        start,
        start + fault.type().fields().size());
  }
}
