package org.faultfunnel.report.words;

import java.util.ArrayList;
import java.util.List;
import org.faultfunnel.campaign.results.LabelledRuns;
import org.faultfunnel.campaign.results.Results;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.RunResult;

/** Shows a scenario table's ids and notes. All of it is plain text. */
public final class Labels {
  private static final int TITLE_CHARACTERS = 30;
  private static final int MOST_CHARACTERS = 600;

  private Labels() {}

  /** Such as "id: TC-01", for each label that the run has. */
  public static List<String> lines(Scenario scenario) {
    return scenario.labels().entrySet().stream()
        .filter(label -> !label.getValue().isEmpty())
        .map(label -> label.getKey() + ": " + oneLine(label.getValue(), MOST_CHARACTERS))
        .toList();
  }

  /** Such as "7 (TC-01)", or the number alone. */
  public static String run(LabelledRuns runs, long run) {
    String title = title(runs, run);
    return title.isEmpty() ? Long.toString(run) : "%s (%s)".formatted(run, title);
  }

  public static Table cases(Results results) {
    LabelledRuns runs = results.labelled();
    Table table = new Table("Run");
    runs.columns().forEach(table::addColumns);
    table.addColumns("Outcome", "Tracking margin");
    for (RunResult result : runs.worst()) {
      Scenario scenario = result.scenario();
      List<Table.Cell> cells = new ArrayList<>(List.of(replayable(results, scenario.run())));
      for (String name : runs.columns()) {
        cells.add(Table.text(oneLine(scenario.labels().getOrDefault(name, ""), MOST_CHARACTERS)));
      }
      cells.add(Table.text(result.outcome().key()));
      cells.add(Table.number(result.margins()[0]));
      table.add(cells.toArray(Table.Cell[]::new));
    }
    return table;
  }

  /** The run's number, with its title below. */
  public static Table.Cell cell(Results results, long run) {
    return replayable(results, run).noting(title(results.labelled(), run));
  }

  private static Table.Cell replayable(Results results, long run) {
    return Table.run(run).replayedBy(Replays.of(results.folder()).run(run));
  }

  private static String title(LabelledRuns runs, long run) {
    return oneLine(runs.title(run), TITLE_CHARACTERS);
  }

  /** A line break or a control character in a note could pass for the program's own output. */
  private static String oneLine(String text, int most) {
    return Table.shortened(text.replaceAll("[\\p{Cc}\\v]+", " "), most);
  }
}
