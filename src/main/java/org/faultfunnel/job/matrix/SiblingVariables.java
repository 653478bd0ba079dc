package org.faultfunnel.job.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.matrix.StoredValue.CellArray;
import org.faultfunnel.job.matrix.StoredValue.NumberArray;
import org.faultfunnel.job.matrix.StoredValue.StructArray;
import org.faultfunnel.job.matrix.StoredValue.TextArray;

/**
 * Finds the variables that stand beside a model's matrix in its file. Names match in any letter
 * case, without underscores or a unit of time, and with or without what the matrix's name adds to
 * its letter: Ts and Ts_lat both stand beside A_lat.
 *
 * @param key the matrix's letter in the model
 * @param ignored the names that the job declares to be unrelated
 */
record SiblingVariables(StoredVariable matrix, String key, Set<String> ignored) {
  /** Those of a matrix that has a file to itself. */
  static final SiblingVariables NONE =
      new SiblingVariables(StoredVariable.file("", false, StoredValue.EMPTY), "", Set.of());

  private static final Pattern TIME_SUFFIX =
      Pattern.compile(
          "(?i:[-_ ](in_)?([mu]?s|m?secs?|(milli)?seconds?|k?hz))$|(?<=[a-z])(Ms|Secs?|Seconds|Hz)$");

  /** How deep structs of settings are searched. */
  private static final int MOST_LEVELS = 4;

  /** The names of the states, inputs or outputs, in the order of the matrices. */
  record Labels(StoredVariable source, List<String> names) {}

  /** Those whose names match, in the nearest struct around the matrix that has any. */
  List<StoredVariable> around(String pattern) {
    for (StoredVariable scope = matrix.owner(); scope != null; scope = scope.owner()) {
      List<StoredVariable> found = in(scope, pattern);
      // An ss object is complete in itself, so nothing outside it applies.
      if (!found.isEmpty() || scope.isStateSpace()) {
        return found;
      }
    }
    return List.of();
  }

  /** As {@link #around}, and those in structs on the way that hold no model, such as info.Ts. */
  List<StoredVariable> aroundOrInSettings(String pattern) {
    List<StoredVariable> found = new ArrayList<>(around(pattern));
    for (StoredVariable scope = matrix.owner();
        scope != null && !scope.isStateSpace() && in(scope, pattern).isEmpty();
        scope = scope.owner()) {
      structsIn(scope)
          .filter(struct -> !isIgnored(struct))
          .filter(struct -> withInner(struct, MOST_LEVELS).noneMatch(this::holdsModel))
          .flatMap(struct -> withInner(struct, MOST_LEVELS))
          .forEach(struct -> found.addAll(in(struct, pattern)));
    }
    return found;
  }

  /** The entry for the matrix's flight condition, if the neighbour is a vector of one for each. */
  StoredValue entryAtSameCondition(StoredVariable neighbour) {
    StoredVariable scope = matrix.owner();
    if (scope == null
        || matrix.subscripts().size() != 1
        || !(neighbour.value() instanceof NumberArray vector)) {
      return neighbour.value();
    }
    Subscript subscript = matrix.subscripts().get(0);
    List<String> indices =
        Stream.of(subscript.text().split("[^-\\w]+")).filter(item -> !item.isEmpty()).toList();
    int conditions = conditions(scope.field(matrix.name()).value());
    if (indices.size() != 1
        || conditions < 2
        || StoredValue.count(vector.shape()) != conditions
        || !vector.shape().contains(conditions)) {
      return neighbour.value();
    }
    List<int[]> entries = vector.indices().toList();
    NumberArray flat =
        new NumberArray(
            List.of(conditions),
            i -> vector.real().applyAsDouble(entries.get(i[0])),
            i -> vector.isComplex().test(entries.get(i[0])));
    String index = indices.get(0);
    return new Subscript(subscript.isNumpy() ? "[" + index + "]" : "(" + index + ")").apply(flat);
  }

  /** The names along an axis of this kind, such as "state", if the matrix's own struct has them. */
  Optional<Labels> labels(String kind) {
    String abbreviated = kind.equals("state") ? "st" : kind.replace("put", "");
    String pattern = "%ss|(%s|%s)(name|label)s?".formatted(kind, kind, abbreviated);
    List<StoredVariable> sources =
        Stream.ofNullable(matrix.owner()).flatMap(scope -> in(scope, pattern).stream()).toList();
    sources.forEach(source -> refuseUnreadableNames(source, source.value(), kind));
    return sources.stream()
        .map(source -> new Labels(source, texts(source.value())))
        .filter(labels -> labels.names().stream().anyMatch(name -> !name.isEmpty()))
        .findFirst();
  }

