package org.faultfunnel.job;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.faultfunnel.expression.ExpressionPrinter;
import org.faultfunnel.job.ModelReader.Axis;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Reads those matrices of one model that stand in MAT or CSV files. */
final class MatrixFiles {
  private static final List<String> KEYS = List.of("file", "variable", "rows", "columns");

  /** What was taken from a file; indices count from 0. */
  private record Part(
      String location,
      String variable,
      StoredMatrix whole,
      List<Integer> rows,
      List<Integer> columns) {}

  private final InputFiles files;
  private final Map<String, MatVariables> matFiles = new HashMap<>();
  private final Map<String, Part> parts = new HashMap<>();

  MatrixFiles(InputFiles files) {
    this.files = files;
  }

  /** The entries of the matrix with this key, as they would be written in the job. */
  List<List<String>> read(String key, Value value, Axis rows, Axis columns) {
    Section source = new Section(value.isMapping() ? value : asFile(value)).allow("key", KEYS);
    Value file = source.required("file");
    String path = file.text("a matrix, or the path of a .mat or CSV file");
    String location = at(file, () -> files.resolve(file.location(), path));
    String variable = source.optional("variable").map(v -> v.text("a name")).orElse(key);
    StoredMatrix whole;
    if (path.toLowerCase(Locale.ROOT).endsWith(".mat")) {
      whole = at(value, () -> matFile(location).matrix(variable));
    } else if (source.optional("variable").isPresent()) {
      throw source.required("variable").refuse("only a .mat file has variables; remove this.");
    } else {
      boolean hasOneColumn = columns.names().size() == 1 && source.optional("columns").isEmpty();
      boolean picksRows = source.optional("rows").isPresent();
      whole = at(value, () -> CsvMatrix.read(text(location), location, hasOneColumn, picksRows));
      if (hasOneColumn && whole.columns() == 2) {
        throw value.refuse(
            location
                + " has two columns, or one with decimal commas. Select one with 'columns', or"
                + " write decimal points.");
      }
    }
    Part part =
        new Part(
            location,
            variable,
            whole,
            select(source, "rows", whole.rows(), rows, whole, value),
            select(source, "columns", whole.columns(), columns, whole, value));
    parts.put(key, part);
    return at(value, () -> part.rows().stream().map(row -> entries(part, row)).toList());
  }

  /** Refuses a D that lies beside C in a MAT file, if it is non-zero in the selected part. */
  void checkFeedthrough(Value place) {
    Part c = parts.get("C");
    MatVariables file = c == null ? null : matFiles.get(c.location());
    if (c == null || file == null) {
      return;
    }
    Optional<String> name = feedthroughNames(c.variable()).stream().filter(file::has).findFirst();
    if (name.isEmpty()) {
      return;
    }
    String remedy = " If it is not this model's D, name the right one under 'D', or write 'D: 0'.";
    StoredMatrix d = at(place, () -> file.matrix(name.get()), remedy);
    Part b = parts.get("B");
    List<Integer> rows = d.rows() == c.whole().rows() ? c.rows() : all(d.rows());
    List<Integer> columns =
        b != null && b.location().equals(c.location()) && d.columns() == b.whole().columns()
            ? b.columns()
            : all(d.columns());
    for (int row : rows) {
      for (int column : columns) {
        double entry = at(place, () -> d.entries().at(row, column), remedy);
        if (entry != 0) {
          throw place.refuse(
              "%s is %s in row %s, column %s. %s%s"
                  .formatted(
                      d.description(),
                      ExpressionPrinter.number(entry),
                      row + 1,
                      column + 1,
                      ModelReader.NO_FEEDTHROUGH,
                      remedy));
        }
      }
    }
  }

  /** A bare path is short for {file: path}. */
  private static Value asFile(Value path) {
    Node key =
        new ScalarNode(
            Tag.STR, true, "file", ScalarStyle.PLAIN, path.node().getStartMark(), Optional.empty());
    Node mapping =
        new MappingNode(Tag.MAP, List.of(new NodeTuple(key, path.node())), FlowStyle.FLOW);
    return new Value(path.location(), path.line(), path.path(), mapping);
  }

  /** For sys.C_lat: sys.D_lat, then sys.D and sys.d. */
  private static List<String> feedthroughNames(String output) {
    String struct = output.substring(0, output.lastIndexOf('.') + 1);
    String name = output.substring(struct.length());
    List<String> candidates =
        List.of(
            name.replaceFirst("^C", "D"),
            name.replaceFirst("C$", "D"),
            name.replaceFirst("^c", "d"),
            name.replaceFirst("c$", "d"),
            "D",
            name.startsWith("c") ? "d" : "D");
    return candidates.stream().filter(d -> !d.equals(name)).map(d -> struct + d).toList();
  }

  private static List<String> entries(Part part, int row) {
    return part.columns().stream()
        .map(column -> ExpressionPrinter.number(part.whole().entries().at(row, column)))
        .toList();
  }

  private static List<Integer> select(
      Section source, String key, int size, Axis axis, StoredMatrix whole, Value value) {
    Optional<Value> selection = source.optional(key);
    Optional<List<Integer>> chosen =
        selection.map(v -> Selection.read(v, size, whole.description()));
    int count = chosen.map(List::size).orElse(size);
    if (count != axis.names().size()) {
      throw selection
          .orElse(value)
          .refuse(
              "%s is %s×%s and gives %s %s, but %s are needed, one for each %s. Select them with '%s'."
                  .formatted(
                      whole.description(),
                      whole.rows(),
                      whole.columns(),
                      count,
                      key,
                      axis.names().size(),
                      axis.kind(),
                      key));
    }
    return chosen.orElseGet(() -> all(size));
  }

  private static List<Integer> all(int size) {
    return IntStream.range(0, size).boxed().toList();
  }

  private MatVariables matFile(String location) {
    return matFiles.computeIfAbsent(location, key -> new MatVariables(files.read(key), key));
  }

  private String text(String location) {
    return TextDecoding.decode(files.read(location), location);
  }

  private static <T> T at(Value place, Supplier<T> reading) {
    return at(place, reading, "");
  }

  /** Puts the line that names a file before a refusal of that file. */
  private static <T> T at(Value place, Supplier<T> reading, String remedy) {
    try {
      return reading.get();
    } catch (BadInputException e) {
      throw place.refuse(e.getMessage() + remedy);
    }
  }
}
