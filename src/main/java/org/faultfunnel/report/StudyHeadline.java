package org.faultfunnel.report;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.faultfunnel.analysis.verdict.Caveat;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.campaign.study.CaseComparison;
import org.faultfunnel.campaign.study.CaseResult;
import org.faultfunnel.campaign.study.CaseResult.Judged;
import org.faultfunnel.campaign.study.StudyResults;
import org.faultfunnel.model.job.Study;
import org.faultfunnel.report.words.Headline;
import org.faultfunnel.report.words.Table;
import org.faultfunnel.text.Figures;

/** What a study's banner says, on the page and on the screen: the worst case, the better design. */
public final class StudyHeadline {
  private static final int MOST_NAMED = 3;

  /** By the verdict, and then by the estimate's share of the limit. */
  private static final Comparator<Judged> REQUIREMENTS =
      Comparator.comparing(Judged::kind)
          .thenComparingDouble(each -> each.failure().value() / each.requirement().limit());

  private static final Comparator<CaseResult> CASES =
      Comparator.<CaseResult, Verdict.Kind>comparing(each -> each.verdict().kind())
          .thenComparing(StudyHeadline::worstRequirement, REQUIREMENTS);

  private StudyHeadline() {}

  public static Headline of(StudyResults results) {
    if (results.verdict().isEmptyPass()) {
      return Headline.of(results.verdict(), "No case states a requirement.");
    }
    String counts =
        results.cases().stream()
            .collect(groupingBy(each -> each.verdict().headline(), TreeMap::new, counting()))
            .entrySet()
            .stream()
            .map(entry -> entry.getKey() + " " + entry.getValue())
            .collect(joining("; "));
    return Headline.of(
        results.verdict(),
        "This is the verdict of the worst case. Cases by verdict: " + counts + ".");
  }

  /** A paragraph each: the worst case, and then each design against the baseline. */
  public static List<String> findings(StudyResults results) {
    List<CaseResult> judged =
        results.cases().stream().filter(each -> !each.requirements().isEmpty()).toList();
    if (judged.size() < 2 || results.verdict().has(Caveat.Reason.AUDIT_DISAGREES)) {
      return List.of();
    }
    List<String> findings = new ArrayList<>(List.of(worstCase(results.study(), judged)));
    Map<String, List<CaseComparison>> byDesign =
        results.comparisons().stream()
            .collect(
                groupingBy(
                    each -> each.other().definition().design(), LinkedHashMap::new, toList()));
    byDesign
        .values()
        .forEach(
            comparisons -> findings.add(betterDesign(comparisons) + unshared(comparisons.get(0))));
    if (byDesign.size() > 1) {
      findings.add("Each design is held against the first alone, so the others are not ranked.");
    }
    return findings;
  }

  private static String worstCase(Study study, List<CaseResult> cases) {
    CaseResult worst = Collections.max(cases, CASES);
    Judged judged = worstRequirement(worst);
    List<String> equals =
        cases.stream()
            .filter(each -> CASES.compare(each, worst) == 0)
            .map(each -> name(study, each))
            .toList();
    if (equals.size() == cases.size()) {
      return "No case is worse than another in its verdict, or in the share of a limit that it uses.";
    }
    double estimate = judged.failure().value();
    double limit = judged.requirement().limit();
    // The single-fault rule fails a requirement whatever its probability.
    boolean tells = judged.kind() == Verdict.Kind.FAIL ? estimate > limit : !Double.isNaN(estimate);
    return "The worst case is %s%s. There %s is %s%s."
        .formatted(
            equals.get(0),
            equals.size() == 1
                ? ""
                : ", level with " + Figures.firstOf(equals.subList(1, equals.size()), MOST_NAMED),
            quoted(judged.requirement().name()),
            judged.kind(),
            tells
                ? ": it fails with a probability of %s%s, against a limit of %s"
                    .formatted(
                        Figures.probability(estimate),
                        judged.requirement().severity() == null ? "" : " per flight hour",
                        Figures.exact(limit))
                : "");
  }

