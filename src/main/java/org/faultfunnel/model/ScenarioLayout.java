package org.faultfunnel.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where each value of a scenario stands: the parameters, then every field of every fault. */
public final class ScenarioLayout {
  /** A parameter, or else a field of a fault. */
  public record Column(
      String name, Quantity quantity, @Nullable Fault fault, @Nullable FaultField field) {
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

  public int index(String column) {
    return Objects.requireNonNull(indices.get(column), () -> "No scenario column " + column);
  }

  public int index(Fault fault, FaultField field) {
    return index(fault.column(field));
  }
}
