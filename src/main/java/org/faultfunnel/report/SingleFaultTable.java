package org.faultfunnel.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultfunnel.analysis.cause.SingleFault;
import org.faultfunnel.analysis.evidence.Conditional;
import org.faultfunnel.campaign.results.Results;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.report.words.EvidenceWords;
import org.faultfunnel.report.words.Replays;
import org.faultfunnel.report.words.Table;
import org.faultfunnel.report.words.Titles;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.text.Figures;

/** The tables of every fault alone. The worst faults come first. */
public final class SingleFaultTable {
  /** Of inputs, and of requirements. More would not fit on a printed page. */
  private static final int MOST_COLUMNS = 4;

  private static final int MOST_REQUIREMENTS = 12;

  private SingleFaultTable() {}

  /** How often each requirement fails, or else the funnel, in as many tables as the width needs. */
  public static List<Table> failures(Results results) {
    List<Requirement> requirements = results.job().requirements();
    int shown = Math.min(MOST_REQUIREMENTS, requirements.size());
    List<Table> tables = new ArrayList<>();
    for (int from = 0; from < Math.max(1, shown); from += MOST_COLUMNS) {
      int to = Math.min(shown, from + MOST_COLUMNS);
      Table table = new Table("Fault", "It occurs with");
      requirements
          .subList(from, to)
          .forEach(each -> table.addColumns(Table.shortened(each.name(), 80)));
      if (shown == 0) {
        table.addColumns("Violation");
      }
      for (int row : worstFirst(results)) {
        SingleFault fault = faults(results).get(row);
        List<Table.Cell> cells =
            new ArrayList<>(List.of(name(results, fault), Table.probability(fault.probability())));
        (shown == 0 ? List.of(fault.violations()) : fault.requirements().subList(from, to))
            .forEach(each -> cells.add(failures(each)));
        table.add(cells.toArray(Table.Cell[]::new));
      }
      tables.add(table);
    }
    return tables;
  }

  public static boolean omitsRequirements(Results results) {
    return results.job().requirements().size() > MOST_REQUIREMENTS;
  }

  public static Table worstValues(Results results) {
    List<String> inputs = results.job().loop().plant().inputs();
    Titles titles = new Titles(results.job());
    Table table = new Table("Fault", "Worst margin");
    if (inputs.size() <= MOST_COLUMNS) {
      inputs.forEach(input -> table.addColumns(titles.column(ResultColumns.inputPeak(input))));
    } else {
      table.addColumns("Peaks");
    }
    worstFirst(results)
        .forEach(row -> table.add(worstValues(results, faults(results).get(row), titles)));
    return table;
  }

  /** Sentences for the first page; empty if no fault was tried alone. */
  public static String summary(Results results) {
    List<SingleFault> all = faults(results);
    if (all.isEmpty() || results.job().requirements().isEmpty()) {
      return "";
    }
    List<SingleFault> faults = all.subList(1, all.size());
    long breaking = faults.stream().filter(each -> each.requirementsBroken() > 0).count();
    List<Conditional> cleared =
        faults.stream()
            .flatMap(each -> each.requirements().stream())
            .filter(each -> each.all().failed() == 0)
            .toList();
    List<String> sentences = new ArrayList<>();
    if (all.get(0).requirementsBroken() > 0) {
      sentences.add("Some scenarios break a requirement with no fault at all.");
    }
    sentences.add(
        "Tried alone for as long as the campaign's runs, %s of the %s faults broke a requirement."
            .formatted(breaking == 0 ? "none" : breaking, faults.size()));
    if (cleared.stream().anyMatch(Conditional::hasFewTries)) {
      sentences.add("Some had few tries, which clears none of them.");
    }
    if (cleared.stream().anyMatch(each -> each.all().undecided() > 0)) {
      sentences.add("Some scenarios stopped early, and might have.");
    }
    return String.join(" ", sentences);
  }

  private static List<SingleFault> faults(Results results) {
    return results.findings().conclusions().singleFaults();
  }

  private static List<Integer> worstFirst(Results results) {
    List<SingleFault> faults = faults(results);
    return IntStream.range(0, faults.size())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingLong(row -> -faults.get(row).requirementsBroken())
                .thenComparingDouble(
                    row ->
                        -faults.get(row).requirements().stream()
                            .mapToDouble(each -> each.drawn().share())
                            .sum())
                .thenComparing(row -> faults.get(row).worst().get(0)))
        .toList();
  }

  private static Table.Cell name(Results results, SingleFault fault) {
    Table.Cell name = fault.event().isEmpty() ? Table.text("No fault") : Table.code(fault.event());
    return name.replayedBy(Replays.of(results.folder()).singleFault(fault.event()));
  }

  private static Table.Cell failures(Conditional tried) {
    Estimate probability = tried.probability();
    List<String> notes = new ArrayList<>();
    if (!tried.isFixed()) {
      notes.add(
          Double.isNaN(probability.value())
              ? EvidenceWords.probability(probability)
              : "%s (%s)"
                  .formatted(
                      Figures.precise(Figures.rounded(probability.value(), 2)),
                      Figures.briefInterval(probability.lower(), probability.upper())));
    }
    notes.addAll(EvidenceWords.notes(tried));
    String style = tried.all().failed() > 0 ? "number failing" : "number";
    return new Table.Cell(EvidenceWords.count(tried.drawn()), style, String.join("\n", notes));
  }

  private static Table.Cell[] worstValues(Results results, SingleFault fault, Titles titles) {
    List<String> inputs = results.job().loop().plant().inputs();
    List<Table.Cell> cells =
        new ArrayList<>(List.of(name(results, fault), Table.number(fault.worst().get(0))));
    List<Double> peaks = fault.worst().subList(1, 1 + inputs.size());
    if (inputs.size() <= MOST_COLUMNS) {
      peaks.forEach(peak -> cells.add(Table.number(peak)));
    } else {
      cells.add(
          Table.text("")
              .noting(
                  IntStream.range(0, inputs.size())
                      .mapToObj(
                          i ->
                              titles.signal(inputs.get(i))
                                  + "\u00a0"
                                  + Figures.number(peaks.get(i)))
                      .collect(Collectors.joining(", "))));
    }
    return cells.toArray(Table.Cell[]::new);
  }
}
