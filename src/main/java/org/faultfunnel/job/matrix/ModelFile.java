package org.faultfunnel.job.matrix;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faultfunnel.expression.ExpressionParser;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.yaml.YamlValue;

/** A whole model in a MAT or .npz file: its top level, a struct or an ss object. */
final class ModelFile {
  private final MatrixFiles files;
  private final YamlValue place;
  private final String path;
  private final StoredVariable model;

  ModelFile(MatrixFiles files, YamlValue file, Optional<YamlValue> variable) {
    this.files = files;
    this.place = file;
    path = file.text("the path of a .mat or .npz file");
    if (!MatrixFiles.hasVariables(path)) {
      throw file.refuse(
          "only a .mat or .npz file holds a whole model. Give other files for each matrix, as in 'A: %s'.",
          path);
    }
    String location = files.locate(file, path);
    StoredVariable content = file.reading(() -> files.open(location));
    YamlValue choice = variable.orElse(file);
    String name = variable.map(value -> value.text(MatrixFiles.VARIABLE)).orElse(null);
    model = choice.reading(() -> name == null ? onlyModel(content) : content.find(name));
    choice.reading(
        model::struct, name == null ? " Write the choice under 'variable' in the model." : "");
  }

  YamlValue place() {
    return place;
  }

  boolean has(String key) {
    return model.fieldNames().contains(spelling(model, key));
  }

  /** The file's own names for the states, inputs or outputs. */
  List<String> names(String kind) {
    List<String> names = storedNames(kind);
    if (names.isEmpty() || names.contains("")) {
      throw place.refuse(
          "%s does not name all its %ss. List them, as in"
              + " 'model: {file: %s, states: [...], inputs: [...], outputs: [...]}'.",
          model.description(), kind, path);
    }
    return names;
  }

  /**
   * The stored names if a job can use them all; else x1, x2 and so on, with u for inputs and y for
   * outputs.
   */
  List<String> usableNames(String kind) {
    List<String> stored = storedNames(kind);
    if (!stored.isEmpty()
        && stored.stream()
            .allMatch(name -> ExpressionParser.isName(name) && !ExpressionParser.isBuiltIn(name))) {
      return stored;
    }
    boolean isInput = kind.equals("input");
    String key = isInput ? "B" : kind.equals("state") ? "A" : "C";
    StoredMatrix whole =
        place.reading(() -> model.field(spelling(model, key)).matrix(isInput), byItself(key));
    String letter = isInput ? "u" : kind.equals("state") ? "x" : "y";
    return IntStream.rangeClosed(1, isInput ? whole.columns() : whole.rows())
        .mapToObj(i -> letter + i)
        .toList();
  }

  MatrixPart matrix(String key, MatrixAxis rows, MatrixAxis columns) {
    StoredVariable variable = place.reading(() -> model.field(spelling(model, key)), byItself(key));
    StoredMatrix whole = place.reading(() -> variable.matrix(key.equals("B")), byItself(key));
    List<Integer> chosenRows = select(key, whole, "rows", whole.rows(), rows);
    List<Integer> chosenColumns = select(key, whole, "columns", whole.columns(), columns);
    MatrixPart part =
        new MatrixPart(whole, chosenRows, chosenColumns, files.neighbours(variable, key));
    MatrixFiles.checkOrder(part, rows, columns, place);
    return part;
  }

  /** Where the file has each of the job's names, from 1, if the job lists them in another order. */
  Optional<List<Integer>> reordering(MatrixAxis axis) {
    if (axis.isOpen() || !has("A")) {
      return Optional.empty();
    }
    List<String> stored = storedNames(axis.kind());
    List<Integer> places = axis.names().stream().map(name -> stored.indexOf(name) + 1).toList();
    return places.contains(0) || places.equals(places.stream().sorted().toList())
        ? Optional.empty()
        : Optional.of(places);
  }

  /** By name where the file has all of the job's names, and else by position. */
  private List<Integer> select(
      String key, StoredMatrix whole, String side, int size, MatrixAxis axis) {
    if (axis.isOpen()) {
      return MatrixPart.all(size);
    }
    List<String> stored = storedNames(axis.kind());
    boolean hasAll = axis.names().size() == size;
    // A forgotten state must not cut the model down in silence.
    if (stored.size() == size
        && (hasAll || !axis.kind().equals("state"))
        && axis.names().stream().allMatch(name -> Collections.frequency(stored, name) == 1)) {
      return axis.names().stream().map(stored::indexOf).toList();
    }
    if (!hasAll) {
      String called =
          stored.isEmpty() ? "" : " The file calls them " + YamlValue.listed(stored) + ".";
      String variable = model.pathTo(spelling(model, key));
      throw place.refuse(
          "%s%s Name them all, or select some with '%s: {file: %s, variable: \"%s\", %s: [...]}'.",
          MatrixFiles.misfit(whole, size, side, axis), called, key, path, variable, side);
    }
    return MatrixPart.all(size);
  }

  /** Empty if the file has none. */
  private List<String> storedNames(String kind) {
    StoredVariable a = place.reading(() -> model.field(spelling(model, "A")));
    return place.reading(() -> files.neighbours(a, "A").names(kind));
  }

  private String byItself(String key) {
    return " The model may give this matrix by itself, as in '%s: {file: %s, variable: ...}'."
        .formatted(key, path);
  }

  private static StoredVariable onlyModel(StoredVariable file) {
    if (holdsModel(file)) {
      return file;
    }
    List<StoredVariable> variables = file.fieldNames().stream().map(file::field).toList();
    List<StoredVariable> models = variables.stream().filter(ModelFile::holdsModel).toList();
    if (models.size() == 1) {
      return models.get(0);
    }
    // A lone cell array or foreign object has its own remedy.
    if (variables.size() == 1 && !(variables.get(0).value() instanceof StoredValue.NumberArray)) {
      return variables.get(0);
    }
    List<String> names =
        (models.isEmpty() ? variables : models).stream().map(StoredVariable::name).toList();
    throw new BadInputException(
        (models.isEmpty()
                ? "%s holds no A and B, but: %s. Name the model under 'variable', or give 'file' and 'variable' for each matrix."
                : "%s holds several models: %s. Choose one under 'variable' in the model.")
            .formatted(file.location(), names.isEmpty() ? "nothing" : YamlValue.listed(names)));
  }

  private static boolean holdsModel(StoredVariable struct) {
    return struct.fieldNames().containsAll(List.of("A", "B"))
        || struct.fieldNames().containsAll(List.of("a", "b", "c"));
  }

  /** All matrices are in one letter case: beside A and B, a variable c is likely the wing chord. */
  private static String spelling(StoredVariable struct, String key) {
    return !struct.fieldNames().contains("A") && struct.fieldNames().contains("a")
        ? key.toLowerCase(Locale.ROOT)
        : key;
  }
}
