package org.faultfunnel.campaign;

import java.util.Comparator;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.faultfunnel.analysis.summary.Summary;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.model.Job;
import org.faultfunnel.result.Outcome;

/**
 * What a finished campaign showed.
 *
 * @param drawn false if the scenarios came from a user's table
 * @param folder as the user named it
 * @param provenance what the manifest says, as labels and values in the order of showing
 * @param labelled a scenario table's ids and notes
 */
public record Results(
    Job job,
    boolean drawn,
    Summary summary,
    Findings findings,
    String folder,
    Map<String, String> provenance,
    double simulationSeconds,
    LabelledRuns labelled) {
  /** Of the whole campaign. A failed audit casts doubt on every verdict, a failure too. */
  public Verdict.Kind verdict() {
    if (!findings.audit().disagreements().isEmpty()) {
      return Verdict.Kind.INCONCLUSIVE;
    }
    Verdict.Kind ofRuns =
        summary.runs(Outcome.UNRESOLVED) > 0 ? Verdict.Kind.INCONCLUSIVE : Verdict.Kind.PASS;
    return findings.verdicts().stream()
        .map(Verdict::kind)
        .reduce(ofRuns, BinaryOperator.maxBy(Comparator.naturalOrder()));
  }
}
