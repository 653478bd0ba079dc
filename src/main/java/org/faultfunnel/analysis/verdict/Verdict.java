package org.faultfunnel.analysis.verdict;

import java.util.List;
import java.util.Optional;
import org.faultfunnel.model.Requirement;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.text.Figures;

/**
 * The judgement of one requirement.
 *
 * @param failure its probability in a run, with one-sided bounds at the requirement's confidence
 * @param failed the runs that are certain to fail it
 * @param undecided the other runs that did not reach T; they count against the upper bound only
 * @param runsToSettle about how many runs in all would settle an inconclusive verdict; else NaN
 * @param toleranceBound the value that the required share of runs stays within; NaN if none
 * @param remark a sentence that the reader needs beside the figures; or empty
 * @param nearestRuns a few runs that are closest to the threshold
 */
public record Verdict(
    Requirement requirement,
    Kind kind,
    Estimate failure,
    long failed,
    long undecided,
    double runsToSettle,
    double toleranceBound,
    String remark,
    List<Long> nearestRuns) {
  /** In the unit of the requirement's limit: per flight hour with a severity, else for a run. */
  public Estimate stated() {
    double hours = requirement.exposure();
    return new Estimate(failure.value() / hours, failure.lower() / hours, failure.upper() / hours);
  }

  /** A sentence on {@code runsToSettle}, if there is such a number. */
  public Optional<String> outlook() {
    String sentence = "About %s in all would settle it, with an even chance.";
    return Optional.of(runsToSettle)
        .filter(Double::isFinite)
        .map(runs -> sentence.formatted(Figures.runs(Math.round(runs))));
  }

  /** From best to worst. */
  public enum Kind {
    PASS,
    INCONCLUSIVE,
    FAIL
  }
}
