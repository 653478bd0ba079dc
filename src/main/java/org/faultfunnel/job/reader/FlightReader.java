package org.faultfunnel.job.reader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.Limit;
import org.faultfunnel.job.scope.DeclaredNames;
import org.faultfunnel.job.scope.ExpressionScope;
import org.faultfunnel.job.scope.OutputNames;
import org.faultfunnel.job.yaml.SyntheticValues;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.NumberRange;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.flight.Computer;
import org.faultfunnel.model.flight.FlightParts;
import org.faultfunnel.model.flight.Monitor;
import org.faultfunnel.model.flight.Sensor;
import org.faultfunnel.model.flight.Servo;
import org.faultfunnel.model.flight.Turbulence;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.text.Figures;

/**
 * Reads {@code servos}, {@code computer}, {@code sensors}, {@code turbulence}, {@code signals} and
 * {@code monitors}.
 */
final class FlightReader {
  private FlightReader() {}

  /** Also declares the signals, so that the model and all later expressions may use them. */
  static List<Turbulence> turbulenceAndSignals(
      YamlSection job, ExpressionScope scope, DeclaredNames names) {
    List<Turbulence> turbulence = new ArrayList<>();
    for (Map.Entry<String, YamlValue> entry : job.section("turbulence").entries().entrySet()) {
      Limit.STREAMS.check(turbulence.size() + 1L, entry.getValue().position());
      names.variable(entry.getKey(), "turbulence", entry.getValue());
      turbulence.add(turbulence(entry.getKey(), entry.getValue(), scope));
    }
    List<String> winds = turbulence.stream().map(Turbulence::name).toList();
    int count = 0;
    for (Map.Entry<String, YamlValue> entry : job.section("signals").entries().entrySet()) {
      Limit.SIGNALS.check(++count, entry.getValue().position());
      names.variable(entry.getKey(), "signal", entry.getValue());
      scope.define(entry.getKey(), scope.ofSignals(entry.getValue(), winds));
    }
    return turbulence;
  }

  static FlightParts read(
      YamlSection job,
      Plant plant,
      List<Turbulence> turbulence,
      ExpressionScope scope,
      OutputNames outputs,
      DeclaredNames names) {
    Computer computer = job.optional("computer").map(value -> computer(value, scope)).orElse(null);
    List<String> winds = turbulence.stream().map(Turbulence::name).toList();
    FlightParts parts =
        new FlightParts(
            job.read("servos", list -> servos(list, plant, scope), List.of()),
            computer,
            job.read(
                "sensors",
                list -> sensors(list, plant, scope, computer != null, winds.size()),
                List.of()),
            turbulence,
            monitors(job.section("monitors"), plant, outputs, winds));
    if (parts.isNoisy()) {
      names.column(
          ScenarioLayout.NOISE_SEED,
          "column",
          job.required(winds.isEmpty() ? "sensors" : "turbulence"));
    }
    return parts;
  }

  private static Computer computer(YamlValue value, ExpressionScope scope) {
    YamlSection section = new YamlSection(value).allow("key", List.of("period", "delay"));
    double period = period(section.required("period"), scope.duration());
    double longest = new Computer(period, Expression.of(0)).longestDelay();
    String allowed =
        "from 0 to %s s, which is %s periods"
            .formatted(Figures.asInJob(longest), Computer.MOST_PERIODS_OF_DELAY);
    return new Computer(
        period,
        section.read(
            "delay",
            v -> scope.constant(v, delay -> delay >= 0 && delay < longest, "a delay " + allowed),
            Expression.of(0)));
  }

  private static double period(YamlValue value, double duration) {
    double period = value.number(NumberRange.POSITIVE);
    Limit.TICKS.check(Math.round(duration / period), value.position());
    return period;
  }

  private static List<Servo> servos(YamlValue list, Plant plant, ExpressionScope scope) {
    List<Servo> servos = new ArrayList<>();
    Map<Integer, YamlValue> given = new HashMap<>();
    Function<YamlValue, Expression> positive = value -> scope.constant(value, NumberRange.POSITIVE);
    for (YamlValue value : list.items("a list of servos, each starting with '- '")) {
      YamlSection entry =
          new YamlSection(value)
              .allow("key", List.of("actuator", "lag", "frequency", "damping", "rate-limit"));
      if (entry.has("lag") == (entry.has("frequency") || entry.has("damping"))) {
        throw value.refuse(
            "a servo takes either 'lag' in seconds, or 'frequency' in rad/s with 'damping'.");
      }
      Servo.Response response =
          entry.has("lag")
              ? new Servo.FirstOrder(positive.apply(entry.required("lag")))
              : new Servo.SecondOrder(
                  positive.apply(entry.required("frequency")),
                  positive.apply(entry.required("damping")));
      Expression rateLimit = entry.optional("rate-limit").map(positive).orElse(null);
      for (int input : targets(entry, "actuator", plant.inputs(), "servo", given)) {
        servos.add(new Servo(input, response, rateLimit));
      }
    }
    return servos;
  }

