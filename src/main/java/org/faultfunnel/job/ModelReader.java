package org.faultfunnel.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.model.Plant;

/** Reads {@code model}, inline or from a file of its own. */
final class ModelReader {
  private static final List<String> KEYS =
      List.of("name", "source", "states", "inputs", "outputs", "A", "B", "C");

  /** The names along one side of a matrix. */
  record Axis(String kind, List<String> names) {}

  private final InputFiles files;
  private final Scope scope;
  private final Names names;

  ModelReader(InputFiles files, Scope scope, Names names) {
    this.files = files;
    this.scope = scope;
    this.names = names;
  }

  Plant read(Value value) {
    Section model = new Section(value.isMapping() ? value : load(value)).allow("key", KEYS);
    Axis states = variables("state", model.required("states"));
    Axis inputs = variables("input", model.required("inputs"));
    Axis outputs = axis("output", model.required("outputs"));
    return new Plant(
        description(model, "name"),
        description(model, "source"),
        states.names(),
        inputs.names(),
        outputs.names(),
        matrix(model.required("A"), states, states, scope::constant),
        matrix(model.required("B"), states, inputs, scope::constant),
        matrix(model.required("C"), outputs, states, scope::constant));
  }

  static ExpressionMatrix matrix(
      Value value, Axis rows, Axis columns, Function<Value, Expression> reader) {
    List<List<Expression>> entries = new ArrayList<>();
    for (Value row : along(rows, value, "rows")) {
      // A comma within an expression splits it, and the halves say so better than their count.
      entries.add(row.items("a row in [ ]").stream().map(reader).toList());
      along(columns, row, "entries");
    }
    return new ExpressionMatrix(entries);
  }

  private static List<Value> along(Axis axis, Value value, String parts) {
    List<Value> items = value.items("a list of " + parts);
    if (items.size() != axis.names().size()) {
      throw value.refuse(
          "the number of %s is %s, but must be %s: one for each %s (%s)."
              .formatted(
                  parts,
                  items.size(),
                  axis.names().size(),
                  axis.kind(),
                  String.join(", ", axis.names())));
    }
    return items;
  }

  private Value load(Value value) {
    String path = value.text("the path of a model file, or the model itself");
    String location;
    byte[] content;
    try {
      location = files.resolve(value.location(), path);
      content = files.read(location);
    } catch (BadInputException e) {
      throw value.refuse(e.getMessage() + " A path is relative to the file that names it.");
    }
    return YamlFile.parse(TextDecoding.decode(content, location), location);
  }

  private Axis variables(String kind, Value value) {
    Axis axis = axis(kind, value);
    axis.names().forEach(name -> names.variable(name, kind, value));
    return axis;
  }

  private static Axis axis(String kind, Value value) {
    Map<String, String> distinct = new LinkedHashMap<>();
    for (Value item : value.oneOrMore("a list of one or more names")) {
      String name = Names.free(item.text("a name"), item);
      String earlier = distinct.put(Names.folded(name), name);
      if (earlier != null) {
        throw item.refuse(
            "the %s '%s' repeats '%s'; names must differ, and in more than letter case."
                .formatted(kind, name, earlier));
      }
    }
    return new Axis(kind, List.copyOf(distinct.values()));
  }

  private static String description(Section model, String key) {
    return model.optional(key).filter(v -> !v.isEmpty()).map(v -> v.text("text")).orElse("");
  }
}
