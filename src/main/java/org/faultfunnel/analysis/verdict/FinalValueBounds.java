package org.faultfunnel.analysis.verdict;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Operator;
import org.faultfunnel.model.Requirement;
import org.faultfunnel.result.ColumnFamily;

/** An interval that holds whatever a value would have become, had its run gone on to T. */
record FinalValueBounds(double low, double high) {
  private static final FinalValueBounds ANYTHING =
      new FinalValueBounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Of a column that had this value when the run stopped. A null leaves everything open. */
  static FinalValueBounds from(double seen, ColumnFamily.Trend trend) {
    return switch (trend) {
      case SETTLED -> spanning(seen);
      case FALLING -> spanning(Double.NEGATIVE_INFINITY, seen);
      case RISING -> spanning(seen, Double.POSITIVE_INFINITY);
      case UNKNOWN -> ANYTHING;
    };
  }

  /** Interval arithmetic, which gives up wherever an operation's extremes may lie inside. */
  static FinalValueBounds of(Expression expression, Function<String, FinalValueBounds> columns) {
    if (expression instanceof Expression.Name name) {
      return columns.apply(name.name());
    }
    if (!(expression instanceof Expression.Call call)) {
      return spanning(((Expression.Constant) expression).value());
    }
    List<FinalValueBounds> arguments =
        call.arguments().stream().map(each -> of(each, columns)).toList();
    FinalValueBounds a = arguments.get(0);
    FinalValueBounds b = arguments.get(arguments.size() - 1);
    Operator operator = call.operator();
    FinalValueBounds corners =
        spanning(
            apply(operator, a.low, b.low),
            apply(operator, a.low, b.high),
            apply(operator, a.high, b.low),
            apply(operator, a.high, b.high));
    return switch (operator) {
      case ADD, SUBTRACT, MULTIPLY, NEGATE, MIN, MAX, EXP, LOG, SQRT, TANH, ERF, ERFC -> corners;
      case DIVIDE -> b.holdsZero() ? ANYTHING : corners;
      case POWER -> a.low > 0 ? corners : ANYTHING;
      case ABS -> a.holdsZero() ? new FinalValueBounds(0, corners.high) : corners;
      default -> a.low == a.high && b.low == b.high ? corners : ANYTHING;
    };
  }

  static boolean couldHold(
      FinalValueBounds left, Requirement.Relation relation, FinalValueBounds right) {
    return relation.holds(left.low, right.high) || relation.holds(left.high, right.low);
  }

  private boolean holdsZero() {
    return low <= 0 && high >= 0;
  }

  private static double apply(Operator operator, double a, double b) {
    List<Expression> arguments = List.of(Expression.of(a), Expression.of(b));
    return new Expression.Call(operator, arguments.subList(0, operator.arity()))
        .evaluate(name -> Double.NaN);
  }

  private static FinalValueBounds spanning(double... values) {
    DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
    return Double.isNaN(range.getMin())
        ? ANYTHING
        : new FinalValueBounds(range.getMin(), range.getMax());
  }
}
