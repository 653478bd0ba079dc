package org.faultfunnel.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.model.Loop;
import org.jspecify.annotations.Nullable;

/**
 * How close a run's results must be to the exact ones. The outcome is the same, and the numbers are
 * within the tolerances below. Where the deciding margin is within its tolerance of zero, either
 * outcome and either violation time is right.
 */
public enum AccuracyContract {
  /** For the paper's loop, with or without monitors. */
  IDEAL(1e-4, 2e-3, 1e-6, 2e-3, 1e-3, 1e-2, Double.NEGATIVE_INFINITY),
  /** For all other loops. After a violation they often limit-cycle, or turn chaotic. */
  FLIGHT(1e-3, 5e-3, 1e-5, 1e-2, 1e-2, 2e-2, -3);

  /** A held run's final state x is within this share of 1 + |x|. */
  public static final double STATE_SHARE = 1e-3;

  /**
   * A held run's monitor values m are within this share of their range, plus the floor times 1 +
   * |m|.
   */
  public static final double MONITOR_SHARE = 5e-3;

  public static final double MONITOR_FLOOR = 1e-6;

  private static final double TRIM_SHARE = 1e-7;

  /** A tracking margin this close to zero allows either outcome. */
  private static final double BORDERLINE = 1e-3;

  /** A run that did not hold has so many times a held run's tolerances in a flight loop. */
  public static final double AFTER_VIOLATION = 4;

  /** Of a held run's margins. */
  public final double margin;

  /** A held run's gains and peaks are within this share of their size, plus the floor. */
  public final double peakShare;

  public final double peakFloor;

  /** Of the violation time, in seconds. */
  public final double time;

  /**
   * In a run that reached T but was not held, margin_0 is within the floor plus this share of its
   * size.
   */
  private final double violatedFloor;

  private final double violatedShare;

  /** Nothing is promised of a margin_0 below this. */
  public final double deepestMargin;

  AccuracyContract(
      double margin,
      double peakShare,
      double peakFloor,
      double time,
      double violatedFloor,
      double violatedShare,
      double deepestMargin) {
    this.margin = margin;
    this.peakShare = peakShare;
    this.peakFloor = peakFloor;
    this.time = time;
    this.violatedFloor = violatedFloor;
    this.violatedShare = violatedShare;
    this.deepestMargin = deepestMargin;
  }

  /** One column's two values, and how far apart they may be. */
  public record Difference(String column, double expected, double actual, double tolerance) {
    Difference(ResultColumn column, RunResult expected, RunResult actual, double tolerance) {
      this(column.name(), expected.value(column), actual.value(column), tolerance);
    }

    /** The difference over its tolerance: above 1 is a miss. Infinite if a value is missing. */
    public double share() {
      double share = Math.abs(actual - expected) / tolerance;
      return Double.isNaN(share) ? Double.POSITIVE_INFINITY : share;
    }
  }

  public static AccuracyContract of(Loop loop) {
    boolean hasTrim = IntStream.range(0, loop.stops().size()).anyMatch(loop.plant()::hasTrim);
    return loop.isSubjectOfTheorem() && loop.flight().turbulence().isEmpty() && !hasTrim
        ? IDEAL
        : FLIGHT;
  }

  /** Of margin_0, in a run that reached T but was not held. */
  public double violatedMarginTolerance(double exact) {
    return violatedFloor + violatedShare * Math.abs(exact);
  }

  double peakTolerance(RunResult exact, ResultColumn column) {
    return peakShare * Math.abs(exact.value(column)) + peakFloor;
  }

  double monitorTolerance(RunResult exact, ResultColumn column) {
    double range =
        exact.value(ColumnFamily.MONITOR_MAX, column.index())
            - exact.value(ColumnFamily.MONITOR_MIN, column.index());
    return MONITOR_SHARE * range + MONITOR_FLOOR * (1 + Math.abs(exact.value(column)));
  }

  /** In any run that has a trim. */
  double trimTolerance(RunResult exact, ResultColumn column) {
    return TRIM_SHARE * (1 + Math.abs(exact.value(column)));
  }

  public double stateTolerance(RunResult exact, ResultColumn column) {
    return STATE_SHARE * (1 + Math.abs(exact.value(column)));
  }

  /** Each breach of the contract in these columns, in words; empty if there is none. */
  public static List<String> misses(ResultSchema schema, RunResult expected, RunResult actual) {
    return misses(schema, expected, actual, differences(schema, expected, actual));
  }

  /** The same without {@link #afterViolation}, which releases before 0.3.0 did not promise. */
  public static List<String> missesOfEveryRelease(
      ResultSchema schema, RunResult expected, RunResult actual) {
    return misses(schema, expected, actual, ofEveryRelease(schema, expected, actual));
  }

