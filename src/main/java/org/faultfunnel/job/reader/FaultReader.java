package org.faultfunnel.job.reader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.Limit;
import org.faultfunnel.job.scope.DeclaredNames;
import org.faultfunnel.job.scope.ExpressionScope;
import org.faultfunnel.job.scope.JobKeys;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.CustomFault;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.FaultTarget;
import org.faultfunnel.model.FaultType;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.Rate;
import org.faultfunnel.model.flight.FlightParts;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code faults} and {@code common-causes}. A list of actuators or sensors gives one fault
 * for each.
 */
final class FaultReader {
  private static final List<String> TYPES =
      Stream.concat(
              Arrays.stream(FaultType.values()).map(FaultType::key), Stream.of(JobKeys.CUSTOM))
          .toList();

  private static final List<String> CAUSE_KEYS =
      List.of("name", "probability", "rate", "exposure", "time", "faults");

  /** The name of one fault, and what it acts on. */
  private record Named(String name, FaultTarget target) {}

  /** What the faults of one common cause share. */
  private record CommonCause(String name, Occurrence occurrence, Quantity time) {}

  private final Plant plant;
  private final FlightParts flight;
  private final double exposure;
  private final ExpressionScope scope;
  private final DeclaredNames names;
  private final Map<String, YamlValue> declared = new HashMap<>();
  private final Map<String, YamlValue> causes = new HashMap<>();
  private final List<Fault> faults = new ArrayList<>();
  private final List<CustomFault> customFaults = new ArrayList<>();

  FaultReader(
      Plant plant,
      FlightParts flight,
      ExpressionScope scope,
      DeclaredNames names,
      double exposure) {
    this.exposure = exposure;
    this.plant = plant;
    this.flight = flight;
    this.scope = scope;
    this.names = names;
  }

  void read(YamlValue list) {
    read(list, null);
  }

  void readCauses(YamlValue list) {
    for (YamlValue value : list.items("a list of common causes, each starting with '- '")) {
      YamlSection entry = new YamlSection(value).allow("key", CAUSE_KEYS);
      YamlValue given = entry.required("name");
      String name = DeclaredNames.wellFormed(given.text("a name"), given);
      YamlValue earlier = causes.containsKey(name) ? causes.get(name) : declared.get(name);
      if (earlier != null) {
        throw nameIsTaken(name, given, earlier);
      }
      causes.put(name, value);
      // A column of this name would get the same random numbers as the cause's time.
      names.column(name + "_" + FaultField.TIME.key(), "common cause's time", value);
      Quantity time = QuantityReader.field(entry.required("time"), FaultField.TIME.range());
      int before = faults.size();
      read(entry.required("faults"), new CommonCause(name, Occurrence.read(entry, exposure), time));
      if (faults.size() == before) {
        throw entry.required("faults").refuse("a common cause needs at least one fault; add one.");
      }
    }
  }

  private void read(YamlValue list, @Nullable CommonCause cause) {
    for (YamlValue value : list.items("a list of faults, each starting with '- '")) {
      YamlSection entry = new YamlSection(value);
      if (cause != null) {
        String reason =
            "a common cause decides whether and when its faults occur; move '%s' there.";
        Occurrence.KEYS.forEach(key -> entry.forbid(key, reason.formatted(key)));
        entry.forbid("time", reason.formatted("time"));
      }
      if (!entry.has("type")) {
        entry.allow("key", keys(Arrays.asList(FaultField.values()), "gain", "adds"));
      }
      String type = entry.required("type").choice("fault type", TYPES);
      if (!type.equals(JobKeys.CUSTOM)) {
        readBuiltIn(value, entry, FaultType.valueOf(type.toUpperCase(Locale.ROOT)), cause);
      } else if (cause == null) {
        readCustom(value, entry);
      } else {
        entry.forbid(
            "type", "a custom fault always occurs, so no cause sets it off; use another type.");
      }
    }
  }

  List<Fault> faults() {
    return faults;
  }

  List<CustomFault> customFaults() {
    return customFaults;
  }

