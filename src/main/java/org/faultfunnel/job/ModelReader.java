package org.faultfunnel.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.model.Plant;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Reads {@code model}, inline or from a file of its own. */
final class ModelReader {
  private static final List<String> KEYS =
      List.of("name", "source", "states", "inputs", "outputs", "A", "B", "C", "D");

  static final String NO_FEEDTHROUGH =
      "D must be zero: the controller is made for y = C x. Choose outputs that no input feeds"
          + " directly, or add the actuators' lag as states.";

  /** The names along one side of a matrix. */
  record Axis(String kind, List<String> names) {}

  private final InputFiles files;
  private final MatrixFiles matrixFiles;
  private final Scope scope;
  private final Names names;

  ModelReader(InputFiles files, Scope scope, Names names) {
    this.files = files;
    this.matrixFiles = new MatrixFiles(files);
    this.scope = scope;
    this.names = names;
  }

  Plant read(Value value) {
    Section model = new Section(value.isMapping() ? value : load(value)).allow("key", KEYS);
    Axis states = variables("state", model.required("states"), Limit.STATES);
    Axis inputs = variables("input", model.required("inputs"), Limit.INPUTS);
    Axis outputs = axis("output", model.required("outputs"), Limit.OUTPUTS);
    Plant plant =
        new Plant(
            description(model, "name"),
            description(model, "source"),
            states.names(),
            inputs.names(),
            outputs.names(),
            matrix(model, "A", states, states),
            matrix(model, "B", states, inputs),
            matrix(model, "C", outputs, states));
    checkFeedthrough(model, outputs, inputs);
    return plant;
  }

  private void checkFeedthrough(Section model, Axis outputs, Axis inputs) {
    if (model.optional("D").isEmpty()) {
      matrixFiles.checkFeedthrough(model.required("C"));
      return;
    }
    Value d = model.required("D");
    boolean isZero =
        (d.node() instanceof ScalarNode scalar && scalar.getValue().matches("[-+]?[\\d.]+"))
            ? d.number() == 0
            : matrix(model, "D", outputs, inputs).rows().stream()
                .flatMap(List::stream)
                .allMatch(entry -> entry.names().isEmpty() && entry.evaluate(name -> 0) == 0);
    if (!isZero) {
      throw d.refuse(NO_FEEDTHROUGH);
    }
  }

  private ExpressionMatrix matrix(Section model, String key, Axis rows, Axis columns) {
    Value value = model.required(key);
    if (!value.isList() && !value.isEmpty() && MatlabLiteral.rows(value).isEmpty()) {
      value = asLists(value, matrixFiles.read(key, value, rows, columns));
    }
    return matrix(value, rows, columns, scope::constant);
  }

  static ExpressionMatrix matrix(
      Value written, Axis rows, Axis columns, Function<Value, Expression> reader) {
    Value value = MatlabLiteral.rows(written).map(text -> asLists(written, text)).orElse(written);
    List<List<Expression>> entries = new ArrayList<>();
    for (Value row : along(rows, value, "rows")) {
      // A comma within an expression splits it, and the halves say so better than their count.
      entries.add(row.items("a row in [ ]").stream().map(reader).toList());
      along(columns, row, "entries");
    }
    return new ExpressionMatrix(entries);
  }

  /** The entries as if they stood at the place as lists, so that one reader checks every form. */
  private static Value asLists(Value place, List<List<String>> rows) {
    Optional<Mark> mark = place.node().getStartMark();
    Function<String, Node> scalar =
        text -> new ScalarNode(Tag.STR, true, text, ScalarStyle.PLAIN, mark, mark);
    Function<List<Node>, Node> list =
        items -> new SequenceNode(Tag.SEQ, true, items, FlowStyle.FLOW, mark, mark);
    Node lists =
        list.apply(
            rows.stream().map(row -> list.apply(row.stream().map(scalar).toList())).toList());
    return new Value(place.location(), place.line(), place.path(), lists);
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
    if (path.toLowerCase(Locale.ROOT).matches(".*\\.(mat|csv)")) {
      throw value.refuse(
          "this file cannot name the states, inputs and outputs. List them under 'model', and"
              + " give the file for each matrix, as in 'A: %s'.".formatted(path));
    }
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

  private Axis variables(String kind, Value value, Limit limit) {
    Axis axis = axis(kind, value, limit);
    axis.names().forEach(name -> names.variable(name, kind, value));
    return axis;
  }

  private static Axis axis(String kind, Value value, Limit limit) {
    Map<String, String> distinct = new LinkedHashMap<>();
    for (Value item : value.oneOrMore("a list of one or more names")) {
      limit.check(distinct.size() + 1L, value);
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
