package org.faultfunnel.report.words;

import java.util.Locale;
import org.faultfunnel.analysis.verdict.CampaignVerdict;
import org.faultfunnel.analysis.verdict.Caveat;
import org.faultfunnel.analysis.verdict.Verdict;

/** How a status is coloured. Its words always say the same, for print and colour-blind readers. */
public enum StatusColour {
  GOOD,
  DOUBTFUL,
  BAD,
  NEUTRAL;

  public static StatusColour of(Verdict.Kind kind) {
    return switch (kind) {
      case PASS -> GOOD;
      case INCONCLUSIVE -> DOUBTFUL;
      case FAIL -> BAD;
    };
  }

  public static StatusColour of(CampaignVerdict verdict) {
    if (verdict.has(Caveat.Reason.AUDIT_DISAGREES)) {
      return BAD;
    }
    if (verdict.isEmptyPass()) {
      return NEUTRAL;
    }
    return verdict.kind() == Verdict.Kind.PASS && !verdict.caveats().isEmpty()
        ? DOUBTFUL
        : of(verdict.kind());
  }

  /** Its class in the style sheet. */
  public String style() {
    return name().toLowerCase(Locale.ROOT);
  }
}
