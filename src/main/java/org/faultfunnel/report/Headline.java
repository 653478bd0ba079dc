package org.faultfunnel.report;

import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.campaign.Results;
import org.faultfunnel.result.Outcome;

/** The verdict on the whole campaign. Its precedence is that of the exit status. */
public record Headline(String word, String sentence, StatusColour colour) {
  public static Headline of(Results results) {
    int all = results.findings().verdicts().size();
    long failed = count(results, Verdict.Kind.FAIL);
    long open = count(results, Verdict.Kind.INCONCLUSIVE);
    if (!results.findings().audit().disagreements().isEmpty()) {
      String sentence = "No verdict stands until the audit's disagreement is explained.";
      return new Headline("IN DOUBT", sentence, StatusColour.BAD);
    }
    if (failed > 0) {
      String rest =
          open == 0 ? "" : " %s more %s not settled.".formatted(open, open == 1 ? "is" : "are");
      return new Headline("FAIL", share(failed, all, "fails", "fail") + rest, StatusColour.BAD);
    }
    if (open > 0) {
      String sentence = share(open, all, "is not settled", "are not settled");
      return new Headline("INCONCLUSIVE", sentence, StatusColour.DOUBTFUL);
    }
    if (all == 0) {
      return new Headline("NO VERDICT", "The job states no requirement.", StatusColour.NEUTRAL);
    }
    String met = all == 1 ? "The requirement is met" : "All " + all + " requirements are met";
    met += results.drawn() ? "" : " in the scenarios of the table";
    return results.summary().runs(Outcome.UNRESOLVED) > 0
        ? new Headline("PASS, WITH UNRESOLVED RUNS", met + ".", StatusColour.DOUBTFUL)
        : new Headline("PASS", met + ".", StatusColour.GOOD);
  }

  private static long count(Results results, Verdict.Kind kind) {
    return results.findings().verdicts().stream().filter(each -> each.kind() == kind).count();
  }

  private static String share(long some, int all, String singular, String plural) {
    return all == 1
        ? "The requirement " + singular + "."
        : "%s of %s requirements %s.".formatted(some, all, some == 1 ? singular : plural);
  }
}
