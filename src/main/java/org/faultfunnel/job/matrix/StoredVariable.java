package org.faultfunnel.job.matrix;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.Suggestions;
import org.faultfunnel.job.matrix.StoredValue.CellArray;
import org.faultfunnel.job.matrix.StoredValue.NumberArray;
import org.faultfunnel.job.matrix.StoredValue.StructArray;
import org.faultfunnel.job.matrix.StoredValue.Unreadable;
import org.faultfunnel.job.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/**
 * A value in a MAT or NumPy file and the way to it, such as {@code trim(2).A}.
 *
 * @param owner the struct or file of which this is a field, or null for the file itself
 * @param subscripts those that follow the field's name
 */
record StoredVariable(
    String location,
    boolean isNumpy,
    @Nullable StoredVariable owner,
    String name,
    List<Subscript> subscripts,
    StoredValue value) {
  private static final Pattern STEP =
      Pattern.compile(
          "(?:^|(?<=.)\\.)([^.(){}\\[\\]]+)|(\\([^()]*\\)|\\{[^{}]*}|\\[[^\\[\\]]*])\\s*");

  static StoredVariable file(String location, boolean isNumpy, StoredValue content) {
    return new StoredVariable(location, isNumpy, null, "", List.of(), content);
  }

  static String size(List<Integer> shape) {
    return shape.isEmpty()
        ? "one number"
        : shape.stream().map(String::valueOf).collect(Collectors.joining("×"));
  }

  String path() {
    return (owner == null ? "" : owner.pathTo(name))
        + subscripts.stream().map(Subscript::text).collect(Collectors.joining());
  }

  String pathTo(String field) {
    return path().isEmpty() ? field : path() + "." + field;
  }

  String description() {
    return path().isEmpty() ? location : "'%s' in %s".formatted(path(), location);
  }

  boolean isStateSpace() {
    return value instanceof StructArray struct && struct.isStateSpace();
  }

  List<String> fieldNames() {
    return value instanceof StructArray struct ? struct.names() : List.of();
  }

  /** What lies at a path below this. */
  StoredVariable find(String path) {
    // The names in a NumPy archive may hold any character.
    if (fieldNames().contains(path)) {
      return field(path);
    }
    StoredVariable found = this;
    Matcher step = STEP.matcher(path).useTransparentBounds(true).useAnchoringBounds(false);
    for (int start = 0; start < path.length(); start = step.end()) {
      if (!step.region(start, path.length()).lookingAt()) {
        throw new BadInputException(
            "%s: '%s' is not the name of a variable. Write it as in %s, in quotes.",
            location, path, isNumpy ? "A or A[1]" : "sys.A, A(:,:,2) or A{2}");
      }
      found =
          step.group(1) != null
              ? found.field(step.group(1).strip())
              : found.part(new Subscript(step.group(2)));
    }
    return found;
  }

  StoredVariable field(String written) {
    StructArray struct = struct();
    String upper = written.toUpperCase(Locale.ROOT);
    String field = struct.isStateSpace() && struct.names().contains(upper) ? upper : written;
    if (!struct.names().contains(field)) {
      List<String> known = struct.names().stream().map(this::pathTo).toList();
      throw new BadInputException(
          location + ": " + Suggestions.unknown("variable", pathTo(field), known));
    }
    return new StoredVariable(
        location, isNumpy, this, field, List.of(), struct.fields().apply(field, 0));
  }

  /** The value, unless it is anything but one struct. */
  StructArray struct() {
    refuseUnreadableOrCells();
    if (!(value instanceof StructArray struct)) {
      throw refuse("is not a struct, so it has no fields.");
    }
    if (StoredValue.count(struct.shape()) != 1) {
      String kind = struct.isStateSpace() ? "models" : "structs";
      String first = path() + (struct.isStateSpace() ? "(:,:,1)" : "(1)");
      throw refuse(
          "is a %s array of %s; choose one, as in \"%s\".", size(struct.shape()), kind, first);
    }
    return struct;
  }

  StoredVariable part(Subscript subscript) {
    refuseUnreadable();
    if (subscript.isNumpy() && !isNumpy) {
      throw refuse("is in a MAT file, so index it as MATLAB does: with ( ) or { }, from 1.");
    }
    try {
      List<Subscript> all = Stream.concat(subscripts.stream(), Stream.of(subscript)).toList();
      return new StoredVariable(location, isNumpy, owner, name, all, subscript.apply(value));
    } catch (BadInputException e) {
      throw refuse("%s", e.getMessage());
    }
  }

  /** NumPy's vectors are neither rows nor columns, so the caller says which it needs. */
  StoredMatrix matrix(boolean vectorIsColumn) {
    refuseUnreadableOrCells();
    if (value instanceof StructArray) {
      String kind = isStateSpace() ? "an ss object" : "a struct";
      String fields = YamlValue.listed(struct().names());
      throw refuse("is %s; name one of its fields (%s), as in %s.", kind, fields, pathTo("A"));
    }
    if (!(value instanceof NumberArray array)) {
      throw refuse("is text, not a matrix of numbers.");
    }
    List<Integer> shape = array.shape();
    if (shape.size() > 2) {
      throw refuse(
          "is %s, not a matrix; choose one under 'variable', as in %s.",
          size(shape), exampleSlices(shape.size() - 2));
    }
    if (shape.size() == 2) {
      return new StoredMatrix(
          description(), shape.get(0), shape.get(1), (row, column) -> entry(array, row, column));
    }
    int length = StoredValue.count(shape);
    return new StoredMatrix(
        description(),
        vectorIsColumn ? length : 1,
        vectorIsColumn ? 1 : length,
        (row, column) -> shape.isEmpty() ? entry(array) : entry(array, row + column));
  }

  private String exampleSlices(int extraAxes) {
    if (!isNumpy) {
      return "\"%s(:,:%s)\"".formatted(path(), ",1".repeat(extraAxes));
    }
    String zeros = String.join(", ", Collections.nCopies(extraAxes, "0"));
    return "\"%s[%s]\" or \"%s[:, :, %s]\"".formatted(path(), zeros, path(), zeros);
  }

  private double entry(NumberArray array, int... index) {
    double number = array.real().applyAsDouble(index);
    boolean isComplex = array.isComplex().test(index);
    if (isComplex || !Double.isFinite(number)) {
      String place =
          Arrays.stream(index)
              .mapToObj(i -> Integer.toString(isNumpy ? i : i + 1))
              .collect(Collectors.joining(",", isNumpy ? "[" : "(", isNumpy ? "]" : ")"));
      throw new BadInputException(
          "%s: %s%s is %s; a model holds only finite real numbers.",
          location, path(), place, isComplex ? "complex" : number);
    }
    return number;
  }

  private void refuseUnreadableOrCells() {
    refuseUnreadable();
    if (value instanceof CellArray cells) {
      throw refuse(
          "is a %s cell array; choose one cell, as in \"%s{1}\".", size(cells.shape()), path());
    }
  }

  private void refuseUnreadable() {
    if (value instanceof Unreadable unreadable) {
      throw refuse("is %s. %s", unreadable.what(), unreadable.remedy().apply(path()));
    }
  }

  @FormatMethod
  private BadInputException refuse(String format, @Nullable Object... arguments) {
    String subject = path().isEmpty() ? "this" : "'" + path() + "'";
    return new BadInputException("%s: %s %s", location, subject, format.formatted(arguments));
  }
}
