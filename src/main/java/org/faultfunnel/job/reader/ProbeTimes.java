package org.faultfunnel.job.reader;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Operator;

/** The times at which a function of time is tried before a campaign. */
final class ProbeTimes {
  private ProbeTimes() {}

  /**
   * An even grid over [0, duration], in order. A short pulse would slip through it, so the middle
   * of each gust is added, and each constant in the expressions, since it may be a time.
   */
  static double[] of(
      List<Expression> expressions, Map<String, Double> parameters, double duration, int steps) {
    DoubleStream grid = IntStream.rangeClosed(0, steps).mapToDouble(i -> duration * i / steps);
    DoubleStream landmarks =
        expressions.stream()
            .flatMap(ExpressionScope::parts)
            .flatMap(part -> Stream.concat(Stream.of(part), middleOfGust(part).stream()))
            .filter(part -> parameters.keySet().containsAll(part.names()))
            .mapToDouble(part -> Math.abs(part.evaluate(ExpressionScope.lookUp(parameters))))
            .filter(time -> time <= duration);
    return DoubleStream.concat(grid, landmarks).sorted().distinct().toArray();
  }

  private static Optional<Expression> middleOfGust(Expression part) {
    if (part instanceof Expression.Call call && call.operator() == Operator.GUST) {
      Expression half = Expression.call(Operator.DIVIDE, call.arguments().get(1), Expression.of(2));
      return Optional.of(Expression.call(Operator.ADD, call.arguments().get(0), half));
    }
    return Optional.empty();
  }
}
