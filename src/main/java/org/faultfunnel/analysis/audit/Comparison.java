package org.faultfunnel.analysis.audit;

import static java.lang.Double.NaN;

import java.util.Arrays;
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
record Comparison(Loop loop, ResultSchema schema, ChosenRun candidate, long campaignRuns) {
  /** A second or two for a small model. */
  private static final int EVALUATIONS = 1_000_000;

  /**
   * A violated run is stiff, and the reference is explicit. It gets these, and one more for each
   * run of the campaign.
   */
  private static final int LEAST_AFTER_VIOLATION = 150_000;

  /** A margin this far from 0 leaves no doubt about a violation or its time. */
  private static final double CLEAR_VIOLATION = 0.01;

  /** Of the reference's second opinion. Its steps then err about as much as the kernel's. */
  private static final double LOOSE_TOLERANCE = 1e-4;

  /** The two opinions agree if they differ by at most this share of the contract's tolerance. */
  private static final double AGREEMENT = 0.1;

  Audit.Entry entry() {
    RunResult stored = candidate.stored();
    if (stored.reason() != null) {
      return withoutValues(Audit.Status.UNCHECKED, "The run " + stored.reason());
    }
    ReferenceSimulator simulator =
        new ReferenceSimulator(loop, EVALUATIONS)
            .afterViolationAtMost(
                (int) Math.min(EVALUATIONS, LEAST_AFTER_VIOLATION + campaignRuns));
    RunResult reference = simulator.simulate(stored.scenario());
    if (reference.reason() != null) {
      return cutShort(reference);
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

  /** The reference may have come as far as the first violation. */
  private Audit.Entry cutShort(RunResult reference) {
    RunResult stored = candidate.stored();
    Difference time =
        new Difference(
            ResultColumns.VIOLATION_TIME,
            reference.violationTime(),
            stored.violationTime(),
            schema.contract().time);
    if (time.share() <= 1) {
      return withValues(
          time,
          Audit.Status.AGREES,
          "Checked until the first violation. After it, " + reference.reason());
    }
    boolean isClear =
        reference.margins()[0] < -CLEAR_VIOLATION
            && Arrays.stream(stored.margins())
                .allMatch(margin -> Math.abs(margin) > CLEAR_VIOLATION);
    return isClear
        ? withValues(time, Audit.Status.DISAGREES, "")
        : withoutValues(Audit.Status.UNCHECKED, String.valueOf(reference.reason()));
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