  private static List<Sensor> sensors(
      YamlValue list, Plant plant, ExpressionScope scope, boolean hasComputer, int otherStreams) {
    List<Sensor> sensors = new ArrayList<>();
    Map<Integer, YamlValue> given = new HashMap<>();
    for (YamlValue value : list.items("a list of sensors, each starting with '- '")) {
      YamlSection entry =
          new YamlSection(value).allow("key", List.of("state", "lag", "bias", "noise"));
      if (!hasComputer) {
        entry.forbid(
            "noise",
            "noise is drawn at each tick, so it needs a computer. Add one, such as 'computer: {period: 0.02}', or remove 'noise'.");
      }
      List<Integer> states = targets(entry, "state", plant.states(), "sensor", given);
      if (entry.entries().size() == 1) {
        throw value.refuse(
            "this sensor would be perfect. Give it 'lag', 'bias' or 'noise', or remove it.");
      }
      Expression lag =
          entry.optional("lag").map(v -> scope.constant(v, NumberRange.POSITIVE)).orElse(null);
      Expression bias =
          entry.optional("bias").map(v -> scope.constant(v, NumberRange.ANY)).orElse(null);
      Expression noise =
          entry
              .optional("noise")
              .map(v -> scope.constant(v, NumberRange.NOT_NEGATIVE))
              .orElse(null);
      states.forEach(state -> sensors.add(new Sensor(state, lag, bias, noise)));
      Limit.STREAMS.check(
          otherStreams + sensors.stream().filter(each -> each.noise() != null).count(),
          value.position());
    }
    return sensors;
  }

  /**
   * The indices of the inputs or states under this key. None may be among those that are {@code
   * given}.
   */
  private static List<Integer> targets(
      YamlSection entry,
      String key,
      List<String> names,
      String part,
      Map<Integer, YamlValue> given) {
    List<Integer> indices = new ArrayList<>();
    for (YamlValue item : entry.required(key).oneOrMore("a name, or a list of names")) {
      int index = names.indexOf(item.choice(key, names));
      YamlValue earlier = given.put(index, item);
      if (earlier != null) {
        throw item.refuse("%s already has a %s in line %s; keep one.", item, part, earlier.line());
      }
      indices.add(index);
    }
    return indices;
  }

  private static Turbulence turbulence(String name, YamlValue value, ExpressionScope scope) {
    YamlSection entry =
        new YamlSection(value)
            .allow("key", List.of("axis", "sigma", "length", "airspeed", "period"));
    YamlValue period =
        entry
            .optional("period")
            .orElse(SyntheticValues.text(value, Figures.exact(Turbulence.DEFAULT_PERIOD)));
    return new Turbulence(
        name,
        entry.required("axis").choice("axis", Turbulence.Direction.values()),
        scope.constant(entry.required("sigma"), NumberRange.NOT_NEGATIVE),
        scope.constant(entry.required("length"), NumberRange.POSITIVE),
        scope.constant(entry.required("airspeed"), NumberRange.POSITIVE),
        period(period, scope.duration()));
  }

  private static List<Monitor> monitors(
      YamlSection section, Plant plant, OutputNames outputs, List<String> turbulence) {
    List<String> signals = new ArrayList<>(plant.states());
    signals.addAll(plant.inputs());
    signals.addAll(turbulence);
    signals.addAll(Monitor.references(plant.outputs()));
    plant.definitions().forEach(definition -> signals.add(definition.name()));
    List<Monitor> monitors = new ArrayList<>();
    Map<String, String> distinct = new HashMap<>();
    for (Map.Entry<String, YamlValue> entry : section.entries().entrySet()) {
      YamlValue value = entry.getValue();
      Limit.MONITORS.check(monitors.size() + 1L, value.position());
      String name = DeclaredNames.wellFormed(entry.getKey(), value);
      DeclaredNames.addDistinct(distinct, "monitor", name, value);
      monitors.add(new Monitor(name, outputs.read(value, signals, plant.definitions())));
    }
    return monitors;
  }
}
