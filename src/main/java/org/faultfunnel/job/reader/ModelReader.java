package org.faultfunnel.job.reader;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.job.Limit;
import org.faultfunnel.job.TextDecoding;
import org.faultfunnel.job.matrix.Descriptor;
import org.faultfunnel.job.matrix.MatlabLiteral;
import org.faultfunnel.job.matrix.MatrixAxis;
import org.faultfunnel.job.matrix.MatrixFiles;
import org.faultfunnel.job.matrix.ModelSources;
import org.faultfunnel.job.matrix.SiblingCheck;
import org.faultfunnel.job.scope.DeclaredNames;
import org.faultfunnel.job.scope.ExpressionScope;
import org.faultfunnel.job.scope.Factors;
import org.faultfunnel.job.yaml.SyntheticValues;
import org.faultfunnel.job.yaml.YamlFile;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.Definition;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.model.Plant;

/** Reads {@code model}, inline or from a file of its own. */
public final class ModelReader {
  private static final List<String> OF_ANY =
      List.of(
          "name",
          "source",
          "states",
          "inputs",
          "outputs",
          "input-trim",
          "defaults",
          "tables",
          "units");
  private static final List<String> OF_MATRICES =
      List.of("file", "variable", "A", "B", "C", "D", "E", "ignore", "factors");
  private static final List<String> OF_FORMULAS = List.of("definitions", "dynamics");

  private final InputFiles files;
  private final ExpressionScope scope;
  private final DeclaredNames names;

  ModelReader(InputFiles files, ExpressionScope scope, DeclaredNames names) {
    this.files = files;
    this.scope = scope;
    this.names = names;
  }

  /** The model's keys, wherever they stand. */
  public static YamlSection open(YamlValue value, InputFiles files) {
    YamlSection model = new YamlSection(value.isMapping() ? value : load(value, files));
    model.optional("variable").ifPresent(MatrixFiles::refuseSplitIndex);
    return model.allow(
        "key", Stream.of(OF_ANY, OF_MATRICES, OF_FORMULAS).flatMap(List::stream).toList());
  }

  Plant read(YamlSection model, List<String> turbulence) {
    if (model.has("dynamics")) {
      OF_MATRICES.forEach(
          key ->
              model.forbid(
                  key,
                  "this belongs to a model of matrices, and 'dynamics' to one of formulas; keep one kind."));
      return ofFormulas(model, turbulence);
    }
    model.forbid(
        "definitions",
        "definitions belong to a model of formulas. Add its 'dynamics', or use the job's 'parameters' and 'signals'.");
    return ofMatrices(model);
  }

  private Plant ofFormulas(YamlSection model, List<String> turbulence) {
    MatrixAxis states = variables("state", model.required("states"), Limit.STATES);
    MatrixAxis inputs = variables("input", model.required("inputs"), Limit.INPUTS);
    YamlValue given = model.required("outputs");
    if (!given.isMapping()) {
      throw given.expected(
          "each output with its formula, such as {roll: roll, climb: u*sin(pitch)}");
    }
    YamlSection formulas = new YamlSection(given);
    MatrixAxis outputs =
        axis(
            "output",
            SyntheticValues.list(given, List.copyOf(formulas.entries().keySet())),
            Limit.OUTPUTS);
    List<String> signals = new ArrayList<>(states.names());
    signals.addAll(inputs.names());
    signals.addAll(turbulence);
    List<Definition> definitions =
        DefinitionReader.read(
            model.section("definitions"),
            signals,
            scope,
            (name, place) -> names.variable(name, "definition", place),
            (value, earlier) -> scope.ofSignals(value, signals));
    BiFunction<YamlSection, MatrixAxis, List<Expression>> each =
        (section, axis) ->
            axis.names().stream()
                .map(name -> scope.ofSignals(section.required(name), signals))
                .toList();
    return plant(
        model,
        states,
        inputs,
        outputs,
        new Plant.Formulas(
            definitions,
            each.apply(model.section("dynamics").allow("state", states.names()), states),
            each.apply(formulas, outputs)));
  }

