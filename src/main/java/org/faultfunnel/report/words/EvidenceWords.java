package org.faultfunnel.report.words;

import java.util.ArrayList;
import java.util.List;
import org.faultfunnel.analysis.evidence.Conditional;
import org.faultfunnel.analysis.evidence.Tries;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.text.Figures;

/**
 * Words for how often a set of faults fails. A set in which no draw failed gets a bound, never a 0.
 */
public final class EvidenceWords {
  private EvidenceWords() {}

  /** Such as "0.26" or "under 0.018"; a dash where no probability is claimed. */
  public static String probability(Estimate estimate) {
    if (!Double.isNaN(estimate.value())) {
      return Figures.probability(estimate.value());
    }
    if (Double.isNaN(estimate.upper())) {
      return "-";
    }
    return estimate.upper() == 1 ? "unknown" : "under " + Figures.upperBound(estimate.upper());
  }

  /** Such as "16 of 61". */
  public static String count(Tries tries) {
    return Figures.count(tries.failed()) + " of " + Figures.count(tries.runs());
  }

  /** What the count of draws leaves out, a line each. */
  public static List<String> notes(Conditional tried) {
    List<String> notes = new ArrayList<>();
    if (tried.stored().runs() > 0 && tried.stored().runs() < tried.drawn().runs()) {
      notes.add("stored: " + count(tried.stored()));
    }
    if (tried.hasFewTries()) {
      notes.add("few tries");
    }
    if (tried.isFixed()) {
      notes.add("nothing is drawn");
    }
    if (tried.drawn().failed() == 0 && tried.sought().failed() > 0) {
      notes.add("a sought one fails");
    }
    if (tried.all().undecided() > 0) {
      notes.add(Figures.count(tried.all().undecided()) + " stopped early");
    }
    return notes;
  }
}
