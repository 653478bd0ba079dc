package org.faultfunnel.report;

import org.faultfunnel.analysis.distribution.ActuatorLimit;
import org.faultfunnel.campaign.results.Results;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.ExpressionPrinter;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Stops;
import org.faultfunnel.model.flight.Servo;
import org.faultfunnel.report.words.Table;
import org.faultfunnel.report.words.Titles;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.text.Figures;

/** How often each actuator reaches its stops and its rate limit. */
public final class ActuatorTable {
  private ActuatorTable() {}

  public static Table of(Results results) {
    Loop loop = results.job().loop();
    Titles titles = new Titles(results.job());
    Table table = new Table("Actuator and limit", "Runs that reach it", "Runs that may");
    if (results.drawn()) {
      table.addColumns("Probability", "95 % interval");
    }
    for (ActuatorLimit limit : results.findings().actuatorLimits()) {
      String probability = Figures.probability(limit.least().value());
      if (limit.unknown() > 0) {
        probability += " to " + Figures.probability(limit.most().value());
      }
      Estimate both = new Estimate(Double.NaN, limit.least().lower(), limit.most().upper());
      table.add(
          Table.text(name(limit, loop, titles)),
          Table.count(limit.reached()),
          Table.count(limit.unknown()),
          Table.figure(probability),
          Table.figure(Table.interval(both)));
    }
    return table;
  }

  private static String name(ActuatorLimit limit, Loop loop, Titles titles) {
    String input = loop.plant().inputs().get(limit.input());
    return switch (limit.kind()) {
      case STOP -> input + ": " + stops(loop.stops().get(limit.input())) + titles.unit(input);
      case RATE -> {
        Expression rate = loop.flight().servo(limit.input()).map(Servo::rateLimit).orElseThrow();
        yield "%s: rate limit %s%s per s"
            .formatted(input, ExpressionPrinter.print(rate), titles.unit(input));
      }
    };
  }

  private static String stops(Stops stops) {
    if (stops.low() == -stops.high()) {
      return "stops at ±" + Figures.precise(stops.high());
    }
    if (Double.isInfinite(stops.low()) || Double.isInfinite(stops.high())) {
      return "stop at "
          + Figures.precise(Double.isFinite(stops.low()) ? stops.low() : stops.high());
    }
    return "stops at %s and %s"
        .formatted(Figures.precise(stops.low()), Figures.precise(stops.high()));
  }
}
