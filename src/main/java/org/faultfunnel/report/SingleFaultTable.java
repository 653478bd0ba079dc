package org.faultfunnel.report;

import static org.faultfunnel.report.Table.count;
import static org.faultfunnel.report.Table.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultfunnel.analysis.cause.SingleFault;
import org.faultfunnel.campaign.Results;
import org.faultfunnel.model.Job;
import org.faultfunnel.model.Requirement;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.store.ResultsFolder;
import org.faultfunnel.text.Figures;

/** The table of every fault alone. */
public final class SingleFaultTable {
  /** More would not fit on a printed page. */
  private static final int MOST_INPUTS = 4;

  private SingleFaultTable() {}

  /** The worst faults first. A scenario's number is its row in the stored table. */
  public static Table of(Results results) {
    List<String> inputs = results.job().loop().plant().inputs();
    Titles titles = new Titles(results.job());
    Table table = new Table("Fault", "Tried", "Worst margin");
    if (inputs.size() <= MOST_INPUTS) {
      inputs.forEach(input -> table.addColumns(titles.column(ResultColumns.inputPeak(input))));
    } else {
      table.addColumns("Peaks");
    }
    table.addColumns("Requirements broken", "Scenario");
    List<SingleFault> faults = results.findings().singleFaults();
    IntStream.range(0, faults.size())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(row -> -faults.get(row).broken().size())
                .thenComparing(row -> faults.get(row).worst().get(0)))
        .forEach(row -> table.add(cells(faults.get(row), row, results.job(), titles)));
    return table;
  }

  /** What the table's R1, R2 and so on stand for. */
  public static String legend(Results results) {
    List<Requirement> requirements = results.job().requirements();
    return IntStream.range(0, Math.min(Table.MOST_ROWS, requirements.size()))
        .mapToObj(
            i -> "R%s: %s.".formatted(i + 1, Table.shortened(requirements.get(i).name(), 200)))
        .collect(Collectors.joining(" "));
  }

  /** A sentence for the first page; empty if no fault was tried alone. */
  public static String summary(Results results) {
    List<SingleFault> faults = results.findings().singleFaults();
    if (faults.isEmpty() || results.job().requirements().isEmpty()) {
      return "";
    }
    List<String> withoutFault = faults.get(0).broken();
    long breaking =
        faults.stream().skip(1).filter(each -> !withoutFault.containsAll(each.broken())).count();
    return (withoutFault.isEmpty() ? "" : "Some runs break a requirement with no fault at all. ")
        + "%s of the %s faults, each tried alone, broke %s requirement."
            .formatted(
                breaking == 0 ? "None" : breaking,
                faults.size() - 1,
                withoutFault.isEmpty() ? "a" : "a further")
        + (faults.stream().anyMatch(SingleFault::unfinished)
            ? " Some scenarios stopped early, and might have."
            : "");
  }

  /** For a POSIX shell. */
  public static String commands(Results results) {
    String folder = results.folder().replaceFirst("/+$", "");
    String out = ReportPage.shellWord(folder + "/" + ResultsFolder.REPLAYS + "/single-faults");
    return "./faultfunnel run %s --scenarios %s --out %s --overwrite\n./faultfunnel replay %s --run SCENARIO"
        .formatted(
            ReportPage.shellWord(folder + "/" + ResultsFolder.JOB),
            ReportPage.shellWord(folder + "/" + ResultsFolder.SINGLE_FAULTS),
            out,
            out);
  }

  private static Table.Cell[] cells(SingleFault fault, int row, Job job, Titles titles) {
    List<String> inputs = job.loop().plant().inputs();
    List<String> requirements = job.requirements().stream().map(Requirement::name).toList();
    List<Table.Cell> cells = new ArrayList<>();
    cells.add(fault.event().isEmpty() ? text("No fault") : Table.code(fault.event()));
    cells.add(count(fault.stored() + fault.fresh()));
    cells.add(Table.number(fault.worst().get(0)));
    List<Double> peaks = fault.worst().subList(1, 1 + inputs.size());
    if (inputs.size() <= MOST_INPUTS) {
      peaks.forEach(peak -> cells.add(Table.number(peak)));
    } else {
      cells.add(
          text("")
              .noting(
                  IntStream.range(0, inputs.size())
                      .mapToObj(
                          i ->
                              titles.signal(inputs.get(i))
                                  + "\u00a0"
                                  + Figures.number(peaks.get(i)))
                      .collect(Collectors.joining(", "))));
    }
    cells.add(
        text(fault.broken().isEmpty()
                ? "none"
                : fault.broken().stream()
                    .map(name -> "R" + (requirements.indexOf(name) + 1))
                    .collect(Collectors.joining(", ")))
            .noting(fault.unfinished() ? "Some scenarios stopped early." : ""));
    cells.add(Table.run(row));
    return cells.toArray(Table.Cell[]::new);
  }
}
