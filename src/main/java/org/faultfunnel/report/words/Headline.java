package org.faultfunnel.report.words;

import org.faultfunnel.analysis.verdict.CampaignVerdict;
import org.faultfunnel.analysis.verdict.Caveat;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.campaign.results.Results;

/** A verdict as a banner shows it. */
public record Headline(String word, String sentence, StatusColour colour) {
  public static Headline of(Results results) {
    return of(results.verdict(), sentence(results));
  }

  public static Headline of(CampaignVerdict verdict, String sentence) {
    return new Headline(verdict.headline(), sentence, StatusColour.of(verdict));
  }

  private static String sentence(Results results) {
    int all = results.findings().verdicts().size();
    long failed = count(results, Verdict.Kind.FAIL);
    long open = count(results, Verdict.Kind.INCONCLUSIVE);
    if (results.verdict().has(Caveat.Reason.AUDIT_DISAGREES)) {
      return "No verdict stands until the audit's disagreement is explained.";
    }
    if (failed > 0) {
      String rest =
          open == 0 ? "" : " %s more %s not settled.".formatted(open, open == 1 ? "is" : "are");
      return share(failed, all, "fails", "fail") + rest;
    }
    if (open > 0) {
      return share(open, all, "is not settled", "are not settled");
    }
    if (all == 0) {
      return "The job states no requirement.";
    }
    String met = all == 1 ? "The requirement is met" : "All " + all + " requirements are met";
    met += results.drawn() ? "" : " in the scenarios of the table";
    return met
        + (results.verdict().has(Caveat.Reason.UNRESOLVED_RUNS)
            ? ", but some runs are unresolved."
            : ".");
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
