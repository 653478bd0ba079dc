package org.faultfunnel.campaign;

import static org.faultfunnel.campaign.TableColumn.integer;
import static org.faultfunnel.campaign.TableColumn.number;
import static org.faultfunnel.campaign.TableColumn.text;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Outcome;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.ResultColumns;
import org.faultfunnel.model.RunResult;
import org.faultfunnel.model.ScenarioLayout;

/** The columns of {@code runs/}. */
final class RunsTable {
  private RunsTable() {}

  /** The results, then what was drawn, with those constants that a user's table has set. */
  static List<TableColumn<RunResult>> columns(Loop loop, Set<String> setByTable) {
    Map<Outcome, String> keys = new EnumMap<>(Outcome.class);
    for (Outcome outcome : Outcome.values()) {
      keys.put(outcome, outcome.key());
    }
    Plant plant = loop.plant();
    List<Integer> funnels = IntStream.range(0, loop.controller().relativeDegree()).boxed().toList();
    List<TableColumn<RunResult>> columns = new ArrayList<>();
    columns.add(integer(ResultColumns.RUN, result -> result.scenario().run()));
    columns.add(text(ResultColumns.OUTCOME, result -> keys.get(result.outcome())));
    columns.add(text(ResultColumns.REASON, RunResult::reason));
    columns.addAll(each(funnels, ResultColumns::margin, RunResult::margins));
    columns.add(number(ResultColumns.VIOLATION_TIME, RunResult::violationTime));
    columns.addAll(each(funnels, ResultColumns::gain, RunResult::gains));
    columns.addAll(each(plant.inputs(), ResultColumns::commandPeak, RunResult::commandPeaks));
    columns.addAll(each(plant.inputs(), ResultColumns::inputPeak, RunResult::inputPeaks));
    columns.addAll(each(plant.states(), ResultColumns::finalState, RunResult::finalState));
    columns.add(integer(ResultColumns.STEPS, RunResult::steps).withDictionary());
    columns.add(
        number(ResultColumns.WEIGHT, (RunResult result) -> result.scenario().weight())
            .withDictionary());
    ScenarioLayout layout = new ScenarioLayout(loop);
    for (ScenarioLayout.Column column : layout.columns()) {
      if (column.isAlwaysStored() || setByTable.contains(column.name())) {
        int index = layout.index(column.name());
        columns.add(number(column.name(), result -> result.scenario().values()[index]));
      }
    }
    return columns;
  }

  private static <K> List<TableColumn<RunResult>> each(
      List<K> keys, Function<K, String> name, Function<RunResult, double[]> values) {
    return IntStream.range(0, keys.size())
        .mapToObj(i -> number(name.apply(keys.get(i)), (RunResult run) -> values.apply(run)[i]))
        .toList();
  }
}
