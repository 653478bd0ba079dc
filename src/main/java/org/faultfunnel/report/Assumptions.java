package org.faultfunnel.report;

import static java.util.stream.Collectors.joining;
import static org.faultfunnel.expression.ExpressionPrinter.print;
import static org.faultfunnel.report.words.Table.code;
import static org.faultfunnel.report.words.Table.figure;
import static org.faultfunnel.report.words.Table.status;
import static org.faultfunnel.report.words.Table.text;
import static org.faultfunnel.text.Figures.exact;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.faultfunnel.analysis.IdleParameters;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.ExpressionPrinter;
import org.faultfunnel.model.Controller;
import org.faultfunnel.model.CustomFault;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.Funnel;
import org.faultfunnel.model.Law;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.Rate;
import org.faultfunnel.model.Stops;
import org.faultfunnel.model.Trim;
import org.faultfunnel.model.Weight;
import org.faultfunnel.model.flight.Computer;
import org.faultfunnel.model.flight.FlightParts;
import org.faultfunnel.model.flight.Sensor;
import org.faultfunnel.model.flight.Turbulence;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.report.words.LoopDescription;
import org.faultfunnel.report.words.StatusColour;
import org.faultfunnel.report.words.Table;
import org.faultfunnel.text.Figures;
import org.faultfunnel.theory.Assessment;
import org.faultfunnel.theory.FatalLosses;
import org.faultfunnel.theory.Finding;

/** The tables of what a job assumes. Its numbers are given in full. */
public final class Assumptions {
  private Assumptions() {}

  public static Table design(Loop loop) {
    Plant plant = loop.plant();
    Controller controller = loop.controller();
    Table table = new Table("Item", "Value");
    String model = plant.name().isEmpty() ? "Unnamed" : plant.name();
    table.add(text("Model"), text(model).noting(plant.source()));
    table.add(text("States"), code(String.join(", ", plant.states())));
    for (int i = 0; i < plant.inputs().size(); i++) {
      Stops stops = loop.stops().get(i);
      String words =
          stops.equals(Stops.NONE) ? "No stops" : "Stops at " + range(stops.low(), stops.high());
      String servo =
          loop.flight().servo(i).map(each -> "; servo with " + numbers(each.numbers())).orElse("");
      String trim = plant.hasTrim(i) ? "; trim " + print(plant.inputTrim().get(i)) : "";
      table.add(text("Input " + plant.inputs().get(i)), text(words + servo + trim));
    }
    addFlightParts(table, loop);
    table.add(text("Duration"), text(exact(loop.duration()) + " s"));
    if (loop.observeAfterFault() > 0) {
      table.add(
          text("Observed after a fault"),
          text(exact(loop.observeAfterFault()) + " s, where that ends later"));
    }
    addTrim(table, loop);
    addUnlessZero(table, "Initial ", plant.states(), loop.initialState());
    for (int i = 0; i < plant.outputs().size(); i++) {
      table.add(
          text("Reference for " + plant.outputs().get(i)), code(print(loop.reference().get(i))));
    }
    addUnlessZero(table, "Disturbance of ", plant.states(), loop.disturbance());
    for (Controller.Place place : controller.places()) {
      Funnel funnel = place.funnel();
      String symbol = funnel.isRadius() ? "radius = " : "φ = ";
      table.add(
          text("Funnel " + place.level() + LoopDescription.ofGroup(loop, place)),
          code(symbol + print(funnel.expression())));
    }
    addLaw(table, loop);
    if (loop.mixing() != null) {
      table.add(text("Mixing"), text("The job's matrix couples the inputs"));
    }
    return table;
  }

  public static Table parameters(Job job) {
    Set<String> idle = IdleParameters.of(job);
    Table table = new Table("Parameter", "Value or distribution", "Nominal");
    for (Parameter parameter : job.loop().parameters()) {
      String note =
          idle.contains(parameter.name()) ? "No effect: nothing in this job uses it." : "";
      Table.Cell value = text(quantity(parameter.quantity())).noting(note);
      table.add(code(parameter.name()), value, Table.number(parameter.nominal()));
    }
    return table;
  }

  public static Table faults(Loop loop) {
    Table table = new Table("Fault", "Acts on", "Type", "Probability", "Fields");
    for (Fault fault : loop.faults()) {
      table.add(
          code(fault.name()).noting(fault.cause() == null ? "" : "common cause " + fault.cause()),
          text(fault.target().inWords(loop.plant())),
          text(fault.type().key()),
          chance(fault, loop),
          text(
              fault.type().fields().stream()
                  .map(field -> field.key() + "\u00a0" + quantity(fault.field(field)))
                  .collect(joining("; "))));
    }
    for (CustomFault fault : loop.customFaults()) {
      table.add(
          code(fault.name()),
          text(fault.target().inWords(loop.plant())),
          text("custom"),
          figure("1"),
          text("gain " + print(fault.gain()) + "; adds " + print(fault.adds())));
    }
    return table;
  }

