package org.faultfunnel.cli;

import java.util.List;
import org.faultfunnel.analysis.Verdict;
import org.faultfunnel.campaign.Results;
import org.faultfunnel.model.Outcome;

/** What the process tells its caller. */
final class ExitStatus {
  static final int DONE = 0;
  static final int DESIGN_FAILS = 1;
  static final int BAD_INPUT = 2;
  static final int UNDECIDED = 3;
  static final int FAILED = 4;

  private ExitStatus() {}

  /** A failed audit casts doubt on every verdict, a failure too. */
  static int of(Results results) {
    List<Verdict.Kind> verdicts =
        results.findings().verdicts().stream().map(Verdict::kind).toList();
    if (!results.findings().audit().disagreements().isEmpty()) {
      return UNDECIDED;
    }
    if (verdicts.contains(Verdict.Kind.FAIL)) {
      return DESIGN_FAILS;
    }
    return verdicts.contains(Verdict.Kind.INCONCLUSIVE)
            || results.summary().runs(Outcome.UNRESOLVED) > 0
        ? UNDECIDED
        : DONE;
  }
}