  private Plant ofMatrices(YamlSection model) {
    ModelSources sources = new ModelSources(model, files);
    MatrixAxis states = variables("state", sources.names("state"), Limit.STATES);
    MatrixAxis inputs = variables("input", sources.names("input"), Limit.INPUTS);
    MatrixAxis outputs = axis("output", sources.names("output"), Limit.OUTPUTS);
    Factors factors = new Factors(model.optional("factors"), scope);
    ExpressionMatrix a = factors.apply("A", matrix(sources, "A", states, states), states, states);
    ExpressionMatrix b = factors.apply("B", matrix(sources, "B", states, inputs), states, inputs);
    ExpressionMatrix c = factors.apply("C", matrix(sources, "C", outputs, states), outputs, states);
    sources.checkTimeAndDelays();
    checkFeedthrough(model, sources, outputs, inputs);
    Optional<Descriptor> e =
        sources
            .descriptor(states)
            .map(rows -> new Descriptor(matrix(rows, states, states, scope::constant), rows));
    return plant(
        model,
        states,
        inputs,
        outputs,
        new Plant.Matrices(
            e.map(descriptor -> descriptor.solve(a)).orElse(a),
            e.map(descriptor -> descriptor.solve(b)).orElse(b),
            c));
  }

  private Plant plant(
      YamlSection model,
      MatrixAxis states,
      MatrixAxis inputs,
      MatrixAxis outputs,
      Plant.Form form) {

    return new Plant(
        description(model, "name"),
        description(model, "source"),
        states.names(),
        inputs.names(),
        outputs.names(),
        form,
        model.section("input-trim").expressions("input", inputs.names(), scope::constant),
        scope.tables(),
        List.of());
  }

  private void checkFeedthrough(
      YamlSection model, ModelSources sources, MatrixAxis outputs, MatrixAxis inputs) {
    if (!model.has("D")) {
      sources.checkFeedthrough();
      return;
    }
    YamlValue d = model.required("D");
    boolean isZero =
        d.scalar().orElse("").matches("[-+]?[\\d.]+")
            ? d.number() == 0
            : matrix(sources, "D", outputs, inputs)
                .entries()
                .allMatch(entry -> entry.names().isEmpty() && entry.evaluate(name -> 0) == 0);
    if (!isZero) {
      throw d.refuse(SiblingCheck.NO_FEEDTHROUGH);
    }
  }

  private ExpressionMatrix matrix(
      ModelSources sources, String key, MatrixAxis rows, MatrixAxis columns) {
    return matrix(sources.matrix(key, rows, columns), rows, columns, scope::constant);
  }

  static ExpressionMatrix matrix(
      YamlValue written,
      MatrixAxis rows,
      MatrixAxis columns,
      Function<YamlValue, Expression> reader) {
    YamlValue value = MatlabLiteral.asLists(written);
    MatlabLiteral.refuseCode(value);
    List<List<Expression>> entries = new ArrayList<>();
    for (YamlValue row : along(rows, value, "rows")) {
      // The entries are read before they are counted. If a comma has split an expression, the
      // refusal of one half explains that better than a wrong count does.
      entries.add(row.items("a row in [ ]").stream().map(reader).toList());
      along(columns, row, "entries");
    }
    return new ExpressionMatrix(entries);
  }

  private static List<YamlValue> along(MatrixAxis axis, YamlValue value, String parts) {
    List<YamlValue> items = value.items("a list of " + parts);
    List<String> names = axis.names();
    if (items.size() != names.size()) {
      throw value.refuse(
          "the number of %s is %s, but must be %s: one for each %s (%s).",
          parts, items.size(), names.size(), axis.kind(), String.join(", ", names));
    }
    return items;
  }

  private static YamlValue load(YamlValue value, InputFiles files) {
    String path = value.text("the path of a model file, or the model itself");
    if (MatrixFiles.hasVariables(path)) {
      return SyntheticValues.file(value);
    }
    if (MatrixFiles.hasExtension(path, "npy|csv")) {
      throw value.refuse(
          "this file cannot name the states, inputs and outputs. List them under 'model', and"
              + " give the file for each matrix, as in 'A: %s'.".formatted(path));
    }
    String remedy = " A path is relative to the file that names it.";
    String location = value.reading(() -> files.resolve(value.location(), path), remedy);
    byte[] content = value.reading(() -> files.read(location), remedy);
    return YamlFile.parse(TextDecoding.decode(content, location), location);
  }

  private MatrixAxis variables(String kind, YamlValue value, Limit limit) {
    MatrixAxis axis = axis(kind, value, limit);
    axis.names().forEach(name -> names.variable(name, kind, value));
    return axis;
  }

  private static MatrixAxis axis(String kind, YamlValue value, Limit limit) {
    Map<String, String> distinct = new LinkedHashMap<>();
    for (YamlValue item : value.oneOrMore("a list of one or more names")) {
      limit.check(distinct.size() + 1L, value.position());
      DeclaredNames.addDistinct(
          distinct, kind, DeclaredNames.free(item.text("a name"), item), item);
    }
    return new MatrixAxis(kind, List.copyOf(distinct.values()));
  }

  private static String description(YamlSection model, String key) {
    return model.optional(key).filter(v -> !v.isEmpty()).map(v -> v.text("text")).orElse("");
  }
}
