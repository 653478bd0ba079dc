package org.faultfunnel.reference.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.LookupTable;
import org.faultfunnel.expression.Operator;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The places at which a run's formulas bend, peak or end: a table's breakpoints, the corners of
 * sat, the top of exp(−x²). A step that passes one might miss all that happens there, however small
 * its error looks.
 */
public final class Landmarks {
  /** A quantity that moves less within a step only shows the solver's error. */
  private static final double STILL = 1e-8;

  /** A smooth function of size 1 hides nothing while its argument moves less. */
  private static final double RESOLVED = 0.5;

  /** A landmark within this share of a step's start is the one that the last step ended at. */
  private static final double AT_START = 1e-6;

  /**
   * A sine that has turned more often, as that of a runaway command does, is left to the solver.
   */
  private static final int MOST_QUARTER_TURNS = 4000;

  private static final int MOST_EVALUATIONS = 500;

  /** Given a quantity's values at two times, the first level that lies between; else NaN. */
  private interface Levels {
    double first(double from, double to);
  }

  /** Is told an operator's arguments whenever it is evaluated. */
  interface ArgumentListener {
    void see(double a, double b);
  }

  private record Mark(Levels levels, double leastMove) {}

  private static final Levels ZERO = among(0);
  private static final Levels QUARTER_TURNS =
      (from, to) -> {
        double quarter = Math.PI / 2;
        double level =
            quarter * (to > from ? Math.floor(from / quarter) + 1 : Math.ceil(from / quarter) - 1);
        return (level - from) * (to - level) > 0 ? level : Double.NaN;
      };

  public final TableRanges tables;
  private final List<Mark> marks = new ArrayList<>();
  private double[] latest = {};

  public Landmarks(TableRanges tables) {
    this.tables = tables;
  }

  /** Notes the look-ups in an expression of parameters alone, which no step evaluates. */
  void seeConstant(Expression expression, ToDoubleFunction<String> parameters) {
    List<Expression> arguments = expression.arguments();
    arguments.forEach(each -> seeConstant(each, parameters));
    if (expression instanceof Expression.Lookup lookup) {
      double[] values = arguments.stream().mapToDouble(each -> each.evaluate(parameters)).toArray();
      tables.onPath(() -> tables.see(lookup.table(), values));
    }
  }

  /** The listeners of a call or a look-up, without its arguments; none if it has no landmark. */
  List<ArgumentListener> of(Expression expression) {
    List<Expression> arguments = expression.arguments();
    return expression instanceof Expression.Lookup lookup
        ? of(lookup.table())
        : of(((Expression.Call) expression).operator(), arguments.stream().distinct().count() == 1);
  }

  private List<ArgumentListener> of(Operator operator, boolean hasEqualArguments) {
    DoubleBinaryOperator first = (a, b) -> a;
    return switch (operator) {
      // The times of a step or a gust are known in advance.
      case ADD, SUBTRACT, NEGATE, STEP, GUST -> List.of();
      case MULTIPLY -> hasEqualArguments ? List.of(add(first, ZERO, STILL)) : List.of();
      case DIVIDE -> List.of(add((a, b) -> b, ZERO, STILL));
      case POWER, ABS, SQRT, LOG, ATAN2 -> List.of(add(first, ZERO, STILL));
      case ASIN, ACOS -> List.of(add(first, among(-1, 1), STILL));
      case SIN, COS -> List.of(add(first, atMost(MOST_QUARTER_TURNS, QUARTER_TURNS), RESOLVED));
      case TAN -> List.of(add(first, QUARTER_TURNS, STILL));
      case EXP, TANH, ERF, ERFC, ATAN -> List.of(add(first, among(-3, 0, 3), RESOLVED));
      case MIN, MAX -> List.of(add((a, b) -> a - b, ZERO, STILL));
      case SAT -> List.of(add((a, b) -> a - b, ZERO, STILL), add((a, b) -> a + b, ZERO, STILL));
    };
  }

