package org.faultfunnel.job.reader;

import static org.faultfunnel.job.yaml.YamlText.list;
import static org.faultfunnel.job.yaml.YamlText.number;
import static org.faultfunnel.job.yaml.YamlText.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.yaml.YamlText;
import org.faultfunnel.model.Controller;
import org.faultfunnel.model.CustomFault;
import org.faultfunnel.model.Event;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Funnel;
import org.faultfunnel.model.Job;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.Rate;
import org.faultfunnel.model.Requirement;
import org.faultfunnel.model.Sampling;
import org.faultfunnel.model.Severity;
import org.faultfunnel.model.Stops;
import org.faultfunnel.model.Weight;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Job} as one file that {@link JobReader} turns into an equal job. The model is inline and
 * the defaults are written out, so the file says all that a campaign depended on.
 */
public final class JobWriter {
  private static final String INDENT = "  ";

  private JobWriter() {}

  public static String toYaml(Job job) {
    Loop loop = job.loop();
    Plant plant = loop.plant();
    List<String> lines = new ArrayList<>();
    lines.add("format: " + JobReader.FORMAT);
    lines.add("name: " + text(job.name()));
    lines.add("duration: " + number(loop.duration()));
    // Only where it matters, since the text of a job without it is hashed in stored campaigns.
    if (loop.exposure() != Loop.DEFAULT_EXPOSURE
        || loop.faults().stream().anyMatch(fault -> fault.rate() != null)
        || job.requirements().stream().anyMatch(each -> each.severity() != null)) {
      lines.add("exposure: " + number(loop.exposure()));
    }
    nest(lines, "parameters", loop.parameters().stream().map(JobWriter::parameter).toList());
    nest(lines, "model", model(plant.asWritten()));
    nest(lines, "initial-state", perState(plant, loop.initialState()));
    nest(
        lines,
        "reference",
        named(plant.outputs(), loop.reference(), YamlText::expression, e -> true));
    nest(lines, "disturbance", perState(plant, loop.disturbance()));
    nest(lines, "controller", controller(loop.controller()));
    nest(
        lines,
        "limits",
        named(plant.inputs(), loop.stops(), JobWriter::stops, s -> !s.equals(Stops.NONE)));
    nest(lines, "faults", faults(loop));
    nest(lines, "common-causes", causes(loop));
    nest(lines, "mixing", loop.mixing() == null ? List.of() : rows(loop.mixing()));
    nest(
        lines,
        "sampling",
        List.of("runs: " + job.sampling().runs(), "seed: " + job.sampling().seed()));
    if (job.sampling().method() != Sampling.Method.RANDOM) {
      lines.add(INDENT + "method: " + job.sampling().method().key());
    }
    nest(
        lines,
        "requirements",
        job.requirements().stream().flatMap(JobWriter::requirement).toList());
    return String.join("\n", lines) + "\n";
  }

  private static Stream<String> requirement(Requirement requirement) {
    Severity severity = requirement.severity();
    return Stream.of(
        "- name: " + text(requirement.name()),
        INDENT + "holds: " + requirement.condition(),
        severity == null
            ? INDENT + "failure-probability: " + number(requirement.failureProbability())
            : INDENT + "severity: " + severity.key(),
        INDENT + "confidence: " + number(requirement.confidence()));
  }

  private static String parameter(Parameter parameter) {
    return text(parameter.name())
        + ": "
        + quantity(parameter.quantity(), ", nominal: " + number(parameter.nominal()));
  }

  private static String quantity(Quantity quantity, String options) {
    if (quantity instanceof Quantity.Fixed fixed) {
      return number(fixed.value());
    }
    Quantity.Drawn drawn = (Quantity.Drawn) quantity;
    String arguments =
        drawn.family() == Quantity.Family.EXPONENTIAL
            ? number(drawn.arguments().get(0))
            : list(drawn.arguments(), YamlText::number);
    String within =
        Double.isFinite(drawn.low()) || Double.isFinite(drawn.high())
            ? ", within: " + interval(drawn.low(), drawn.high())
            : "";
    return "{" + drawn.family().key() + ": " + arguments + within + options + "}";
  }

  private static List<String> model(Plant plant) {
    List<String> lines = new ArrayList<>();
    if (!plant.name().isEmpty()) {
      lines.add("name: " + text(plant.name()));
    }
    if (!plant.source().isEmpty()) {
      lines.add("source: " + text(plant.source()));
    }
    lines.add("states: " + list(plant.states(), YamlText::text));
    lines.add("inputs: " + list(plant.inputs(), YamlText::text));
    lines.add("outputs: " + list(plant.outputs(), YamlText::text));
    nest(lines, "A", rows(plant.a()));
    nest(lines, "B", rows(plant.b()));
    nest(lines, "C", rows(plant.c()));
    return lines;
  }

