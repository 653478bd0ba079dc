package org.faultfunnel.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.job.StoredValue.CellArray;
import org.faultfunnel.job.StoredValue.NumberArray;
import org.faultfunnel.job.StoredValue.TextArray;

/**
 * Finds the variables that stand beside a model's matrix in its file. Names match in any letter
 * case, without underscores, and with or without what the matrix's name adds to its letter: Ts and
 * Ts_lat both stand beside A_lat.
 *
 * @param key the matrix's letter in the model
 * @param ignored the names that the job declares to be unrelated
 */
record Neighbours(StoredVariable matrix, String key, Set<String> ignored) {
  /** The names of the states, inputs or outputs, in the order of the matrices. */
  record Labels(StoredVariable source, List<String> names) {}

  /** Those whose names match, in the nearest struct around the matrix that has any. */
  List<StoredVariable> around(String pattern) {
    for (StoredVariable scope = matrix.owner(); scope != null; scope = scope.owner()) {
      List<StoredVariable> found = in(scope, pattern);
      // An ss object says all that there is to say about itself.
      if (!found.isEmpty() || scope.isStateSpace()) {
        return found;
      }
    }
    return List.of();
  }

  /** The names along an axis of this kind, such as "state", if the matrix's own struct has them. */
  Optional<Labels> labels(String kind) {
    String abbreviated = kind.equals("state") ? "st" : kind.replace("put", "");
    return Stream.ofNullable(matrix.owner())
        .flatMap(
            scope ->
                in(scope, "%ss|(%s|%s)(name|label)s?".formatted(kind, kind, abbreviated)).stream())
        .map(source -> new Labels(source, texts(source.value())))
        .filter(labels -> labels.names().stream().anyMatch(name -> !name.isEmpty()))
        .findFirst();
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
      return IntStream.range(0, StoredValue.count(array.shape()))
          .mapToObj(i -> String.join(" ", texts(array.cells().apply(i))))
          .toList();
    }
    return value instanceof TextArray text ? text.texts() : List.of();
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
        .filter(field -> matches.test(folded(field)) && !isIgnored(scope, field))
        .map(scope::field)
        .filter(field -> !field.path().equals(matrix.path()))
        .toList();
  }

  private boolean isIgnored(StoredVariable scope, String field) {
    return ignored.contains(field) || ignored.contains(scope.pathTo(field));
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }
}
