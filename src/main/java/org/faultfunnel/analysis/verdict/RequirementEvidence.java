package org.faultfunnel.analysis.verdict;

import java.io.Serializable;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.faultfunnel.analysis.Rows;
import org.faultfunnel.expression.Interval;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Requirement;
import org.faultfunnel.model.Severity;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.statistics.Count;
import org.faultfunnel.statistics.Estimator;
import org.faultfunnel.statistics.OrderStatistic;
import org.faultfunnel.statistics.RunsNeeded;
import org.jspecify.annotations.Nullable;

/** What the runs show about one requirement. */
final class RequirementEvidence implements Serializable {
  private static final int NEAREST_RUNS = 4;

  private record NearRun(double distance, long run) implements Comparable<NearRun>, Serializable {
    @Override
    public int compareTo(NearRun other) {
      int order = Double.compare(distance, other.distance);
      return order != 0 ? order : Long.compare(run, other.run);
    }
  }

  final Requirement requirement;
  private final Estimator estimator;
  private final Measure left;
  private final Measure right;
  final Count failed = new Count();
  final Count undecided = new Count();
  private final TreeSet<NearRun> nearest = new TreeSet<>();

  /** Null unless the requirement is catastrophic and the runs are drawn. */
  final @Nullable SingleEventFailures loneFailures;

  /** The failed runs in which a side was no number. */
  long undefined;

  /** The runs that left some funnel. */
  long outsideFunnels;

  /** Of the side that is no constant, times {@link #sign}; null if there is no tolerance bound. */
  private final @Nullable OrderStatistic toleranceValue;

  private final boolean limitIsRight;

  /** Makes the larger value the worse one. */
  private final double sign;

  RequirementEvidence(
      Requirement requirement, Loop loop, List<String> stored, Estimator estimator) {
    this.requirement = requirement;
    this.estimator = estimator;
    loneFailures =
        requirement.severity() == Severity.CATASTROPHIC && estimator.isRandomSample()
            ? new SingleEventFailures(loop)
            : null;
    left = new Measure(requirement.left(), loop, stored);
    right = new Measure(requirement.right(), loop, stored);
    limitIsRight = requirement.right().names().isEmpty();
    boolean leftMustBeLess = requirement.relation().holds(0, 1);
    sign = leftMustBeLess == limitIsRight ? 1 : -1;
    OptionalLong trials = estimator.binomialRuns();
    long allowed =
        trials.isPresent() && (limitIsRight || requirement.left().names().isEmpty())
            ? RunsNeeded.allowedFailures(
                trials.getAsLong(), requirement.failureProbability(), requirement.confidence())
            : -1;
    toleranceValue = allowed < 0 ? null : new OrderStatistic(allowed + 1);
  }

  Set<String> columns() {
    Set<String> columns =
        new HashSet<>(
            Set.of(ResultColumns.RUN, ResultColumns.REASON, ResultColumns.VIOLATION_TIME));
    columns.addAll(left.columns());
    columns.addAll(right.columns());
    if (loneFailures != null) {
      columns.addAll(loneFailures.columns());
    }
    return columns;
  }

  void add(Rows rows) {
    long[] runs = rows.integers(ResultColumns.RUN);
    String[] reasons = rows.texts(ResultColumns.REASON);
    double[] violationTimes = rows.numbers(ResultColumns.VIOLATION_TIME);
    double[] lefts = left.over(rows);
    double[] rights = right.over(rows);
    BitSet failing = new BitSet();
    for (int row = 0; row < rows.size(); row++) {
      outsideFunnels += Double.isNaN(violationTimes[row]) ? 0 : 1;
      if (reasons[row].isEmpty()) {
        failing.set(row, addFinished(runs[row], lefts[row], rights[row]));
      }
    }
    int[] stopped = IntStream.range(0, rows.size()).filter(i -> !reasons[i].isEmpty()).toArray();
    List<Interval> leftBounds = left.finalBounds(rows, stopped);
    List<Interval> rightBounds = right.finalBounds(rows, stopped);
    for (int i = 0; i < stopped.length; i++) {
      failing.set(
          stopped[i], addUnfinished(runs[stopped[i]], leftBounds.get(i), rightBounds.get(i)));
    }
    if (loneFailures != null) {
      loneFailures.add(rows, failing);
    }
  }

  void merge(RequirementEvidence other) {
    failed.merge(other.failed);
    undecided.merge(other.undecided);
    if (loneFailures != null && other.loneFailures != null) {
      loneFailures.merge(other.loneFailures);
    }
    other.nearest.forEach(this::keep);
    undefined += other.undefined;
    outsideFunnels += other.outsideFunnels;
    if (toleranceValue != null && other.toleranceValue != null) {
      toleranceValue.merge(other.toleranceValue);
    }
  }

  List<Long> nearestRuns() {
    return nearest.stream().map(NearRun::run).toList();
  }

  /** NaN if there is no finite one. If the requirement passed, rounding stops at its limit. */
  double toleranceBound(boolean passed) {
    if (toleranceValue == null) {
      return Double.NaN;
    }
    double limit =
        (limitIsRight ? requirement.right() : requirement.left()).evaluate(name -> Double.NaN);
    double bound = passed ? Math.min(toleranceValue.value(), sign * limit) : toleranceValue.value();
    return Double.isFinite(bound) ? sign * bound : Double.NaN;
  }

  /** Returns whether the run fails. */
  private boolean addFinished(long run, double leftValue, double rightValue) {
    boolean fails = !requirement.relation().holds(leftValue, rightValue);
    if (fails) {
      failed.add(estimator.cell(run));
    }
    undefined += Double.isNaN(leftValue) || Double.isNaN(rightValue) ? 1 : 0;
    double distance = Math.abs(leftValue - rightValue);
    if (Double.isFinite(distance)) {
      keep(new NearRun(distance, run));
    }
    rank(sign * (limitIsRight ? leftValue : rightValue));
    return fails;
  }

  /** Returns whether the run is certain to fail. */
  private boolean addUnfinished(long run, Interval leftSide, Interval rightSide) {
    boolean couldHold = Measure.couldHold(leftSide, requirement.relation(), rightSide);
    (couldHold ? undecided : failed).add(estimator.cell(run));
    rank(Double.NaN);
    return !couldHold;
  }

  /** A value that is not known ranks as the worst. */
  private void rank(double value) {
    if (toleranceValue != null) {
      toleranceValue.add(Double.isNaN(value) ? Double.POSITIVE_INFINITY : value);
    }
  }

  private void keep(NearRun near) {
    if (nearest.size() < NEAREST_RUNS || near.compareTo(nearest.last()) < 0) {
      nearest.add(near);
    }
    if (nearest.size() > NEAREST_RUNS) {
      nearest.pollLast();
    }
  }
}
