package org.faultfunnel.job.matrix;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.job.TextDecoding;
import org.faultfunnel.job.matrix.SiblingVariables.Labels;
import org.faultfunnel.job.yaml.SyntheticValues;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;

/** Reads those matrices of one model that stand in MAT, NumPy or CSV files. */
public final class MatrixFiles {
  static final String VARIABLE = "a name, in quotes if it has an index";

  private static final List<String> KEYS = List.of("file", "variable", "rows", "columns");

  /** As in "left (rad)", "left [rad]", "left, rad" and "left_rad". */
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)\\s*[(\\[,/].*|[_ ](in[_ ])?(rad|deg|m|ft|kts?|[mf]ps|n|nm|pct)(_?s|/s)?$");

  private final InputFiles files;
  private final Set<String> ignored;
  private final Map<String, StoredVariable> opened = new HashMap<>();

  MatrixFiles(InputFiles files, Set<String> ignored) {
    this.files = files;
    this.ignored = ignored;
  }

  /** Whether a file of this name holds named variables. */
  public static boolean hasVariables(String path) {
    return hasExtension(path, "mat|npz");
  }

  public static boolean hasExtension(String path, String pattern) {
    return path.toLowerCase(Locale.ROOT).matches(".*\\.(" + pattern + ")");
  }

  /** The content of a MAT or NumPy file. */
  StoredVariable open(String location) {
    return opened.computeIfAbsent(location, key -> decode(files.read(location), location));
  }

  private static StoredVariable decode(byte[] content, String location) {
    if (hasExtension(location, "npy")) {
      return StoredVariable.file(location, true, NpyArray.read(content));
    }
    return hasExtension(location, "npz")
        ? NpzArchive.read(content, location)
        : MatVariables.read(content, location);
  }

  String locate(YamlValue file, String path) {
    return file.reading(() -> files.resolve(file.location(), path));
  }

  SiblingVariables neighbours(StoredVariable matrix, String key) {
    return new SiblingVariables(matrix, key, ignored);
  }

  /** The matrix with this key, from the file that the value names. */
  MatrixPart read(String key, YamlValue value, MatrixAxis rows, MatrixAxis columns) {
    YamlSection source = new YamlSection(value.isMapping() ? value : SyntheticValues.file(value));
    source.optional("variable").ifPresent(MatrixFiles::refuseSplitIndex);
    source.allow("key", KEYS);
    YamlValue file = source.required("file");
    String path = file.text("a matrix, or the path of a .mat, .npy, .npz or CSV file");
    String location = locate(file, path);
    Optional<StoredVariable> variable = variable(key, source, path, location, value);
    StoredMatrix whole =
        variable
            .map(found -> value.reading(() -> found.matrix(key.equals("B"))))
            .orElseGet(() -> text(source, location, columns, value));
    List<Integer> chosenRows = select(source, "rows", rows, whole, value);
    List<Integer> chosenColumns = select(source, "columns", columns, whole, value);
    SiblingVariables neighbours =
        variable.map(found -> neighbours(found, key)).orElse(SiblingVariables.NONE);
    MatrixPart part = new MatrixPart(whole, chosenRows, chosenColumns, neighbours);
    checkOrder(part, rows, columns, value);
    return part;
  }

  /** Refuses a name that the job gives to one row or column, and the file to another. */
  static void checkOrder(MatrixPart part, MatrixAxis rows, MatrixAxis columns, YamlValue place) {
    checkOrder(part.neighbours(), rows, part.rows(), part.whole().rows(), place);
    checkOrder(part.neighbours(), columns, part.columns(), part.whole().columns(), place);
  }

  private static void checkOrder(
      SiblingVariables neighbours,
      MatrixAxis axis,
      List<Integer> chosen,
      int size,
      YamlValue place) {
    if (axis.isOpen()) {
      return;
    }
    Labels labels = place.reading(() -> neighbours.labels(axis.kind())).orElse(null);
    if (labels == null || labels.names().size() != size) {
      return;
    }
    List<String> stored = labels.names();
    for (int i = 0; i < chosen.size(); i++) {
      String name = axis.names().get(i);
      String taken = stored.get(chosen.get(i));
      List<String> meant = meantBy(name, stored);
      if (!meant.isEmpty() && !meant.contains(taken)) {
        String source = labels.source().description();
        String orIgnore = SiblingCheck.orIgnore(labels.source());
        throw place.refuse(
            "the %s '%s' would get the numbers of '%s', since %s gives the order %s. List the"
                + " %ss in that order, or select with 'rows' and 'columns'.%s",
            axis.kind(), name, taken, source, YamlValue.listed(stored), axis.kind(), orIgnore);
      }
    }
  }

  /** The file's names that equal the job's, or else those that do so without their units. */
  static List<String> meantBy(String name, List<String> stored) {
    List<String> equal = stored.stream().filter(name::equalsIgnoreCase).toList();
    Predicate<String> withoutUnit =
        each -> UNIT.matcher(each).replaceFirst("").strip().equalsIgnoreCase(name);
    return equal.isEmpty() ? stored.stream().filter(withoutUnit).toList() : equal;
  }

  /** Inside { }, YAML ends an unquoted value at its first comma. */
  public static void refuseSplitIndex(YamlValue variable) {
    if (variable.text(VARIABLE).matches(".*\\([^)]*")) {
      throw variable.refuse(
          variable + " lacks its ')'. Inside { }, an index with a comma needs quotes.");
    }
  }

  private Optional<StoredVariable> variable(
      String key, YamlSection source, String path, String location, YamlValue place) {
    Optional<String> written = source.optional("variable").map(v -> v.text(VARIABLE));
    if (hasVariables(path)) {
      return Optional.of(place.reading(() -> open(location).find(written.orElse(key))));
    }
    if (hasExtension(path, "npy")) {
      // Its one array has no name, so any name before an index will do.
      String index = written.orElse("").replaceFirst("^\\w+(?=[\\[(])", "");
      if (!index.matches("|[\\[(].*")) {
        YamlValue given = source.required("variable");
        throw given.refuse(
            "a .npy file holds one array; remove this, or give an index such as \"[0]\".");
      }
      return Optional.of(place.reading(() -> open(location).find(index)));
    }
    source.forbid("variable", "only .mat and .npz files have variables; remove this.");
    if (hasExtension(path, "xls[xm]?|ods|h5|hdf5|pkl|pickle|parquet|m|slx|mdl")) {
      throw place.refuse(
          location
              + ": matrices are not read from this kind of file. Save the matrix as .mat, .npy, .npz or CSV.");
    }
    return Optional.empty();
  }

  private StoredMatrix text(
      YamlSection source, String location, MatrixAxis columns, YamlValue value) {
    byte[] content;
    try {
      content = files.read(location);
    } catch (BadInputException e) {
      MatlabLiteral.refuseCode(value);
      throw value.refuse(String.valueOf(e.getMessage()));
    }
    if (NpyArray.matches(content)) {
      throw value.refuse(location + ": this is a NumPy array; let the file's name end in .npy.");
    }
    boolean hasOneColumn = columns.names().size() == 1 && !source.has("columns");
    // A length that nothing fixes would not show a header either.
    boolean picksRows = source.has("rows") || columns.isOpen();
    String text = value.reading(() -> TextDecoding.decode(content, location));
    StoredMatrix whole =
        value.reading(() -> CsvMatrix.read(text, location, hasOneColumn, picksRows));
    if (hasOneColumn && whole.columns() == 2) {
      throw value.refuse(
          location
              + " has two columns, or one with decimal commas. Select one with 'columns', or"
              + " write decimal points.");
    }
    return whole;
  }

  private static List<Integer> select(
      YamlSection source, String key, MatrixAxis axis, StoredMatrix whole, YamlValue value) {
    int size = key.equals("rows") ? whole.rows() : whole.columns();
    Optional<YamlValue> selection = source.optional(key);
    Optional<List<Integer>> chosen =
        selection.map(v -> Selection.read(v, size, whole.description()));
    int count = chosen.map(List::size).orElse(size);
    if (count != axis.names().size() && !axis.isOpen()) {
      YamlValue place = selection.orElse(value);
      throw place.refuse("%s Select them with '%s'.", misfit(whole, count, key, axis), key);
    }
    return chosen.orElseGet(() -> MatrixPart.all(size));
  }

  static String misfit(StoredMatrix whole, int count, String side, MatrixAxis axis) {
    String shape = "%s is %s×%s".formatted(whole.description(), whole.rows(), whole.columns());
    return "%s and gives %s %s, but %s are needed, one for each %s."
        .formatted(shape, count, side, axis.names().size(), axis.kind());
  }
}
