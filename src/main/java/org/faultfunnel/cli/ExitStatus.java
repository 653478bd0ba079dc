package org.faultfunnel.cli;

import org.faultfunnel.analysis.verdict.CampaignVerdict;

/** What the process tells its caller. */
final class ExitStatus {
  static final int DONE = 0;
  static final int DESIGN_FAILS = 1;
  static final int BAD_INPUT = 2;
  static final int UNDECIDED = 3;
  static final int FAILED = 4;

  private ExitStatus() {}

  static int of(CampaignVerdict verdict) {
    return switch (verdict.kind()) {
      case PASS -> DONE;
      case FAIL -> DESIGN_FAILS;
      case INCONCLUSIVE -> UNDECIDED;
    };
  }
}
