package org.faultfunnel.analysis.verdict;

import java.util.List;
import java.util.Optional;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.text.Figures;

/**
 * The judgement of one requirement.
 *
 * @param failure its probability in a run, or with a severity in a flight, with one-sided bounds at
 *     the requirement's confidence
 * @param encounters how many runs the estimate and the upper bound count for a flight
 * @param inRun the estimate for one run
 * @param failed the runs that are certain to fail it
 * @param undecided the other runs that did not reach T; they count against the upper bound only
 * @param runsToSettle about how many runs in all an extension needs to settle an inconclusive
 *     verdict; else NaN
 * @param toleranceBound the value that the required share of runs stays within; NaN if none
 * @param remark sentences that the reader needs beside the figures; or empty
 * @param nearestRuns a few runs that are closest to the threshold
 */
public record Verdict(
    Requirement requirement,
    Kind kind,
    Estimate failure,
    double encounters,
    double inRun,
    long failed,
    long undecided,
    double runsToSettle,
    double toleranceBound,
    String remark,
    List<Caveat> caveats,
    List<Long> nearestRuns) {
  /** In the unit of the requirement's limit: per flight hour with a severity, else for a run. */
  public Estimate stated() {
    double hours = requirement.exposure();
    return new Estimate(failure.value() / hours, failure.lower() / hours, failure.upper() / hours);
  }

  /** Sentences on {@code runsToSettle}, if there is such a number. */
  public Optional<String> outlook() {
    String sentences =
        "About %s in all would settle it, with an even chance. An extension is a further look, so a"
            + " PASS then needs a wider bound; this figure allows for that.";
    return Optional.of(runsToSettle)
        .filter(Double::isFinite)
        .map(runs -> sentences.formatted(Figures.runs(Math.round(runs))));
  }

  /** From best to worst. */
  public enum Kind {
    PASS,
    INCONCLUSIVE,
    FAIL
  }
}