  private static List<String> controller(Controller controller) {
    List<String> lines = new ArrayList<>();
    if (controller.weight() instanceof Weight.Matrix matrix) {
      nest(lines, "weight", rows(matrix.entries()));
    } else {
      lines.add("weight: " + ((Weight.Rule) controller.weight()).key());
    }
    lines.add("weight-scale: " + number(controller.weightScale()));
    lines.add("gain-limit: " + number(controller.gainLimit()));
    nest(lines, "funnels", controller.funnels().stream().map(JobWriter::funnel).toList());
    return lines;
  }

  private static String funnel(Funnel funnel) {
    return (funnel.isRadius() ? "- radius: " : "- phi: ")
        + YamlText.expression(funnel.expression());
  }

  private static String stops(Stops stops) {
    return stops.low() == -stops.high()
        ? number(stops.high())
        : interval(stops.low(), stops.high());
  }

  private static List<String> faults(Loop loop) {
    List<String> inputs = loop.plant().inputs();
    List<String> lines = new ArrayList<>();
    for (Fault fault : loop.faults()) {
      if (fault.cause() == null) {
        startFault(lines, null, fault.name(), inputs.get(fault.actuator()), fault.type().key());
        addChance(lines, fault);
        fault.type().fields().forEach(field -> lines.add(field(fault, field)));
      }
    }
    for (CustomFault fault : loop.customFaults()) {
      startFault(lines, null, fault.name(), inputs.get(fault.actuator()), FaultReader.CUSTOM);
      lines.add(INDENT + "gain: " + YamlText.expression(fault.gain()));
      lines.add(INDENT + "adds: " + YamlText.expression(fault.adds()));
    }
    return lines;
  }

  private static List<String> causes(Loop loop) {
    List<String> lines = new ArrayList<>();
    for (Event event : Event.of(loop)) {
      Fault first = event.faults().get(0);
      if (first.cause() == null) {
        continue;
      }
      lines.add("- name: " + text(event.name()));
      addChance(lines, first);
      lines.add(field(first, FaultField.TIME));
      List<String> members = new ArrayList<>();
      for (Fault fault : event.faults()) {
        String actuator = loop.plant().inputs().get(fault.actuator());
        startFault(members, event.name(), fault.name(), actuator, fault.type().key());
        fault.type().fields().stream()
            .filter(field -> field != FaultField.TIME)
            .forEach(field -> members.add(field(fault, field)));
      }
      lines.add(INDENT + "faults:");
      members.forEach(line -> lines.add(INDENT + INDENT + line));
    }
    return lines;
  }

  private static void addChance(List<String> lines, Fault fault) {
    Rate rate = fault.rate();
    if (rate == null) {
      lines.add(INDENT + "probability: " + number(fault.probability()));
      return;
    }
    lines.add(INDENT + "rate: " + number(rate.perHour()));
    Double exposure = rate.ownExposure();
    if (exposure != null) {
      lines.add(INDENT + "exposure: " + number(exposure));
    }
  }

  private static String field(Fault fault, FaultField field) {
    return INDENT + field.key() + ": " + quantity(fault.field(field), "");
  }

  private static void startFault(
      List<String> lines, @Nullable String cause, String name, String actuator, String type) {
    lines.add("- actuator: " + text(actuator));
    lines.add(INDENT + "type: " + type);
    if (!name.equals(FaultReader.defaultName(cause, actuator, type))) {
      lines.add(INDENT + "name: " + text(name));
    }
  }

  private static List<String> perState(Plant plant, List<Expression> expressions) {
    return named(
        plant.states(), expressions, YamlText::expression, e -> !e.equals(Expression.of(0)));
  }

  private static <T> List<String> named(
      List<String> names, List<T> values, Function<T, String> spelling, Predicate<T> needed) {
    return IntStream.range(0, names.size())
        .filter(i -> needed.test(values.get(i)))
        .mapToObj(i -> text(names.get(i)) + ": " + spelling.apply(values.get(i)))
        .toList();
  }

  private static List<String> rows(ExpressionMatrix matrix) {
    return matrix.rows().stream().map(row -> "- " + list(row, YamlText::entry)).toList();
  }

  private static String interval(double low, double high) {
    return list(List.of(low, high), YamlText::number);
  }

  /** Adds the key with its content indented below it, unless there is no content. */
  private static void nest(List<String> lines, String key, List<String> content) {
    if (!content.isEmpty()) {
      lines.add(key + ":");
      content.forEach(line -> lines.add(INDENT + line));
    }
  }
}