  private static Table.Cell chance(Fault fault, Loop loop) {
    Rate rate = fault.rate();
    return rate == null
        ? figure(exact(fault.probability()))
        : Table.number(fault.probability())
            .noting(
                "%s per hour, for %s h"
                    .formatted(exact(rate.perHour()), exact(rate.exposure(loop.exposure()))));
  }

  public static Table check(Assessment assessment) {
    Table table = new Table("Assumption", "Result", "Method", "Evidence");
    for (Finding finding : assessment.findings()) {
      StatusColour colour =
          switch (finding.verdict()) {
            case HOLDS -> StatusColour.GOOD;
            case WARNING -> StatusColour.DOUBTFUL;
            case FAILS -> StatusColour.BAD;
          };
      table.add(
          text(finding.name()),
          status(finding.verdict().key(), colour),
          text(finding.exact() ? "exact" : "grid"),
          text(finding.evidence()).noting(finding.remedy()));
    }
    return table;
  }

  public static Table fatalLosses(FatalLosses losses) {
    Table table = new Table("Minimal sets of lost actuators that end the guarantee");
    for (List<String> set : losses.sets()) {
      table.add(
          set.isEmpty()
              ? text("None is needed: an assumption fails with every actuator healthy")
              : code(String.join(" + ", set)));
    }
    return table;
  }

  private static void addLaw(Table table, Loop loop) {
    Law law = loop.controller().law();
    table.add(text("Law"), text(StringUtils.capitalize(law.inWords())));
    law.<Runnable>match(
            funnels -> () -> addFunnelLaw(table, funnels),
            linear ->
                () ->
                    table.add(
                        text("Measures"),
                        code(
                            linear.measures().stream()
                                .map(ExpressionPrinter::print)
                                .collect(joining(", ")))),
            formulas ->
                () ->
                    addUnlessZero(table, "Command to ", loop.plant().inputs(), formulas.commands()))
        .run();
  }

  private static void addFunnelLaw(Table table, Law.OfFunnels law) {
    String weight = law.weight() instanceof Weight.Rule rule ? rule.key() : "The job's matrix";
    table.add(text("Weight K"), text(weight + ", scaled by " + exact(law.weightScale())));
    table.add(text("Gain limit"), text(exact(law.gainLimit())));
  }

  private static void addTrim(Table table, Loop loop) {
    Trim trim = loop.trim();
    if (!trim.unknowns().isEmpty()) {
      String steady = trim.steady().stream().map(loop.plant().states()::get).collect(joining(", "));
      String nominal =
          trim.unknowns().stream()
              .map(each -> each.name() + " " + Figures.precise(each.nominal()))
              .collect(joining(", "));
      table.add(
          text("Trim"), text("Each run starts steady in " + steady).noting("Nominal: " + nominal));
    }
    if (trim.isGiven()) {
      addUnlessZero(table, "Trim of ", loop.plant().inputs(), trim.inputs());
    }
  }

  private static void addFlightParts(Table table, Loop loop) {
    FlightParts flight = loop.flight();
    Computer computer = flight.computer();
    if (computer != null) {
      table.add(
          text("Computer"),
          text(
              "period %s s, delay %s"
                  .formatted(exact(computer.period()), print(computer.delay()))));
    }
    for (Sensor sensor : flight.sensors()) {
      table.add(
          text("Sensor of " + loop.plant().states().get(sensor.state())),
          text(numbers(sensor.numbers())));
    }
    for (Turbulence each : flight.turbulence()) {
      String words =
          "Dryden, %s: %s, period %s s"
              .formatted(each.axis().key(), numbers(each.numbers()), exact(each.period()));
      table.add(text("Turbulence " + each.name()), text(words));
    }
    flight
        .monitors()
        .forEach(each -> table.add(text("Monitor " + each.name()), code(print(each.expression()))));
  }

  private static String numbers(Map<String, Expression> numbers) {
    return numbers.entrySet().stream()
        .map(each -> each.getKey() + " " + print(each.getValue()))
        .collect(joining(", "));
  }

  private static void addUnlessZero(
      Table table, String label, List<String> names, List<Expression> values) {
    for (int i = 0; i < names.size(); i++) {
      if (!values.get(i).equals(Expression.of(0))) {
        table.add(text(label + names.get(i)), code(print(values.get(i))));
      }
    }
  }

  private static String quantity(Quantity quantity) {
    if (quantity instanceof Quantity.Fixed fixed) {
      return exact(fixed.value());
    }
    Quantity.Drawn drawn = (Quantity.Drawn) quantity;
    boolean truncated = Double.isFinite(drawn.low()) || Double.isFinite(drawn.high());
    return drawn.family().key()
        + drawn.arguments().stream().map(Figures::exact).collect(joining(", ", "(", ")"))
        + (truncated ? " within " + range(drawn.low(), drawn.high()) : "");
  }

  private static String range(double low, double high) {
    return low == -high ? "±" + exact(high) : exact(low) + " and " + exact(high);
  }
}
