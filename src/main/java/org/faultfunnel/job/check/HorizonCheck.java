package org.faultfunnel.job.check;

import java.util.Map;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.ExpressionPrinter;
import org.faultfunnel.expression.Operator;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.Limit;
import org.faultfunnel.job.scope.ExpressionScope;
import org.faultfunnel.job.scope.Probes;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.flight.Computer;
import org.faultfunnel.model.flight.Turbulence;
import org.faultfunnel.text.Figures;

/** The checks that need the time which the longest run reaches, and so the whole loop. */
public final class HorizonCheck {
  /** As a share of that time. The solver takes times within 1e-9 of it for one. */
  private static final double SHORTEST_GUST = 1e-8;

  private HorizonCheck() {}

  public static void check(Loop loop, YamlSection job, ExpressionScope scope) {
    double end = Probes.latestEnd(loop);
    if (end > loop.duration()) {
      try {
        scope.requireUntil(end);
        String position = job.required("observe-after-fault").position();
        periods(loop).forEach(period -> Limit.TICKS.check(Math.round(end / period), position));
      } catch (BadInputException e) {
        throw new BadInputException(
            "%s With 'observe-after-fault', runs last until t = %s.",
            e.getMessage(), Figures.asInJob(end));
      }
    }
    scope.events().forEach((event, place) -> checkEvent(event, place, scope, end));
  }

  private static Stream<Double> periods(Loop loop) {
    return Stream.concat(
        Stream.ofNullable(loop.flight().computer()).map(Computer::period),
        loop.flight().turbulence().stream().map(Turbulence::period));
  }

  private static void checkEvent(
      Expression.Call event, YamlValue place, ExpressionScope scope, double end) {
    boolean isGust = event.operator() == Operator.GUST;
    double least = isGust ? SHORTEST_GUST * end : Double.MIN_VALUE;
    Expression shape = event.arguments().get(1);
    for (Map<String, Double> probe : scope.probes()) {
      double value = shape.evaluate(ExpressionScope.lookUp(probe));
      if (!(value >= least)) {
        throw place.refuse(
            "the %s in %s is %s%s, but must be %s. %s",
            isGust ? "length" : "sharpness",
            YamlValue.shorten(ExpressionPrinter.print(event)),
            Figures.asInJob(value),
            shape.names().isEmpty() ? "" : " when " + ExpressionScope.inWords(probe, shape),
            isGust
                ? "at least %s s: a run of %s s cannot resolve a shorter gust"
                    .formatted(Figures.asInJob(least), Figures.asInJob(end))
                : "above 0",
            shape.names().isEmpty()
                ? "Give a longer, weaker gust of the same impulse."
                : "Change that value, or truncate its distribution with 'within: [low, high]'.");
      }
    }
  }
}
