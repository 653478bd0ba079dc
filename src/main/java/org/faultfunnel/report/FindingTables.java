package org.faultfunnel.report;

import static org.faultfunnel.report.words.Table.code;
import static org.faultfunnel.report.words.Table.count;
import static org.faultfunnel.report.words.Table.figure;
import static org.faultfunnel.report.words.Table.number;
import static org.faultfunnel.report.words.Table.probability;
import static org.faultfunnel.report.words.Table.status;
import static org.faultfunnel.report.words.Table.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.faultfunnel.analysis.audit.Audit;
import org.faultfunnel.analysis.cause.CutSets;
import org.faultfunnel.analysis.verdict.Caveat;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.campaign.results.Results;
import org.faultfunnel.expression.ExpressionPrinter;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.model.job.Severity;
import org.faultfunnel.report.words.EvidenceWords;
import org.faultfunnel.report.words.Labels;
import org.faultfunnel.report.words.StatusColour;
import org.faultfunnel.report.words.Table;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.statistics.FaultOrderContribution;
import org.faultfunnel.text.Figures;

/** The tables of verdicts, cut sets and the audit. */
public final class FindingTables {
  private FindingTables() {}

  /** The worst verdicts first, and among equals the closest to its limit or the farthest beyond. */
  public static List<Verdict> closestFirst(Results results) {
    return results.findings().verdicts().stream()
        .sorted(
            Comparator.comparing(Verdict::kind)
                .thenComparingDouble(FindingTables::shareOfLimit)
                .thenComparingLong(Verdict::failed)
                .reversed())
        .toList();
  }

  public static Table requirements(Results results) {
    Table table = new Table("Requirement", "Verdict");
    if (results.drawn()) {
      table.addColumns("Share of limit", "Limit", "Estimate", "Bounds");
    }
    table.addColumns("Failing runs");
    for (Verdict verdict : closestFirst(results)) {
      Requirement requirement = verdict.requirement();
      Severity severity = requirement.severity();
      String unit = severity == null ? "" : "per flight hour";
      List<Table.Cell> cells = new ArrayList<>();
      cells.add(text(requirement.name()).noting(requirement.condition()));
      cells.add(Table.verdict(verdict.kind()));
      if (results.drawn()) {
        cells.add(share(verdict));
        cells.add(
            figure(Figures.exact(requirement.limit()))
                .noting(severity == null ? "" : unit + "\n" + severity.key()));
        cells.add(probability(verdict.stated().value()).noting(unit));
        cells.add(bounds(verdict));
      }
      cells.add(count(verdict.failed()).noting("of " + Figures.count(results.summary().runs())));
      table.add(cells.toArray(Table.Cell[]::new));
    }
    return table;
  }

  /** The upper bound over the limit. A PASS needs it to be at most 1. */
  private static double shareOfLimit(Verdict verdict) {
    return verdict.stated().upper() / verdict.requirement().limit();
  }

  /** Rounded up, so that a bound beyond the limit never reads as 100 %. */
  private static Table.Cell share(Verdict verdict) {
    double share = shareOfLimit(verdict);
    if (!Double.isFinite(share)) {
      return Table.nothing();
    }
    if (verdict.kind() == Verdict.Kind.FAIL
        && verdict.failure().lower() <= verdict.requirement().failureProbability()) {
      return Table.status("single fault", StatusColour.BAD);
    }
    String words =
        share < 10
            ? (int) Math.ceil(100 * share) + "\u00a0%"
            : Figures.upperBound(share) + "\u00a0×";
    double estimate = verdict.stated().value() / verdict.requirement().limit();
    return new Table.Cell(words, "number " + StatusColour.of(verdict.kind()).style(), "")
        .with(new Table.Bar(estimate, share));
  }

