package org.faultfunnel.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.ScenarioLayout;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.store.parquet.ColumnCells;

/** One run as the cells of its row. */
public final class RunCells {
  private RunCells() {}

  /** The results, then the whole scenario and its labels. A null is NaN, or the empty text. */
  public static Map<String, Object> of(Loop loop, AssessedRun run) {
    RunResult result = run.result();
    List<Object> cells = new ArrayList<>();
    cells.add(result.scenario().run());
    cells.add(result.outcome().key());
    cells.add(Objects.requireNonNullElse(result.reason(), ""));
    Stream.of(
            result.margins(),
            new double[] {result.violationTime()},
            result.gains(),
            result.commandPeaks(),
            result.inputPeaks(),
            result.finalState(),
            new double[] {run.alpha()})
        .flatMapToDouble(Arrays::stream)
        .forEach(cells::add);
    cells.addAll(List.of(result.stopReached(), run.gainLimited(), run.guaranteed()));
    cells.add(result.steps());
    cells.add(result.scenario().weight());
    Arrays.stream(result.scenario().values()).forEach(cells::add);

    Map<String, Object> named = new LinkedHashMap<>();
    Stream.concat(
            ResultColumns.of(loop).stream(),
            new ScenarioLayout(loop).columns().stream().map(ScenarioLayout.Column::name))
        .forEach(name -> named.put(name, cells.get(named.size())));
    named.putAll(result.scenario().labels());
    return Collections.unmodifiableMap(named);
  }

  /** As it is exported. A number's text reads back as the same bits. */
  public static String text(Object cell) {
    return cell instanceof Double number
        ? new ColumnCells.Numbers(new double[] {number}).text(0)
        : cell.toString();
  }
}
