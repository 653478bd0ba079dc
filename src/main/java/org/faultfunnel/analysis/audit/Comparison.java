package org.faultfunnel.analysis.audit;

import static java.lang.Double.NaN;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.faultfunnel.analysis.ChosenRun;
import org.faultfunnel.model.Loop;
import org.faultfunnel.reference.ReferenceSimulator;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.result.AccuracyContract.Difference;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultColumn;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;

/**
 * One stored run beside the reference simulator's, in each column that the contract covers or a
 * requirement reads. A difference counts only in a column where the reference agrees with itself.
 */
record Comparison(Loop loop, ResultSchema schema, ReadColumns read, ChosenRun candidate) {
  /** A few seconds for a small model. */
  private static final int EVALUATIONS = 1_500_000;

  /** A margin this far from 0 leaves no doubt about a violation or its time. */
  private static final double CLEAR_VIOLATION = 0.01;

  /** With the names of the columns that could be compared. */
  record Result(Audit.Entry entry, Set<String> compared) implements Serializable {}

  Result result() {
    RunResult stored = candidate.stored();
    if (!stored.isComplete()) {
      return withoutValues(Audit.Status.UNCHECKED, "The run " + stored.reason());
    }
    ReferenceSimulator simulator = new ReferenceSimulator(loop, EVALUATIONS);
    RunResult reference = simulator.simulate(stored.scenario());
    if (!reference.isComplete()) {
      return cutShort(reference);
    }
    Conditioning conditioning = new Conditioning(schema, simulator, reference);
    String outcomes =
        "Stored as %s, and %s by the reference"
            .formatted(stored.outcome().key(), reference.outcome().key());
    List<String> remarks = new ArrayList<>();
    if (!schema.contract().outcomesAgree(reference, stored)) {
      if (isHeld(stored) || isHeld(reference) || !conditioning.isChaotic()) {
        return withoutValues(Audit.Status.DISAGREES, outcomes);
      }
      remarks.add(outcomes + ", in a chaotic run");
    } else if (stored.outcome() != reference.outcome()) {
      remarks.add(outcomes + ", in a borderline run");
    }
    return byColumn(reference, conditioning, remarks);
  }

  private Result byColumn(RunResult reference, Conditioning conditioning, List<String> remarks) {
    RunResult stored = candidate.stored();
    Set<String> promised =
        AccuracyContract.differences(schema, reference, stored).stream()
            .map(Difference::column)
            .collect(Collectors.toSet());
    Set<String> compared = new HashSet<>();
    List<Difference> counted = new ArrayList<>();
    List<String> illConditioned = new ArrayList<>();
    List<String> harmless = new ArrayList<>();
    for (ResultColumn column : schema.columns()) {
      String name = column.name();
      boolean isWanted =
          promised.contains(name)
              || read.contains(name)
              || name.equals(ResultColumns.VIOLATION_TIME);
      Difference difference =
          isWanted ? schema.contract().difference(column, reference, stored).orElse(null) : null;
      if (difference == null) {
        continue;
      }
      if (Double.isNaN(difference.expected()) && Double.isNaN(difference.actual())) {
        compared.add(name);
      } else if (difference.share() > 1
          && !promised.contains(name)
          && !read.couldMislead(name, reference, stored)) {
        compared.add(name);
        harmless.add(name);
      } else if (difference.share() > 1 && !conditioning.confirms(column, difference)) {
        illConditioned.add(name);
      } else {
        compared.add(name);
        counted.add(difference);
      }
    }
    if (!illConditioned.isEmpty()) {
      remarks.add("Ill-conditioned, and so not compared: " + String.join(", ", illConditioned));
    }
    if (!harmless.isEmpty()) {
      remarks.add(
          "Different where nothing is promised, with no effect on a requirement: "
              + String.join(", ", harmless));
    }
    String remark = String.join(". ", remarks);
    if (counted.isEmpty()) {
      Audit.Status status = illConditioned.isEmpty() ? Audit.Status.AGREES : Audit.Status.UNCHECKED;
      return new Result(withoutValues(status, remark).entry(), compared);
    }
    Difference worst = Collections.max(counted, Comparator.comparingDouble(Difference::share));
    return new Result(withValues(worst, remark), compared);
  }

  /** The reference may have come as far as the first violation. */
  private Result cutShort(RunResult reference) {
    RunResult stored = candidate.stored();
    if (ReferenceSimulator.lostMonitor(reference)
        && (isHeld(stored) || Double.isNaN(reference.violationTime()))) {
      return withoutValues(
          Audit.Status.DISAGREES,
          "Stored as %s, but %s".formatted(stored.outcome().key(), reference.reason()));
    }
    Difference time =
        new Difference(
            ResultColumns.VIOLATION_TIME,
            reference.violationTime(),
            stored.violationTime(),
            schema.contract().time);
    boolean isClear =
        reference.trackingMargin() < -CLEAR_VIOLATION
            && Arrays.stream(stored.margins())
                .allMatch(margin -> Math.abs(margin) > CLEAR_VIOLATION);
    if (time.share() > 1 && !isClear) {
      return withoutValues(Audit.Status.UNCHECKED, String.valueOf(reference.reason()));
    }
    String remark =
        time.share() > 1
            ? ""
            : "Checked until the first violation. After it, " + reference.reason();
    return new Result(withValues(time, remark), Set.of(time.column()));
  }

  private static boolean isHeld(RunResult run) {
    return run.outcome() == Outcome.HELD;
  }

  private Audit.Entry withValues(Difference worst, String remark) {
    return new Audit.Entry(
        run(),
        candidate.why(),
        worst.column(),
        worst.actual(),
        worst.expected(),
        worst.share(),
        worst.share() > 1 ? Audit.Status.DISAGREES : Audit.Status.AGREES,
        remark);
  }

  private Result withoutValues(Audit.Status status, String remark) {
    return new Result(
        new Audit.Entry(
            run(), candidate.why(), ResultColumns.OUTCOME, NaN, NaN, NaN, status, remark),
        Set.of());
  }

  private long run() {
    return candidate.stored().scenario().run();
  }
}