  /** Caveats that differ only in their requirement are shown as one. */
  public static Collection<List<Caveat>> alike(List<Caveat> caveats) {
    return caveats.stream()
        .collect(Collectors.groupingBy(Caveat::text, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** The names of their requirements; empty for a caveat of the whole campaign. */
  public static String subjects(List<Caveat> alike) {
    return Table.shortened(
        alike.stream()
            .map(Caveat::requirement)
            .filter(Objects::nonNull)
            .collect(Collectors.joining("; ")),
        600);
  }

  /** The two bounds coincide if nothing in the job is random. */
  private static Table.Cell bounds(Verdict verdict) {
    return verdict.failure().lower() == verdict.failure().upper()
        ? figure("exact")
        : figure(Table.interval(verdict.stated())).noting("each at " + confidence(verdict));
  }

  private static String confidence(Verdict verdict) {
    return Figures.percent(BigDecimal.valueOf(verdict.requirement().confidence()));
  }

  /** What the reader needs beside a requirement's figures; may be empty. */
  public static String remarks(Verdict verdict) {
    Requirement requirement = verdict.requirement();
    List<String> sentences = new ArrayList<>();
    verdict.outlook().ifPresent(sentences::add);
    if (Double.isFinite(verdict.toleranceBound())) {
      String bound = bounded(requirement, verdict.toleranceBound());
      BigDecimal failing = BigDecimal.valueOf(requirement.failureProbability());
      String share = Figures.percent(BigDecimal.ONE.subtract(failing));
      String sentence = "Tolerance bound: %s in at least %s of runs, at %s confidence.";
      sentences.add(sentence.formatted(bound, share, confidence(verdict)));
    }
    sentences.add(verdict.remark());
    return String.join(" ", sentences).strip();
  }

  /** The requirement's condition, with the bound in place of its limit. */
  private static String bounded(Requirement requirement, double bound) {
    boolean limitIsRight = requirement.right().names().isEmpty();
    boolean leftIsLess = requirement.relation().holds(0, 1);
    String side = ExpressionPrinter.print(limitIsRight ? requirement.left() : requirement.right());
    return side + (leftIsLess == limitIsRight ? " ≤ " : " ≥ ") + Figures.number(bound);
  }

  public static Table cutSets(Results results, CutSets found) {
    Table table = new Table("Faults", "Order", "Example run");
    if (results.drawn()) {
      table.addColumns("Probability", "Conditional", "Failing");
    }
    for (CutSets.CutSet set : found.sets()) {
      table.add(
          set.faults().isEmpty()
              ? text("No fault is needed")
              : code(String.join(" + ", set.faults())),
          count(set.faults().size()),
          set.exampleRun() == null ? Table.nothing() : Labels.cell(results, set.exampleRun()),
          boundedProbability(set.probability()),
          boundedProbability(set.conditional()),
          figure(EvidenceWords.count(set.evidence().drawn()))
              .noting(String.join("\n", EvidenceWords.notes(set.evidence()))));
    }
    return table;
  }

  private static Table.Cell boundedProbability(Estimate estimate) {
    return Double.isNaN(estimate.value())
        ? figure(EvidenceWords.probability(estimate))
        : probability(estimate);
  }

  public static Table orders(List<FaultOrderContribution> orders) {
    Table table = new Table("Runs with", "Strata", "Their probability");
    table.addColumns("Violated runs", "Share of the violation probability");
    for (FaultOrderContribution share : orders) {
      table.add(
          text(share.label()),
          count(share.strata()),
          probability(share.probability()),
          count(share.events()),
          probability(share.contribution()));
    }
    return table;
  }

  public static Table audit(Results results, List<Audit.Entry> entries) {
    Table table =
        new Table(
            "Run", "Chosen as", "Result", "Largest difference", "Stored", "Reference", "Share");
    for (Audit.Entry entry : entries) {
      StatusColour colour =
          switch (entry.status()) {
            case AGREES -> StatusColour.GOOD;
            case UNCHECKED -> StatusColour.DOUBTFUL;
            case DISAGREES -> StatusColour.BAD;
          };
      table.add(
          Labels.cell(results, entry.run()),
          text(entry.why()).noting(entry.remark()),
          status(entry.status().name().toLowerCase(Locale.ROOT), colour),
          code(entry.status() == Audit.Status.UNCHECKED ? "" : entry.column()),
          precise(entry.stored()),
          precise(entry.reference()),
          number(entry.share()));
    }
    return table;
  }

  /** Four digits would hide most differences. */
  private static Table.Cell precise(double value) {
    return Double.isNaN(value) ? Table.nothing() : figure(Figures.significant(value, 7));
  }
}
