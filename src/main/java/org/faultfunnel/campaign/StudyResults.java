package org.faultfunnel.campaign;

import java.util.Comparator;
import java.util.List;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.model.Study;

/**
 * What a finished study showed.
 *
 * @param folder as the user named it
 */
public record StudyResults(
    Study study, String folder, List<CaseResult> cases, List<CaseComparison> comparisons) {
  /** That of the worst case. */
  public Verdict.Kind verdict() {
    return cases.stream().map(CaseResult::verdict).max(Comparator.naturalOrder()).orElseThrow();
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