  /** The comparisons are those of one design, by each requirement at each point of the sweep. */
  private static String betterDesign(List<CaseComparison> all) {
    String design = design(all.get(0).other());
    String baseline = design(all.get(0).baseline());
    List<CaseComparison> paired =
        all.stream().filter(each -> each.pairs() != null && each.isOfOneCondition()).toList();
    if (paired.isEmpty()) {
      return "Neither %s nor %s is called better, since they have no paired runs under one condition."
          .formatted(design, baseline);
    }
    String rest =
        paired.size() == all.size()
            ? ""
            : " Left out for differing conditions or unpaired runs: %s more."
                .formatted(all.size() - paired.size());
    List<CaseComparison> won = paired.stream().filter(CaseComparison::failsLess).toList();
    List<CaseComparison> lost = paired.stream().filter(CaseComparison::failsMore).toList();
    if (won.isEmpty() && lost.isEmpty()) {
      return "These runs cannot tell %s and %s apart in how often they fail.%s"
          .formatted(design, baseline, rest);
    }
    if (!won.isEmpty() && !lost.isEmpty()) {
      return "Neither design is better throughout: it depends on the %s. %s fails less often in %s, and %s in %s.%s"
          .formatted(
              Collections.disjoint(requirements(won), requirements(lost))
                  ? "requirement"
                  : "swept values",
              design,
              Figures.firstOf(requirements(won), MOST_NAMED),
              baseline,
              Figures.firstOf(requirements(lost), MOST_NAMED),
              rest);
    }
    boolean designLeads = lost.isEmpty();
    // A verdict also rests on what is not compared: single faults, and a job's own requirements.
    boolean hasWorseVerdict =
        all.stream()
            .mapToInt(
                each -> each.other().verdict().kind().compareTo(each.baseline().verdict().kind()))
            .anyMatch(order -> designLeads ? order > 0 : order < 0);
    String obstacle =
        hasWorseVerdict
            ? "has the worse verdict in some case"
            : all.stream().allMatch(CaseComparison::isOfOneTask)
                ? ""
                : "flies another manoeuvre or in other weather";
    return (!obstacle.isEmpty()
            ? "%s fails less often than %s in %s of %s paired comparisons, but "
                + obstacle
                + ", so it is not called better.%s"
            : "%s is better than %s: it fails less often in %s of %s paired comparisons, and is not shown to fail more often in any.%s")
        .formatted(
            designLeads ? design : baseline,
            designLeads ? baseline : design,
            won.size() + lost.size(),
            paired.size(),
            rest);
  }

  /** A design may lead just because it is not held to all that the other is. */
  private static String unshared(CaseComparison comparison) {
    List<CaseResult> both = List.of(comparison.other(), comparison.baseline());
    List<String> names =
        both.stream()
            .flatMap(each -> each.requirements().stream())
            .map(each -> each.requirement().name())
            .filter(name -> both.stream().anyMatch(each -> each.find(name).isEmpty()))
            .map(StudyHeadline::quoted)
            .toList();
    return names.isEmpty()
        ? ""
        : " Required of only one, and so not compared: %s."
            .formatted(Figures.firstOf(names, MOST_NAMED));
  }

  private static Judged worstRequirement(CaseResult result) {
    return Collections.max(result.requirements(), REQUIREMENTS);
  }

  private static List<String> requirements(List<CaseComparison> comparisons) {
    return comparisons.stream().map(each -> quoted(each.requirement())).distinct().toList();
  }

  private static String name(Study study, CaseResult result) {
    String point = String.join(" and ", StudyPage.point(study, result.definition()));
    return design(result) + (point.isEmpty() ? "" : " at " + Table.shortened(point, 120));
  }

  private static String design(CaseResult result) {
    return quoted(result.definition().design());
  }

  private static String quoted(String name) {
    return "\"" + Table.shortened(name, 80) + "\"";
  }
}