  private static List<String> misses(
      ResultSchema schema, RunResult expected, RunResult actual, List<Difference> differences) {
    String run = "run " + expected.scenario().run() + ": ";
    List<String> misses = new ArrayList<>();
    if (!schema.contract().outcomesAgree(expected, actual)) {
      misses.add(run + actual.outcome().key() + ", expected " + expected.outcome().key());
    }
    for (Difference each : differences) {
      if (each.share() > 1) {
        misses.add(run + each.column() + " is " + each.actual() + ", expected " + each.expected());
      }
    }
    return misses;
  }

  /** Every value that the contract covers in this run; none if the outcomes differ. */
  public static List<Difference> differences(
      ResultSchema schema, RunResult expected, RunResult actual) {
    return Stream.concat(
            ofEveryRelease(schema, expected, actual).stream(),
            afterViolation(schema, expected, actual).stream())
        .toList();
  }

  /**
   * The monitors of a run that reached T but did not hold, and in a flight loop the peaks of its
   * inputs and rates. Nothing is promised of them in a deep violation.
   */
  public static List<Difference> afterViolation(
      ResultSchema schema, RunResult expected, RunResult actual) {
    if (expected.outcome() != actual.outcome()
        || expected.outcome() == Outcome.HELD
        || !expected.isComplete()
        || !(expected.trackingMargin() > FLIGHT.deepestMargin)) {
      return List.of();
    }
    return schema.columns().stream()
        .filter(
            column ->
                switch (column.family()) {
                  case MONITOR_MIN, MONITOR_MAX, MONITOR_RMS -> true;
                  case INPUT_PEAK, RATE_PEAK -> schema.contract() == FLIGHT;
                  default -> false;
                })
        .flatMap(column -> schema.contract().difference(column, expected, actual).stream())
        .toList();
  }

  /**
   * In any simulated column of a run that reached T, whether or not the contract covers it there.
   * Empty if the column has no exact value, or if a borderline run may have either.
   */
  public Optional<Difference> difference(
      ResultColumn column, RunResult expected, RunResult actual) {
    ColumnFamily.Tolerance ofHeld = column.family().traits.tolerance();
    double tolerance;
    if (ofHeld != null) {
      tolerance =
          expected.outcome() == Outcome.HELD
              ? ofHeld.of(this, expected, column)
              : column.family() == ColumnFamily.MARGIN
                  ? violatedMarginTolerance(expected.value(column))
                  : AFTER_VIOLATION * ofHeld.of(FLIGHT, expected, column);
    } else if (column.family() == ColumnFamily.VIOLATION_TIME && !eitherTimeIsRight(expected)) {
      tolerance = time;
    } else if (column.type() == ColumnFamily.Type.FLAG && !column.isAssessed()) {
      tolerance = 0.5;
    } else {
      return Optional.empty();
    }
    return Optional.of(new Difference(column, expected, actual, tolerance));
  }

  private static List<Difference> ofEveryRelease(
      ResultSchema schema, RunResult expected, RunResult actual) {
    List<Difference> all = new ArrayList<>();
    if (expected.outcome() == actual.outcome()) {
      for (ResultColumn column : schema.columns()) {
        Double tolerance = schema.contract().promised(column, expected);
        if (tolerance != null) {
          all.add(new Difference(column, expected, actual, tolerance));
        }
      }
    }
    return all;
  }

  /** The tolerance that every release has promised in this run; null if there is none. */
  private @Nullable Double promised(ResultColumn column, RunResult exact) {
    if (exact.outcome() == Outcome.HELD) {
      ColumnFamily.Tolerance tolerance = column.family().traits.tolerance();
      return tolerance == null ? null : tolerance.of(this, exact, column);
    }
    if (!column.isSimulated() || Double.isNaN(exact.value(column))) {
      return null;
    }
    return switch (column.family()) {
      case VIOLATION_TIME -> eitherTimeIsRight(exact) ? null : time;
      case TRIM -> trimTolerance(exact, column);
      case MARGIN ->
          column.index() == 0 && exact.isComplete() && exact.trackingMargin() >= deepestMargin
              ? violatedMarginTolerance(exact.trackingMargin())
              : null;
      default -> null;
    };
  }

  public boolean outcomesAgree(RunResult expected, RunResult actual) {
    if (expected.outcome() == actual.outcome()) {
      return true;
    }
    if (expected.outcome() == Outcome.UNRESOLVED || actual.outcome() == Outcome.UNRESOLVED) {
      return false;
    }
    if (expected.outcome() == Outcome.VIOLATED || actual.outcome() == Outcome.VIOLATED) {
      return grazes(expected, 0);
    }
    return Math.abs(Arrays.stream(expected.margins()).skip(1).min().orElseThrow()) <= margin;
  }

  private boolean eitherTimeIsRight(RunResult run) {
    return IntStream.range(0, run.margins().length).anyMatch(level -> grazes(run, level));
  }

  private boolean grazes(RunResult run, int level) {
    return Math.abs(run.margins()[level]) <= (level == 0 ? BORDERLINE : margin);
  }
}
