package org.faultfunnel.analysis.verdict;

import org.faultfunnel.expression.Interval;
import org.faultfunnel.model.Requirement;
import org.faultfunnel.result.ColumnFamily;

/** Intervals that hold whatever a value would have become, had its run gone on to T. */
final class FinalValueBounds {
  private FinalValueBounds() {}

  /** Of a column that had this value when the run stopped. A null leaves everything open. */
  static Interval from(double seen, ColumnFamily.Trend trend) {
    return switch (trend) {
      case SETTLED -> Interval.point(seen);
      case FALLING -> Interval.spanning(Double.NEGATIVE_INFINITY, seen);
      case RISING -> Interval.spanning(seen, Double.POSITIVE_INFINITY);
      case UNKNOWN -> Interval.ALL;
    };
  }

  static boolean couldHold(Interval left, Requirement.Relation relation, Interval right) {
    return relation.holds(left.low(), right.high()) || relation.holds(left.high(), right.low());
  }
}
