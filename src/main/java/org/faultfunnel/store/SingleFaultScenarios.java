package org.faultfunnel.store;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.Suggestions;
import org.faultfunnel.job.table.CsvScenarios;
import org.faultfunnel.job.table.TableScenarios;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.BasicEvent;
import org.faultfunnel.model.scenario.BasicEvents;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.store.file.Location;

/** A campaign's {@code single-faults.csv}: the worst scenario of each fault alone. */
public final class SingleFaultScenarios {
  private final Location file;

  /** By the fault or common cause; the row of no fault has the empty name. */
  private final Map<String, Scenario> rows = new LinkedHashMap<>();

  /** A row is known by the faults that it has, whatever its place or number. */
  public SingleFaultScenarios(StoredCampaign campaign) throws IOException {
    file = campaign.folder().root().child(ResultsFolder.SINGLE_FAULT_SCENARIOS);
    if (!file.exists()) {
      throw new BadInputException(
          "There is no %s. `faultfunnel report` writes it for a drawn campaign with uncertain faults. Else replay a stored run with --run.",
          file);
    }
    Loop loop = campaign.job().loop();
    BasicEvents events = new BasicEvents(loop);
    try (InputStream input = file.open();
        TableScenarios table = new CsvScenarios(loop, input, file.toString())) {
      while (table.hasNext()) {
        Scenario row = table.next();
        String faults =
            events.occurring(row).stream()
                .mapToObj(events.all()::get)
                .filter(BasicEvent::isUncertain)
                .map(BasicEvent::name)
                .collect(Collectors.joining(" and "));
        if (rows.put(faults, row) != null) {
          throw changed("two rows have " + (faults.isEmpty() ? "no fault" : faults));
        }
      }
    }
  }

  /** Faults of probability 1 occur in this row too. */
  public Scenario withoutFault() {
    Scenario row = rows.get("");
    if (row == null) {
      throw changed("no row is free of faults");
    }
    return row;
  }

  public Scenario of(String fault) {
    Scenario row = rows.get(fault);
    if (row == null || fault.isEmpty()) {
      var names = rows.keySet().stream().filter(name -> !name.isEmpty()).toList();
      throw new BadInputException(
          "%s: %s Only a fault or common cause that occurs in some runs has a row, and --no-fault replays the row without any.",
          file, Suggestions.unknown("fault", fault, names));
    }
    return row;
  }

  private BadInputException changed(String flaw) {
    return new BadInputException(
        "%s was changed: %s. `faultfunnel report` writes it again.", file, flaw);
  }
}