  private void readBuiltIn(
      YamlValue value, YamlSection entry, FaultType type, @Nullable CommonCause cause) {
    entry.allow("key", keys(type.fields()));
    Occurrence occurrence = cause == null ? Occurrence.read(entry, exposure) : cause.occurrence();
    double probability = occurrence.probability();
    Rate rate = occurrence.rate();
    String causeName = cause == null ? null : cause.name();
    Map<FaultField, Quantity> fields = new EnumMap<>(FaultField.class);
    for (FaultField field : type.fields()) {
      if (cause != null && field == FaultField.TIME) {
        fields.put(field, cause.time());
      } else if (field == FaultField.SHARPNESS && !entry.has(field.key())) {
        fields.put(field, new Quantity.Fixed(type.defaultSharpness()));
      } else {
        fields.put(field, QuantityReader.field(entry.required(field.key()), field.range()));
      }
    }
    for (Named each : targets(value, entry, type.key(), causeName)) {
      if (type.stage() == FaultType.Stage.SERVO_RATE) {
        requireServo(entry.required("type"), each.target());
      }
      Fault fault =
          new Fault(each.name(), each.target(), type, probability, fields, rate, causeName);
      type.fields().forEach(field -> names.column(fault.column(field), "fault column", value));
      faults.add(fault);
    }
  }

  private void requireServo(YamlValue type, FaultTarget target) {
    if (!target.isActuator()) {
      throw type.refuse(
          "%s acts on a servo, so no sensor can have it. Use another type, or give the sensor a 'lag'.",
          type);
    }
    if (flight.servo(target.index()).isEmpty()) {
      String input = target.name(plant);
      throw type.refuse(
          "%s needs a servo, and '%s' has none. Add one under 'servos', such as {actuator: %s, lag: 0.05}.",
          type, input, input);
    }
  }

  private void readCustom(YamlValue value, YamlSection entry) {
    String reason =
        "a custom fault always occurs. Remove '%s', or switch the fault with a parameter such as"
            + " {choice: [0, 1]}.";
    Occurrence.KEYS.forEach(key -> entry.forbid(key, reason.formatted(key)));
    entry.allow("key", List.of("actuator", "sensor", "type", "name", "gain", "adds"));
    if (scope.isDeclared(CustomFault.SIGNAL)) {
      throw value.refuse(
          "in a custom fault 'u' is the command, so rename the parameter or signal 'u'.");
    }
    List<String> signals = List.of(CustomFault.SIGNAL);
    Expression gain = entry.read("gain", scope::ofTime, Expression.of(1));
    Expression adds = entry.read("adds", v -> scope.ofSignals(v, signals), Expression.of(0));
    for (Named each : targets(value, entry, JobKeys.CUSTOM, null)) {
      customFaults.add(new CustomFault(each.name(), each.target(), gain, adds));
    }
  }

  private List<Named> targets(
      YamlValue value, YamlSection entry, String type, @Nullable String cause) {
    if (entry.has("actuator")) {
      entry.forbid("sensor", "a fault acts on an 'actuator' or on a 'sensor'; keep one of them.");
    }
    FaultTarget.Kind kind =
        entry.has("sensor") ? FaultTarget.Kind.SENSOR : FaultTarget.Kind.ACTUATOR;
    List<String> allowed = kind.names(plant);
    YamlValue written = entry.required(kind.key());
    Optional<String> given =
        entry.optional("name").map(v -> DeclaredNames.wellFormed(v.text("a name"), v));
    Map<String, Named> targets = new LinkedHashMap<>();
    String wanted =
        kind == FaultTarget.Kind.SENSOR
            ? "a state, or a list of states"
            : "an input, or a list of inputs";
    for (YamlValue item : written.oneOrMore(wanted)) {
      String target = item.choice(kind.key(), allowed);
      String name =
          given.isPresent() && !written.isList()
              ? given.get()
              : JobKeys.defaultName(cause, target, given.orElse(type));
      if (targets.put(target, new Named(name, new FaultTarget(kind, allowed.indexOf(target))))
          != null) {
        throw item.refuse(item + " is listed twice; keep one.");
      }
      YamlValue namesake = causes.get(name);
      if (namesake != null) {
        throw nameIsTaken(name, value, namesake);
      }
      YamlValue earlier = declared.put(name, value);
      Limit.FAULTS.check(declared.size(), value.position());
      if (earlier != null) {
        throw value.refuse(
            "the fault in line %s is also called '%s'; give each its own 'name'.",
            earlier.line(), name);
      }
    }
    return List.copyOf(targets.values());
  }

  private static BadInputException nameIsTaken(String name, YamlValue value, YamlValue earlier) {
    return value.refuse(
        "the fault or common cause in line %s is also called '%s'; give each its own 'name'.",
        earlier.line(), name);
  }

  private static List<String> keys(List<FaultField> fields, String... others) {
    List<String> keys = new ArrayList<>(List.of("actuator", "sensor", "type", "name"));
    keys.addAll(Occurrence.KEYS);
    fields.forEach(field -> keys.add(field.key()));
    keys.addAll(List.of(others));
    return keys;
  }
}