  /** Without its names, a file would be taken in the job's order, which may be another. */
  private static void refuseUnreadableNames(StoredVariable source, StoredValue value, String kind) {
    if (value instanceof CellArray cells) {
      cells.all().forEach(cell -> refuseUnreadableNames(source, cell, kind));
    } else if (value instanceof StoredValue.Unreadable unreadable) {
      String asText = source.isNumpy() ? "numpy.array(list(%s), dtype=str)" : "cellstr(%s)";
      throw new BadInputException(
          "%s may give the order of the %ss, but is %s. Save the names as %s.%s",
          source.description(),
          kind,
          unreadable.what(),
          asText.formatted(source.name()),
          SiblingCheck.orIgnore(source));
    }
  }

  /** As {@link #labels}; empty if there are none. */
  List<String> names(String kind) {
    return labels(kind).map(Labels::names).orElse(List.of());
  }

  /** For C_lat: D_lat, or else D. */
  Optional<StoredVariable> feedthrough() {
    StoredVariable scope = matrix.owner();
    String name = matrix.name();
    return scope == null
        ? Optional.empty()
        : Stream.of(
                name.replaceFirst("^C", "D"),
                name.replaceFirst("C$", "D"),
                name.replaceFirst("^c", "d"),
                name.replaceFirst("c$", "d"),
                "D",
                name.startsWith("c") ? "d" : "D")
            .filter(d -> !d.equals(name) && scope.fieldNames().contains(d) && !isIgnored(scope, d))
            .findFirst()
            .map(scope::field);
  }

  /** The neighbour's part for the matrix's flight condition, unless it has one for all. */
  StoredVariable atSameCondition(StoredVariable neighbour) {
    StoredVariable part = neighbour;
    for (Subscript subscript : matrix.subscripts()) {
      if (!(part.value() instanceof NumberArray array && array.shape().size() <= 2)) {
        part = part.part(subscript);
      }
    }
    return part;
  }

  /** The texts of a char array, a string array or a cell array of either; else none. */
  static List<String> texts(StoredValue value) {
    if (value instanceof CellArray array) {
      return array.all().map(cell -> String.join(" ", texts(cell))).toList();
    }
    return value instanceof TextArray text ? text.texts() : List.of();
  }

  /** The number of matrices in the array from which this one was chosen. */
  private int conditions(StoredValue all) {
    if (all instanceof NumberArray array && matrix.value() instanceof NumberArray chosen) {
      return StoredValue.count(array.shape()) / Math.max(1, StoredValue.count(chosen.shape()));
    }
    return all instanceof CellArray cells ? StoredValue.count(cells.shape()) : 1;
  }

  private boolean holdsModel(StoredVariable struct) {
    List<String> names = struct.fieldNames();
    return names.contains("A")
        || names.contains(matrix.name())
        || names.containsAll(List.of("a", "b", "c"))
        || names.stream()
            .anyMatch(name -> name.startsWith("A") && names.contains("B" + name.substring(1)));
  }

  private static Stream<StoredVariable> withInner(StoredVariable struct, int levels) {
    return levels == 1 || struct.isStateSpace()
        ? Stream.of(struct)
        : Stream.concat(
            Stream.of(struct), structsIn(struct).flatMap(inner -> withInner(inner, levels - 1)));
  }

  private static Stream<StoredVariable> structsIn(StoredVariable scope) {
    // A NumPy archive holds no structs, so its other arrays need not be unpacked.
    return scope.isNumpy()
        ? Stream.empty()
        : scope.fieldNames().stream().map(scope::field).flatMap(SiblingVariables::eachStruct);
  }

  private static Stream<StoredVariable> eachStruct(StoredVariable variable) {
    if (!(variable.value() instanceof StructArray array)) {
      return Stream.empty();
    }
    int count = StoredValue.count(array.shape());
    return count == 1 || array.isStateSpace()
        ? Stream.of(variable)
        : IntStream.rangeClosed(1, count)
            .mapToObj(i -> variable.part(new Subscript("(" + i + ")")));
  }

  private List<StoredVariable> in(StoredVariable scope, String pattern) {
    String name = folded(matrix.name());
    String letter = folded(key);
    List<String> forms = new ArrayList<>(List.of("(%s)".formatted(pattern)));
    if (name.startsWith(letter)) {
      forms.add("(%s)%s".formatted(pattern, Pattern.quote(name.substring(1))));
    }
    if (name.endsWith(letter)) {
      forms.add("%s(%s)".formatted(Pattern.quote(name.substring(0, name.length() - 1)), pattern));
    }
    Predicate<String> matches = Pattern.compile(String.join("|", forms)).asMatchPredicate();
    return scope.fieldNames().stream()
        .filter(
            field ->
                matches.test(folded(field))
                    || matches.test(folded(TIME_SUFFIX.matcher(field).replaceFirst(""))))
        .filter(field -> !isIgnored(scope, field))
        .map(scope::field)
        .filter(field -> !field.path().equals(matrix.path()) && !holdsModel(field))
        .toList();
  }

  private boolean isIgnored(StoredVariable struct) {
    return ignored.contains(struct.name()) || ignored.contains(struct.path());
  }

  private boolean isIgnored(StoredVariable scope, String field) {
    return ignored.contains(field) || ignored.contains(scope.pathTo(field));
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }
}
