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
import java.util.function.Function;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.Limit;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.CustomFault;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.FaultType;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.Rate;
import org.jspecify.annotations.Nullable;

/** Reads {@code faults} and {@code common-causes}. A list of actuators gives one fault for each. */
final class FaultReader {
  static final String CUSTOM = "custom";

  private static final List<String> TYPES =
      Stream.concat(Arrays.stream(FaultType.values()).map(FaultType::key), Stream.of(CUSTOM))
          .toList();

  private static final List<String> CAUSE_KEYS =
      List.of("name", "probability", "rate", "exposure", "time", "faults");

  /** The name of one fault, and the index of its actuator. */
  private record Target(String name, int actuator) {}

  /** What the faults of one common cause share. */
  private record CommonCause(String name, Occurrence occurrence, Quantity time) {}

  private final List<String> inputs;
  private final double exposure;
  private final ExpressionScope scope;
  private final DeclaredNames names;
  private final Map<String, YamlValue> declared = new HashMap<>();
  private final Map<String, YamlValue> causes = new HashMap<>();
  private final List<Fault> faults = new ArrayList<>();
  private final List<CustomFault> customFaults = new ArrayList<>();

  FaultReader(List<String> inputs, ExpressionScope scope, DeclaredNames names, double exposure) {
    this.exposure = exposure;
    this.inputs = inputs;
    this.scope = scope;
    this.names = names;
  }

  static String defaultName(@Nullable String cause, String actuator, String type) {
    return (cause == null ? "" : cause + "_") + actuator + "_" + type;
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
      String type = entry.required("type").choice("fault type", TYPES, Function.identity());
      if (!type.equals(CUSTOM)) {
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
    for (Target target : targets(value, entry, type.key(), causeName)) {
      Fault fault =
          new Fault(target.name(), target.actuator(), type, probability, fields, rate, causeName);
      type.fields().forEach(field -> names.column(fault.column(field), "fault column", value));
      faults.add(fault);
    }
  }

  private void readCustom(YamlValue value, YamlSection entry) {
    String reason =
        "a custom fault always occurs. Remove '%s', or switch the fault with a parameter such as"
            + " {choice: [0, 1]}.";
    Occurrence.KEYS.forEach(key -> entry.forbid(key, reason.formatted(key)));
    entry.allow("key", List.of("actuator", "type", "name", "gain", "adds"));
    if (scope.isParameter(CustomFault.SIGNAL)) {
      throw value.refuse("in a custom fault 'u' is the command, so rename the parameter 'u'.");
    }
    List<String> signals = List.of(CustomFault.SIGNAL);
    Expression gain = entry.read("gain", scope::ofTime, Expression.of(1));
    Expression adds = entry.read("adds", v -> scope.ofSignals(v, signals), Expression.of(0));
    for (Target target : targets(value, entry, CUSTOM, null)) {
      customFaults.add(new CustomFault(target.name(), target.actuator(), gain, adds));
    }
  }

  private List<Target> targets(
      YamlValue value, YamlSection entry, String type, @Nullable String cause) {
    YamlValue actuators = entry.required("actuator");
    Optional<String> given =
        entry.optional("name").map(v -> DeclaredNames.wellFormed(v.text("a name"), v));
    Map<String, Target> targets = new LinkedHashMap<>();
    for (YamlValue item : actuators.oneOrMore("an input, or a list of inputs")) {
      String actuator = item.choice("actuator", inputs, Function.identity());
      String name =
          given.isPresent() && !actuators.isList()
              ? given.get()
              : defaultName(cause, actuator, given.orElse(type));
      if (targets.put(actuator, new Target(name, inputs.indexOf(actuator))) != null) {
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
    List<String> keys = new ArrayList<>(List.of("actuator", "type", "name"));
    keys.addAll(Occurrence.KEYS);
    fields.forEach(field -> keys.add(field.key()));
    keys.addAll(List.of(others));
    return keys;
  }
}