  private List<ArgumentListener> of(LookupTable table) {
    List<ArgumentListener> listeners = new ArrayList<>();
    for (List<Double> points : table.breakpoints()) {
      DoubleBinaryOperator argument = listeners.isEmpty() ? (a, b) -> a : (a, b) -> b;
      listeners.add(add(argument, among(points.stream().mapToDouble(x -> x).toArray()), STILL));
    }
    listeners.add((a, b) -> tables.see(table, a, b));
    return listeners;
  }

  public boolean isEmpty() {
    return marks.isEmpty();
  }

  /** Each quantity as this evaluation of the formulas leaves it; NaN if it does not reach it. */
  public double[] seenIn(Runnable evaluation) {
    Arrays.fill(latest, Double.NaN);
    evaluation.run();
    return latest.clone();
  }

  /**
   * The time of the first landmark within a step; infinite if there is none.
   *
   * @param seen the quantities at any time of the step
   * @param mayTurn whether the step is so long that a quantity could pass a level and come back
   */
  public double first(double start, double end, DoubleFunction<double[]> seen, boolean mayTurn) {
    double[] before = seen.apply(start);
    double[] after = seen.apply(end);
    double[] middle = mayTurn ? seen.apply((start + end) / 2) : before;
    double earliest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < before.length; i++) {
      int index = i;
      Mark mark = marks.get(i);
      DoubleUnaryOperator quantity = t -> seen.apply(t)[index];
      // The parabola through the three values turns at this share of the step.
      double bend = 2 * middle[i] - before[i] - after[i];
      double turn = 0.5 + (after[i] - before[i]) / (4 * bend);
      if (mayTurn && Math.abs(bend) > mark.leastMove && turn > 0 && turn < 1) {
        double time = start + turn * (end - start);
        double top = quantity.applyAsDouble(time);
        earliest = Math.min(earliest, crossing(mark, quantity, start, before[i], time, top));
        earliest = Math.min(earliest, crossing(mark, quantity, time, top, end, after[i]));
      } else {
        earliest = Math.min(earliest, crossing(mark, quantity, start, before[i], end, after[i]));
      }
    }
    return earliest;
  }

  private static double crossing(
      Mark mark, DoubleUnaryOperator quantity, double start, double from, double end, double to) {
    if (!(Math.abs(to - from) > mark.leastMove) || Double.isNaN(mark.levels.first(from, to))) {
      return Double.POSITIVE_INFINITY;
    }
    double begun = start + AT_START * (end - start);
    double level = mark.levels.first(quantity.applyAsDouble(begun), to);
    return Double.isNaN(level)
        ? Double.POSITIVE_INFINITY
        : new BrentSolver(1e-15, 1e-15 * end, 0)
            .solve(MOST_EVALUATIONS, t -> quantity.applyAsDouble(t) - level, begun, end);
  }

  private ArgumentListener add(DoubleBinaryOperator quantity, Levels levels, double leastMove) {
    int index = marks.size();
    marks.add(new Mark(levels, leastMove));
    latest = new double[marks.size()];
    return (a, b) -> latest[index] = quantity.applyAsDouble(a, b);
  }

  private static Levels atMost(int count, Levels levels) {
    int[] found = {0};
    return (from, to) -> {
      double level = levels.first(from, to);
      return Double.isNaN(level) || found[0]++ < count ? level : Double.NaN;
    };
  }

  private static Levels among(double... rising) {
    return (from, to) -> {
      int found = Arrays.binarySearch(rising, from + 0.0);
      int next =
          to > from ? (found < 0 ? -found - 1 : found + 1) : found < 0 ? -found - 2 : found - 1;
      boolean isPassed =
          next >= 0 && next < rising.length && (to > from ? rising[next] < to : rising[next] > to);
      return isPassed ? rising[next] : Double.NaN;
    };
  }
}
