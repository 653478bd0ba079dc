package org.faultfunnel.report.words;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.ExpressionPrinter;
import org.faultfunnel.expression.Interval;
import org.faultfunnel.model.Controller;
import org.faultfunnel.model.Law;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.flight.Computer;
import org.faultfunnel.model.flight.FlightParts;
import org.faultfunnel.model.flight.Turbulence;
import org.faultfunnel.sampling.Distributions;
import org.faultfunnel.text.Figures;

/** Says which loop was flown, for the first screen of a report and for the terminal. */
public final class LoopDescription {
  /** In units of τ. The standard deviation is then about 3 % too small. */
  private static final double LONGEST_GUST_PERIOD = 0.2;

  /** The share of an unbounded distribution that its range leaves out, at each end. */
  private static final double RARE_DRAWS = 1e-3;

  private LoopDescription() {}

  /** What the loop has, and what it leaves out. */
  public static String parts(Loop loop) {
    return parts(loop, false);
  }

  /** The rows of a scenario table may give parameters any values, so no range holds for them. */
  public static String parts(Loop loop, boolean isFromTable) {
    FlightParts flight = loop.flight();
    String turbulence =
        flight.turbulence().isEmpty()
            ? ""
            : " The aircraft flies in turbulence." + weakTurbulence(loop);
    if (loop.isIdeal()) {
      return "Ideal loop: servos, sampling and sensors were left out." + law(loop) + turbulence;
    }
    List<String> present = new ArrayList<>();
    List<String> absent = new ArrayList<>();
    List<String> instant =
        loop.plant().inputs().stream()
            .filter(input -> !loop.servoInputs().contains(input))
            .toList();
    if (flight.servos().isEmpty()) {
      absent.add("servos");
    } else if (instant.isEmpty()) {
      present.add("a servo on every input");
    } else {
      present.add("servos on " + listed(loop.servoInputs()));
      absent.add("servos on " + listed(instant));
    }
    Computer computer = flight.computer();
    (computer == null ? absent : present)
        .add(computer == null ? "sampling" : computer(loop, computer, isFromTable));
    List<String> sensed = loop.sensedStates().stream().map(loop.plant().states()::get).toList();
    (sensed.isEmpty() ? absent : present)
        .add(sensed.isEmpty() ? "sensors" : "imperfect sensors of " + listed(sensed));
    String leftOut = absent.isEmpty() ? "" : " Left out: " + String.join("; ", absent) + ".";
    return "Flight loop: " + String.join("; ", present) + "." + law(loop) + turbulence + leftOut;
  }

  private static String law(Loop loop) {
    Law law = loop.controller().law();
    return " It is flown by %s%s."
        .formatted(law.inWords(), law.hasGains() ? "" : ", which the funnels only judge");
  }

  /**
   * A random number that is held for long beside τ loses variance, and a verdict would be too kind.
   */
  private static String weakTurbulence(Loop loop) {
    StringBuilder cautions = new StringBuilder();
    for (Turbulence each : loop.flight().turbulence()) {
      double tau = each.length().evaluate(loop::nominal) / each.airspeed().evaluate(loop::nominal);
      if (each.period() > LONGEST_GUST_PERIOD * tau) {
        cautions.append(
            " CAUTION: the turbulence '%s' is weaker than its sigma, since its period of %s s is long beside length/airspeed, %s s. Give it 'period: %s'."
                .formatted(
                    each.name(),
                    Figures.asInJob(each.period()),
                    Figures.asInJob(Figures.rounded(tau, 3)),
                    Figures.asInJob(Figures.rounded(tau / 20, 1))));
      }
    }
    return cautions.toString();
  }

  /** For a loop that is no subject of the theorem. */
  public static String whyNoTheorem(Loop loop) {
    return "The theorem does not apply to a loop with %s, so it guarantees no run."
        .formatted(listed(loop.beyondTheorem()));
  }

  /** Such as "a 50 Hz computer with a delay of 0.03 s". */
  private static String computer(Loop loop, Computer computer, boolean isFromTable) {
    return "a %s Hz computer with %s"
        .formatted(
            Figures.precise(1 / computer.period()),
            delay(computer.delay(), isFromTable ? List.of() : loop.parameters()));
  }

  private static String delay(Expression delay, List<Parameter> known) {
    Interval all = range(delay, known, 0);
    if (all.isPoint()) {
      return all.low() == 0 ? "no delay" : "a delay of " + Figures.precise(all.low()) + " s";
    }
    Interval shown = all.isFinite() ? all : range(delay, known, RARE_DRAWS);
    return shown.isFinite()
        ? "a delay %sbetween %s and %s s"
            .formatted(
                all.isFinite() ? "" : "nearly always ",
                Figures.caption(Math.max(0, shown.low())),
                Figures.caption(shown.high()))
        : "the delay '" + ExpressionPrinter.print(delay) + "'";
  }

  /** Without this share of the draws at each end. Any other name may have any value. */
  private static Interval range(Expression expression, List<Parameter> known, double share) {
    Map<String, Interval> ranges = new HashMap<>();
    for (Parameter each : known) {
      ranges.put(
          each.name(),
          Interval.spanning(
              Distributions.least(each.quantity(), share),
              Distributions.greatest(each.quantity(), share)));
    }
    return Interval.of(expression, name -> ranges.getOrDefault(name, Interval.ALL));
  }

  /** Such as " of pitch", to follow the name of a funnel; empty if there is only one group. */
  public static String ofGroup(Loop loop, Controller.Place place) {
    return loop.controller().groups().size() == 1
        ? ""
        : " of " + listed(place.group().outputNames(loop.plant()));
  }

  private static String listed(List<String> names) {
    int last = names.size() - 1;
    return Table.shortened(
        last == 0
            ? names.get(0)
            : String.join(", ", names.subList(0, last)) + " and " + names.get(last),
        200);
  }
}
