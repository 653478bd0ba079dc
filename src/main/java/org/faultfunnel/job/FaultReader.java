package org.faultfunnel.job;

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
import org.faultfunnel.model.CustomFault;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.FaultType;
import org.faultfunnel.model.Quantity;

/** Reads {@code faults}. An entry with a list of actuators gives one fault for each. */
final class FaultReader {
  static final String CUSTOM = "custom";

  private static final List<String> TYPES =
      Stream.concat(Arrays.stream(FaultType.values()).map(FaultType::key), Stream.of(CUSTOM))
          .toList();

  /** The name of one fault, and the index of its actuator. */
  private record Target(String name, int actuator) {}

  private final List<String> inputs;
  private final Scope scope;
  private final Names names;
  private final Map<String, Value> declared = new HashMap<>();
  private final List<Fault> faults = new ArrayList<>();
  private final List<CustomFault> customFaults = new ArrayList<>();

  FaultReader(List<String> inputs, Scope scope, Names names) {
    this.inputs = inputs;
    this.scope = scope;
    this.names = names;
  }

  static String defaultName(String actuator, String type) {
    return actuator + "_" + type;
  }

  void read(Value list) {
    for (Value value : list.items("a list of faults, each starting with '- '")) {
      Section entry = new Section(value).unsupported("rate");
      if (entry.optional("type").isEmpty()) {
        entry.allow("key", keys(Arrays.asList(FaultField.values()), "gain", "adds"));
      }
      String type = entry.required("type").choice("fault type", TYPES, Function.identity());
      if (type.equals(CUSTOM)) {
        readCustom(value, entry);
      } else {
        readBuiltIn(value, entry, FaultType.valueOf(type.toUpperCase(Locale.ROOT)));
      }
    }
  }

  List<Fault> faults() {
    return faults;
  }

  List<CustomFault> customFaults() {
    return customFaults;
  }

  private void readBuiltIn(Value value, Section entry, FaultType type) {
    entry.allow("key", keys(type.fields()));
    double probability =
        entry.optional("probability").map(v -> v.number(Range.FRACTION)).orElse(1.0);
    Map<FaultField, Quantity> fields = new EnumMap<>(FaultField.class);
    for (FaultField field : type.fields()) {
      fields.put(
          field,
          field == FaultField.SHARPNESS && entry.optional(field.key()).isEmpty()
              ? new Quantity.Fixed(type.defaultSharpness())
              : QuantityReader.field(entry.required(field.key()), Range.of(field)));
    }
    for (Target target : targets(value, entry, type.key())) {
      Fault fault = new Fault(target.name(), target.actuator(), type, probability, fields);
      type.fields().forEach(field -> names.column(fault.column(field), "fault column", value));
      faults.add(fault);
    }
  }

  private void readCustom(Value value, Section entry) {
    if (entry.optional("probability").isPresent()) {
      throw entry
          .required("probability")
          .refuse(
              "a custom fault always occurs. Remove 'probability', or switch the fault with a"
                  + " parameter such as {choice: [0, 1]}.");
    }
    entry.allow("key", List.of("actuator", "type", "name", "gain", "adds"));
    if (scope.isParameter(CustomFault.SIGNAL)) {
      throw value.refuse("in a custom fault 'u' is the command, so rename the parameter 'u'.");
    }
    Expression gain = entry.optional("gain").map(scope::ofTime).orElse(Expression.of(1));
    Expression adds =
        entry
            .optional("adds")
            .map(v -> scope.ofSignals(v, List.of(CustomFault.SIGNAL)))
            .orElse(Expression.of(0));
    for (Target target : targets(value, entry, CUSTOM)) {
      customFaults.add(new CustomFault(target.name(), target.actuator(), gain, adds));
    }
  }

  private List<Target> targets(Value value, Section entry, String type) {
    Value actuators = entry.required("actuator");
    Optional<String> given = entry.optional("name").map(v -> Names.wellFormed(v.text("a name"), v));
    Map<String, Target> targets = new LinkedHashMap<>();
    for (Value item : actuators.oneOrMore("an input, or a list of inputs")) {
      String actuator = item.choice("actuator", inputs, Function.identity());
      String name =
          given.isPresent() && !actuators.isList()
              ? given.get()
              : defaultName(actuator, given.orElse(type));
      if (targets.put(actuator, new Target(name, inputs.indexOf(actuator))) != null) {
        throw item.refuse(item + " is listed twice; keep one.");
      }
      Value earlier = declared.put(name, value);
      Limit.FAULTS.check(declared.size(), value);
      if (earlier != null) {
        throw value.refuse(
            "the fault in line %s is also called '%s'; give each its own 'name'."
                .formatted(earlier.line(), name));
      }
    }
    return List.copyOf(targets.values());
  }

  private static List<String> keys(List<FaultField> fields, String... others) {
    List<String> keys = new ArrayList<>(List.of("actuator", "type", "name", "probability"));
    fields.forEach(field -> keys.add(field.key()));
    keys.addAll(List.of(others));
    return keys;
  }
}
