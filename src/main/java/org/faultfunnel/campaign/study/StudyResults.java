package org.faultfunnel.campaign.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faultfunnel.analysis.verdict.CampaignVerdict;
import org.faultfunnel.analysis.verdict.Caveat;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.model.job.Study;
import org.faultfunnel.text.Figures;

/**
 * What a finished study showed.
 *
 * @param folder as the user named it
 */
public record StudyResults(
    Study study, String folder, List<CaseResult> cases, List<CaseComparison> comparisons) {
  private static final int MOST_NAMED = 4;

  /** That of the worst case, with the caveats of all. One that several cases have stands once. */
  public CampaignVerdict verdict() {
    Verdict.Kind worst =
        cases.stream()
            .map(each -> each.verdict().kind())
            .max(Comparator.naturalOrder())
            .orElseThrow();
    Map<Caveat, List<String>> casesByCaveat = new LinkedHashMap<>();
    for (CaseResult each : cases) {
      each.verdict()
          .caveats()
          .forEach(
              caveat ->
                  casesByCaveat
                      .computeIfAbsent(caveat, absent -> new ArrayList<>())
                      .add(each.name()));
    }
    return new CampaignVerdict(
        worst,
        casesByCaveat.entrySet().stream()
            .map(entry -> ofCases(entry.getKey(), entry.getValue()))
            .toList());
  }

  private Caveat ofCases(Caveat caveat, List<String> names) {
    if (names.size() == cases.size()) {
      return caveat;
    }
    return new Caveat(
        caveat.reason() == Caveat.Reason.NO_REQUIREMENT
            ? Caveat.Reason.CASE_WITHOUT_REQUIREMENT
            : caveat.reason(),
        caveat.requirement(),
        "In %s: %s".formatted(Figures.firstOf(names, MOST_NAMED), caveat.statement()),
        caveat.remedy());
  }

  /** The names of all cases' requirements, each once. */
  public List<String> requirements() {
    return cases.stream()
        .flatMap(each -> each.requirements().stream())
        .map(each -> each.requirement().name())
        .distinct()
        .toList();
  }
}
