package org.faultfunnel.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * How close a run's results must be to the exact ones. The outcome is the same, and the numbers are
 * within the tolerances below. Where the deciding margin is within its tolerance of zero, either
 * outcome and either violation time is right.
 */
public final class AccuracyContract {
  /** Of a held run's margins. */
  public static final double MARGIN = 1e-4;

  /** A held run's gains and peaks are within this share of their size, plus the floor. */
  public static final double PEAK_SHARE = 2e-3;

  public static final double PEAK_FLOOR = 1e-6;

  /** A held run's final state x is within this share of 1 + |x|. */
  public static final double STATE_SHARE = 1e-3;

  /** Of the violation time, in seconds. */
  public static final double TIME = 2e-3;

  /** One column's two values, and how far apart they may be. */
  public record Difference(String column, double expected, double actual, double tolerance) {
    /** The difference over its tolerance: above 1 is a miss. Infinite if a value is missing. */
    public double share() {
      double share = Math.abs(actual - expected) / tolerance;
      return Double.isNaN(share) ? Double.POSITIVE_INFINITY : share;
    }
  }

  private AccuracyContract() {}

  /** Of margin_0, in a run that reached T but was not held. */
  public static double violatedMarginTolerance(double margin) {
    return 1e-3 + 1e-2 * Math.abs(margin);
  }

  static double peakTolerance(double peak) {
    return PEAK_SHARE * Math.abs(peak) + PEAK_FLOOR;
  }

  static double stateTolerance(double state) {
    return STATE_SHARE * (1 + Math.abs(state));
  }

  /** Each breach of the contract in these columns, in words; empty if there is none. */
  public static List<String> misses(ResultSchema schema, RunResult expected, RunResult actual) {
    String run = "run " + expected.scenario().run() + ": ";
    List<String> misses = new ArrayList<>();
    if (!outcomesAgree(expected, actual)) {
      misses.add(run + actual.outcome().key() + ", expected " + expected.outcome().key());
    }
    for (Difference each : differences(schema, expected, actual)) {
      if (each.share() > 1) {
        misses.add(run + each.column() + " is " + each.actual() + ", expected " + each.expected());
      }
    }
    return misses;
  }

  /** Every value that the contract covers in this run; none if the outcomes differ. */
  public static List<Difference> differences(
      ResultSchema schema, RunResult expected, RunResult actual) {
    if (expected.outcome() != actual.outcome()) {
      return List.of();
    }
    return expected.outcome() == Outcome.HELD
        ? heldDifferences(schema, expected, actual)
        : otherDifferences(expected, actual);
  }

  private static boolean outcomesAgree(RunResult expected, RunResult actual) {
    if (expected.outcome() == actual.outcome()) {
      return true;
    }
    if (expected.outcome() == Outcome.UNRESOLVED || actual.outcome() == Outcome.UNRESOLVED) {
      return false;
    }
    if (expected.outcome() == Outcome.VIOLATED || actual.outcome() == Outcome.VIOLATED) {
      return grazes(expected, 0);
    }
    return Math.abs(Arrays.stream(expected.margins()).skip(1).min().orElseThrow()) <= MARGIN;
  }

  private static boolean grazes(RunResult run, int level) {
    return Math.abs(run.margins()[level]) <= (level == 0 ? violatedMarginTolerance(0) : MARGIN);
  }

  private static List<Difference> heldDifferences(
      ResultSchema schema, RunResult expected, RunResult actual) {
    List<Difference> all = new ArrayList<>();
    for (ResultColumn column : schema.columns()) {
      DoubleUnaryOperator tolerance = column.family().traits.tolerance();
      if (tolerance != null) {
        double right = column.number(AssessedRun.unassessed(expected));
        double found = column.number(AssessedRun.unassessed(actual));
        all.add(new Difference(column.name(), right, found, tolerance.applyAsDouble(right)));
      }
    }
    return all;
  }

  private static List<Difference> otherDifferences(RunResult expected, RunResult actual) {
    List<Difference> all = new ArrayList<>();
    boolean eitherTimeIsRight =
        IntStream.range(0, expected.margins().length).anyMatch(level -> grazes(expected, level));
    double time = expected.violationTime();
    if (!Double.isNaN(time) && !eitherTimeIsRight) {
      all.add(new Difference(ResultColumns.VIOLATION_TIME, time, actual.violationTime(), TIME));
    }
    if (expected.reason() == null) {
      double margin = expected.margins()[0];
      double tolerance = violatedMarginTolerance(margin);
      all.add(new Difference(ResultColumns.margin(0), margin, actual.margins()[0], tolerance));
    }
    return all;
  }
}
