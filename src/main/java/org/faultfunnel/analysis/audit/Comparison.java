package org.faultfunnel.analysis.audit;

import static java.lang.Double.NaN;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.faultfunnel.analysis.ChosenRun;
import org.faultfunnel.model.Loop;
import org.faultfunnel.reference.ReferenceSimulator;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.result.AccuracyContract.Difference;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;

/**
 * One stored run beside the reference simulator's. After a violation, a flight loop may turn
 * chaotic, and then no two solvers agree. So a difference there counts only where the reference
 * agrees with itself.
 */
record Comparison(Loop loop, ResultSchema schema, ChosenRun candidate) {
  /** A second or two for a small model. Violated runs are stiff, and the reference is explicit. */
  private static final int EVALUATIONS = 1_000_000;

  /** Of the reference's second opinion. Its steps then err about as much as the kernel's. */
  private static final double LOOSE_TOLERANCE = 1e-4;

  /** The two opinions agree if they differ by at most this share of the contract's tolerance. */
  private static final double AGREEMENT = 0.1;

  Audit.Entry entry() {
    RunResult stored = candidate.stored();
    if (stored.reason() != null) {
      return withoutValues(Audit.Status.UNCHECKED, "The run " + stored.reason());
    }
    ReferenceSimulator simulator = new ReferenceSimulator(loop, EVALUATIONS);
    RunResult reference = simulator.simulate(stored.scenario());
    if (reference.reason() != null) {
      return withoutValues(Audit.Status.UNCHECKED, reference.reason());
    }
    boolean agrees = AccuracyContract.misses(schema, reference, stored).isEmpty();
    boolean mayBeChaotic =
        schema.contract() == AccuracyContract.FLIGHT
            && reference.outcome() != Outcome.HELD
            && stored.outcome() != Outcome.HELD;
    if (!agrees && mayBeChaotic) {
      RunResult second = simulator.atTolerance(LOOSE_TOLERANCE).simulate(stored.scenario());
      if (!isWellConditioned(reference, second)) {
        return untilViolation(reference, second);
      }
    }
    Audit.Status status = agrees ? Audit.Status.AGREES : Audit.Status.DISAGREES;
    List<Difference> differences = AccuracyContract.differences(schema, reference, stored);
    if (differences.isEmpty()) {
      String remark =
          "Stored as %s, and %s by the reference"
              .formatted(stored.outcome().key(), reference.outcome().key());
      boolean isBorderline = agrees && stored.outcome() != reference.outcome();
      return withoutValues(status, isBorderline ? remark + ", in a borderline run" : remark);
    }
    return withValues(
        Collections.max(differences, Comparator.comparingDouble(Difference::share)), status, "");
  }

  /** Two chaotic runs may well be equally deep by chance, but they do not end in one state. */
  private boolean isWellConditioned(RunResult tight, RunResult loose) {
    double[] end = tight.finalState();
    return loose.reason() == null
        && tight.outcome() == loose.outcome()
        && AccuracyContract.differences(schema, tight, loose).stream()
            .allMatch(each -> each.share() <= AGREEMENT)
        && IntStream.range(0, end.length)
            .allMatch(
                i ->
                    Math.abs(loose.finalState()[i] - end[i])
                        <= AccuracyContract.stateTolerance(end[i]));
  }

  /** The time of the first violation comes before any chaos, and usually can still be checked. */
  private Audit.Entry untilViolation(RunResult tight, RunResult loose) {
    Function<RunResult, Difference> time =
        run ->
            new Difference(
                ResultColumns.VIOLATION_TIME,
                tight.violationTime(),
                run.violationTime(),
                schema.contract().time);
    if (time.apply(loose).share() > AGREEMENT) {
      return withoutValues(
          Audit.Status.UNCHECKED, "Ill-conditioned: the reference disagrees with itself");
    }
    Difference stored = time.apply(candidate.stored());
    return withValues(
        stored,
        stored.share() <= 1 ? Audit.Status.AGREES : Audit.Status.DISAGREES,
        stored.share() <= 1
            ? "Checked until the first violation. After it, the reference disagrees with itself"
            : "");
  }

  private Audit.Entry withValues(Difference worst, Audit.Status status, String remark) {
    return new Audit.Entry(
        run(),
        candidate.why(),
        worst.column(),
        worst.actual(),
        worst.expected(),
        worst.share(),
        status,
        remark);
  }

  private Audit.Entry withoutValues(Audit.Status status, String remark) {
    return new Audit.Entry(
        run(), candidate.why(), ResultColumns.OUTCOME, NaN, NaN, NaN, status, remark);
  }

  private long run() {
    return candidate.stored().scenario().run();
  }
}
