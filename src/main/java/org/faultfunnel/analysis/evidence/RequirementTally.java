package org.faultfunnel.analysis.evidence;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import org.faultfunnel.analysis.Criterion;
import org.faultfunnel.analysis.Judgement;
import org.faultfunnel.analysis.Rows;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.statistics.Count;
import org.faultfunnel.statistics.Estimator;
import org.faultfunnel.statistics.OrderStatistic;
import org.faultfunnel.statistics.RunsNeeded;
import org.jspecify.annotations.Nullable;

/** What all stored runs together show of one requirement. */
public final class RequirementTally implements Serializable {
  static final Set<String> COLUMNS =
      Set.of(ResultColumns.RUN, ResultColumns.REASON, ResultColumns.VIOLATION_TIME);

  private static final int NEAREST_RUNS = 4;

  private record NearRun(double distance, long run) implements Comparable<NearRun>, Serializable {
    @Override
    public int compareTo(NearRun other) {
      int order = Double.compare(distance, other.distance);
      return order != 0 ? order : Long.compare(run, other.run);
    }
  }

  private final Requirement requirement;
  private final Estimator estimator;
  private final Count failed = new Count();
  private final Count undecided = new Count();
  private final TreeSet<NearRun> nearest = new TreeSet<>();
  private long undefined;
  private long outsideFunnels;

  /** Of the side that is no constant, times {@link #sign}; null if there is no tolerance bound. */
  private final @Nullable OrderStatistic toleranceValue;

  private final boolean limitIsRight;

  /** Makes the larger value the worse one. */
  private final double sign;

  RequirementTally(Requirement requirement, Estimator estimator) {
    this.requirement = requirement;
    this.estimator = estimator;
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

  public Requirement requirement() {
    return requirement;
  }

  /** The runs that are certain to fail. */
  public Count failed() {
    return failed;
  }

  /** Those, and the ones that stopped early and may. */
  public Count notHeld() {
    return new Count().merge(failed).merge(undecided);
  }

  public long undecided() {
    return undecided.runs();
  }

  /** The failed runs in which a side was no number. */
  public long undefined() {
    return undefined;
  }

  /** The runs that left some funnel. */
  public long outsideFunnels() {
    return outsideFunnels;
  }

  /** A few runs that are closest to the threshold. */
  public List<Long> nearestRuns() {
    return nearest.stream().map(NearRun::run).toList();
  }

  /** NaN if there is no finite one. If the requirement passed, rounding stops at its limit. */
  public double toleranceBound(boolean passed) {
    if (toleranceValue == null) {
      return Double.NaN;
    }
    double limit =
        (limitIsRight ? requirement.right() : requirement.left()).evaluate(name -> Double.NaN);
    double bound = passed ? Math.min(toleranceValue.value(), sign * limit) : toleranceValue.value();
    return Double.isFinite(bound) ? sign * bound : Double.NaN;
  }

  void add(Rows rows, Criterion.Readings readings) {
    long[] runs = rows.integers(ResultColumns.RUN);
    String[] reasons = rows.texts(ResultColumns.REASON);
    double[] violationTimes = rows.numbers(ResultColumns.VIOLATION_TIME);
    for (int row = 0; row < rows.size(); row++) {
      outsideFunnels += Double.isNaN(violationTimes[row]) ? 0 : 1;
      Judgement judgement = readings.judgements().get(row);
      if (judgement != Judgement.HOLDS) {
        (judgement == Judgement.FAILS ? failed : undecided).add(estimator.cell(runs[row]));
      }
      if (reasons[row].isEmpty()) {
        addFinished(runs[row], readings.lefts()[row], readings.rights()[row]);
      } else {
        rank(Double.NaN);
      }
    }
  }

  void merge(RequirementTally other) {
    failed.merge(other.failed);
    undecided.merge(other.undecided);
    other.nearest.forEach(this::keep);
    undefined += other.undefined;
    outsideFunnels += other.outsideFunnels;
    if (toleranceValue != null && other.toleranceValue != null) {
      toleranceValue.merge(other.toleranceValue);
    }
  }

  private void addFinished(long run, double leftValue, double rightValue) {
    undefined += Double.isNaN(leftValue) || Double.isNaN(rightValue) ? 1 : 0;
    double distance = Math.abs(leftValue - rightValue);
    if (Double.isFinite(distance)) {
      keep(new NearRun(distance, run));
    }
    rank(sign * (limitIsRight ? leftValue : rightValue));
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
