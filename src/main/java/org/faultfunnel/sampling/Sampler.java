package org.faultfunnel.sampling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.scenario.BasicEvent;
import org.faultfunnel.model.scenario.BasicEvents;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.model.scenario.ScenarioLayout;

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
 *
 * <p>A common cause occurs under the name {@code <cause>?}, and the time of all its faults is drawn
 * under {@code <cause>_time}.
 */
public final class Sampler {
  private final LongToDoubleFunction[] columns;
  private final int commonColumns;
  private final int[][] eventColumns;
  private final RandomStream[] occurrences;
  private final double[] probabilities;

  public Sampler(Loop loop, long seed) {
    List<ScenarioLayout.Column> layout = new ScenarioLayout(loop).columns();
    columns = layout.stream().map(each -> source(each, seed)).toArray(LongToDoubleFunction[]::new);
    commonColumns = new ScenarioLayout(loop).commonColumns();
    BasicEvents events = new BasicEvents(loop);
    eventColumns =
        IntStream.range(0, events.all().size()).mapToObj(events::columns).toArray(int[][]::new);
    occurrences =
        events.all().stream()
            .map(event -> RandomStream.of(seed, event.name() + "?"))
            .toArray(RandomStream[]::new);
    probabilities = events.all().stream().mapToDouble(BasicEvent::probability).toArray();
  }

  public Scenario draw(long run) {
    BitSet events = new BitSet(occurrences.length);
    for (int event = 0; event < occurrences.length; event++) {
      if (occurrences[event].uniform(run) < probabilities[event]) {
        events.set(event);
      }
    }
    return draw(run, events, 1);
  }

  /** With the events of the run's stratum, drawn under the names {@code <event>?} as well. */
  public Scenario draw(long run, Plan plan) {
    int stratum = plan.stratum(run);
    BitSet events = plan.strata().draw(stratum, event -> occurrences[event].uniform(run));
    return draw(run, events, plan.weight(plan.round(run), stratum));
  }

  /** The run's scenario if just these {@link BasicEvents} occur. */
  public Scenario draw(long run, BitSet events, double weight) {
    double[] values = new double[columns.length];
    Arrays.fill(values, Double.NaN);
    for (int column = 0; column < commonColumns; column++) {
      values[column] = columns[column].applyAsDouble(run);
    }
    for (int event = events.nextSetBit(0); event >= 0; event = events.nextSetBit(event + 1)) {
      for (int column : eventColumns[event]) {
        values[column] = columns[column].applyAsDouble(run);
      }
    }
    return new Scenario(run, values, weight);
  }

  private static LongToDoubleFunction source(ScenarioLayout.Column column, long seed) {
    if (column.quantity() instanceof Quantity.Fixed fixed) {
      return run -> fixed.value();
    }
    Fault fault = column.fault();
    FaultField field = column.field();
    RandomStream stream =
        RandomStream.of(seed, fault == null || field == null ? column.name() : fault.stream(field));
    DoubleUnaryOperator quantile =
        Distributions.quantileFunction((Quantity.Drawn) column.quantity());
    return run -> quantile.applyAsDouble(stream.uniform(run));
  }
}
