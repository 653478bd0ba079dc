package org.faultfunnel.model.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * Where each value of a scenario stands: the parameters, any noise seed, then every field of every
 * fault.
 */
public final class ScenarioLayout {
  public static final String NOISE_SEED = "noise_seed";

  /** A noise seed lies below this, so that a double holds it exactly. */
  public static final double NOISE_SEEDS = 0x1p53;

  /**
   * A uniform number of the sampler is a whole multiple of 2⁻⁵³, so each draw is a whole number.
   */
  private static final Column SEED =
      new Column(
          NOISE_SEED,
          new Quantity.Drawn(
              Quantity.Family.UNIFORM,
              List.of(0.0, NOISE_SEEDS),
              Double.NEGATIVE_INFINITY,
              Double.POSITIVE_INFINITY),
          null,
          null);

  /** A parameter, the noise seed, or else a field of a fault. */
  public record Column(
      String name, Quantity quantity, @Nullable Fault fault, @Nullable FaultField field) {
    /** By identity, since a job without noise may give that name to a parameter. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isNoiseSeed() {
      return this == SEED;
    }

    /** Whether results hold it in every campaign; other constants only where a table sets them. */
    public boolean isAlwaysStored() {
      return quantity instanceof Quantity.Drawn || field == FaultField.TIME;
    }
  }

  private final List<Column> columns;
  private final Map<String, Integer> indices = new HashMap<>();

  public ScenarioLayout(Loop loop) {
    List<Column> all = new ArrayList<>();
    for (Parameter parameter : loop.parameters()) {
      all.add(new Column(parameter.name(), parameter.quantity(), null, null));
    }
    if (loop.flight().isNoisy()) {
      all.add(SEED);
    }
    for (Fault fault : loop.faults()) {
      for (FaultField field : fault.type().fields()) {
        all.add(new Column(fault.column(field), fault.field(field), fault, field));
      }
    }
    columns = List.copyOf(all);
    columns.forEach(column -> indices.put(column.name(), indices.size()));
  }

  public List<Column> columns() {
    return columns;
  }

  /** How many columns stand before those of the faults. Every run has these. */
  public int commonColumns() {
    return (int) columns.stream().filter(column -> column.fault() == null).count();
  }

  /** The time of the latest fault among these values; −∞ if none occurs. */
  public double lastFaultTime(double[] values) {
    double last = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < values.length; i++) {
      if (columns.get(i).field() == FaultField.TIME && values[i] > last) {
        last = values[i];
      }
    }
    return last;
  }

  public int index(String column) {
    return Objects.requireNonNull(indices.get(column), () -> "No scenario column " + column);
  }

  public int index(Fault fault, FaultField field) {
    return index(fault.column(field));
  }
}
