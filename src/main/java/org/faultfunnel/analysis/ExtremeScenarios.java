package org.faultfunnel.analysis;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.ColumnFamily;
import org.faultfunnel.result.ResultColumn;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.ResultSchema;
import org.jspecify.annotations.Nullable;

/**
 * For each of some result columns, the scenario of the run with the worst value. Ties go to the
 * lower run.
 */
public final class ExtremeScenarios implements Serializable {
  private record Leader(double badness, Scenario scenario) implements Serializable {}

  private final List<ResultColumn> columns;
  private final @Nullable Leader[] leaders;

  public ExtremeScenarios(List<ResultColumn> columns) {
    this.columns = columns;
    leaders = new Leader[columns.size()];
  }

  /** The tracking margin, the peaks of the inputs, and the extremes of the monitors. */
  public static List<ResultColumn> usualColumns(ResultSchema schema) {
    List<String> names = new ArrayList<>(List.of(ResultColumns.margin(0)));
    names.addAll(
        schema.namesOf(
            ColumnFamily.INPUT_PEAK, ColumnFamily.MONITOR_MIN, ColumnFamily.MONITOR_MAX));
    return names.stream().map(name -> schema.find(name).orElseThrow()).toList();
  }

  /** Looks at these rows alone. */
  public void add(Rows rows, int[] among, IntFunction<double[]> values) {
    long[] runs = rows.integers(ResultColumns.RUN);
    for (int place = 0; place < leaders.length; place++) {
      ResultColumn column = columns.get(place);
      double[] cells = rows.numbers(column.name());
      for (int row : among) {
        double badness = column.badness(cells[row]);
        if (leads(place, badness, runs[row])) {
          leaders[place] = new Leader(badness, new Scenario(runs[row], values.apply(row), 1));
        }
      }
    }
  }

  public void merge(ExtremeScenarios other) {
    for (int place = 0; place < leaders.length; place++) {
      Leader rival = other.leaders[place];
      if (rival != null && leads(place, rival.badness(), rival.scenario().run())) {
        leaders[place] = rival;
      }
    }
  }

  /** In the order of the columns, so a run may come more than once. */
  public Stream<Scenario> scenarios() {
    return Arrays.stream(leaders).filter(Objects::nonNull).map(Leader::scenario);
  }

  private boolean leads(int place, double badness, long run) {
    Leader leader = leaders[place];
    return leader == null
        ? !Double.isNaN(badness)
        : badness > leader.badness()
            || (badness == leader.badness() && run < leader.scenario().run());
  }
}
