package org.faultfunnel.analysis.verdict;

import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.analysis.evidence.RequirementTally;
import org.faultfunnel.statistics.Count;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.statistics.Estimator;
import org.faultfunnel.statistics.RunsNeeded;
import org.faultfunnel.text.Figures;

/**
 * How many runs in all an extension needs to settle an inconclusive verdict.
 *
 * @param runs NaN if no number can be foreseen
 * @param remark a sentence; or empty
 */
record Forecast(double runs, String remark) {
  static final Forecast NONE = new Forecast(Double.NaN, "");

  static Forecast of(StoredRuns stored, RequirementTally tally, FlightRisk risk) {
    Estimator estimator = stored.estimator();
    double confidence = tally.requirement().confidence();
    double toPass = tally.requirement().failureProbability() / risk.encounters();
    double toFail = tally.requirement().failureProbability() / risk.encountersOfLowerBound();
    Estimate certain = estimator.probability(tally.failed(), confidence);
    boolean isBinomial = estimator.binomialRuns().isPresent();
    if (certain.value() > toFail) {
      return new Forecast(
          isBinomial
              ? RunsNeeded.toFail(certain.value(), stored.count(), toFail, confidence)
              : RunsNeeded.byScaling(certain, stored.count(), toFail),
          "");
    }
    Estimate possible = estimator.probabilityAtAnyLook(tally.notHeld(), confidence);
    if (possible.value() >= toPass) {
      return new Forecast(Double.NaN, obstacle(tally, toPass < toFail));
    }
    if (!isBinomial) {
      double unseen = estimator.probabilityAtAnyLook(new Count(), confidence).upper();
      return new Forecast(RunsNeeded.toPassByScaling(possible, unseen, stored.count(), toPass), "");
    }
    long notHeld = tally.notHeld().runs();
    return new Forecast(
        (double)
            RunsNeeded.toPass(
                runs -> Math.round(possible.value() * (double) runs), toPass, confidence),
        notHeld == 0
            ? ""
            : "Even with no further failure, a pass takes %s."
                .formatted(Figures.runs(RunsNeeded.toPass(runs -> notHeld, toPass, confidence))));
  }

  private static String obstacle(RequirementTally tally, boolean boundsCountOtherEncounters) {
    if (tally.undecided() > 0) {
      return "More runs will not settle it while this share of them stops early.";
    }
    return boundsCountOtherEncounters
        ? "The lower bound counts one encounter, so more runs may not settle it."
        : "The estimate equals the limit, so the runs to settle it cannot be foreseen.";
  }
}
