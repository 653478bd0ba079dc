package org.faultfunnel.job.reader;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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
import org.faultfunnel.job.yaml.SyntheticValues;
import org.faultfunnel.job.yaml.YamlFile;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.model.Plant;

/** Reads {@code model}, inline or from a file of its own. */
final class ModelReader {
  private static final List<String> KEYS =
      List.of(
          "name",
          "source",
          "file",
          "variable",
          "states",
          "inputs",
          "outputs",
          "A",
          "B",
          "C",
          "D",
          "E",
          "input-trim",
          "ignore",
          "factors");

  private final InputFiles files;
  private final ExpressionScope scope;
  private final DeclaredNames names;

  ModelReader(InputFiles files, ExpressionScope scope, DeclaredNames names) {
    this.files = files;
    this.scope = scope;
    this.names = names;
  }

  Plant read(YamlValue value) {
    YamlSection model = new YamlSection(value.isMapping() ? value : load(value));
    model.optional("variable").ifPresent(MatrixFiles::refuseSplitIndex);
    ModelSources sources = new ModelSources(model.allow("key", KEYS), files);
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
    YamlSection trim = model.section("input-trim").allow("input", inputs.names());
    return new Plant(
        description(model, "name"),
        description(model, "source"),
        states.names(),
        inputs.names(),
        outputs.names(),
        e.map(descriptor -> descriptor.solve(a)).orElse(a),
        e.map(descriptor -> descriptor.solve(b)).orElse(b),
        c,
        inputs.names().stream()
            .map(input -> trim.read(input, scope::constant, Expression.of(0)))
            .toList(),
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
            : matrix(sources, "D", outputs, inputs).rows().stream()
                .flatMap(List::stream)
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
    YamlValue value =
        MatlabLiteral.rows(written)
            .map(text -> SyntheticValues.rows(written, text))
            .orElse(written);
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

  private YamlValue load(YamlValue value) {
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
      String name = DeclaredNames.free(item.text("a name"), item);
      String earlier = distinct.put(DeclaredNames.folded(name), name);
      if (earlier != null) {
        throw item.refuse(
            "the %s '%s' repeats '%s'; names must differ, and in more than letter case.",
            kind, name, earlier);
      }
    }
    return new MatrixAxis(kind, List.copyOf(distinct.values()));
  }

  private static String description(YamlSection model, String key) {
    return model.optional(key).filter(v -> !v.isEmpty()).map(v -> v.text("text")).orElse("");
  }
}
