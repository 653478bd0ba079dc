package org.faultfunnel.job.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.matrix.StoredValue.CellArray;
import org.faultfunnel.job.matrix.StoredValue.NumberArray;
import org.faultfunnel.job.matrix.StoredValue.StructArray;

/**
 * One pair of brackets after a variable's name. MATLAB's ( ) and { } count from 1, and NumPy's [ ]
 * from 0.
 */
record Subscript(String text) {
  private static final String ALL = ":";
  private static final String ELLIPSIS = "...";
  private static final int WHOLE_AXIS = -1;

  boolean isNumpy() {
    return text.startsWith("[");
  }

  /**
   * The chosen part of the value.
   *
   * @throws BadInputException with a sentence that goes on from the variable's name
   */
  StoredValue apply(StoredValue value) {
    List<String> items =
        Stream.of(text.substring(1, text.length() - 1).split(",", -1)).map(String::strip).toList();
    if (value instanceof CellArray array) {
      if (!text.startsWith("{")) {
        throw new BadInputException("is a cell array; choose a cell with { }, not " + text + ".");
      }
      return array.cells().apply(position(items, array.shape()));
    }
    if (text.startsWith("{")) {
      throw new BadInputException("is not a cell array; write ( ) in place of { }.");
    }
    if (value instanceof StructArray array) {
      return element(array, items);
    }
    if (value instanceof NumberArray array) {
      return slice(array, isNumpy() ? padded(items, array.shape().size()) : items);
    }
    throw new BadInputException("is text, not numbers.");
  }

  private StructArray element(StructArray array, List<String> items) {
    // The first two indices of an ss array choose outputs and inputs.
    if (array.isStateSpace()
        && (items.size() < 3 || !items.subList(0, 2).equals(List.of(ALL, ALL)))) {
      throw new BadInputException(
          "is an ss object; choose one model of an array with (:,:,2), and outputs and inputs with"
              + " 'rows' and 'columns'.");
    }
    int chosen = position(items.subList(array.isStateSpace() ? 2 : 0, items.size()), array.shape());
    BiFunction<String, Integer, StoredValue> one = (name, i) -> array.fields().apply(name, chosen);
    return new StructArray(List.of(1, 1), array.names(), one, array.isStateSpace());
  }

  /** One index alone counts through all elements, as in MATLAB. */
  private int position(List<String> items, List<Integer> shape) {
    int[] index = indices(items, items.size() == 1 ? List.of(StoredValue.count(shape)) : shape);
    int position = 0;
    for (int axis = index.length - 1; axis >= 0; axis--) {
      if (index[axis] == WHOLE_AXIS) {
        throw new BadInputException("needs a number in place of each ':' in " + text + ".");
      }
      position = position * shape.get(axis) + index[axis];
    }
    return position;
  }

  private NumberArray slice(NumberArray array, List<String> items) {
    int[] fixed = indices(items, array.shape());
    List<Integer> whole =
        IntStream.range(0, fixed.length).filter(axis -> fixed[axis] == WHOLE_AXIS).boxed().toList();
    // In MATLAB, one row of a matrix is still a row.
    List<Integer> kept =
        !isNumpy() && fixed.length >= 2 && whole.stream().allMatch(axis -> axis < 2)
            ? List.of(0, 1)
            : whole;
    return new NumberArray(
        kept.stream().map(axis -> whole.contains(axis) ? array.shape().get(axis) : 1).toList(),
        index -> array.real().applyAsDouble(merged(fixed, kept, index)),
        index -> array.isComplex().test(merged(fixed, kept, index)));
  }

  private static int[] merged(int[] fixed, List<Integer> kept, int[] index) {
    return IntStream.range(0, fixed.length)
        .map(axis -> fixed[axis] == WHOLE_AXIS ? index[kept.indexOf(axis)] : fixed[axis])
        .toArray();
  }

  /** NumPy takes all of the axes that are left out, at the end or where "..." stands. */
  private static List<String> padded(List<String> items, int axes) {
    List<String> padded = new ArrayList<>(items);
    int gap = padded.remove(ELLIPSIS) ? items.indexOf(ELLIPSIS) : items.size();
    padded.addAll(gap, Collections.nCopies(Math.max(0, axes - padded.size()), ALL));
    return padded;
  }

  private int[] indices(List<String> items, List<Integer> shape) {
    // MATLAB drops trailing axes of length 1, and lets them be indexed all the same.
    boolean fits =
        items.size() >= shape.size()
            && items.stream().skip(shape.size()).allMatch(item -> !isNumpy() && item.equals("1"));
    if (!fits) {
      throw new BadInputException(
          "is %s, which %s does not fit; give one index for each axis.",
          StoredVariable.size(shape), text);
    }
    return IntStream.range(0, shape.size()).map(i -> index(items.get(i), shape.get(i))).toArray();
  }

  private int index(String item, int size) {
    if (item.equals(ALL)) {
      return WHOLE_AXIS;
    }
    int first = isNumpy() ? 0 : 1;
    String written = item.equals("end") && !isNumpy() ? Integer.toString(size) : item;
    if (written.matches("-?\\d{1,9}")) {
      int number = Integer.parseInt(written);
      int index = isNumpy() && number < 0 ? number + size : number - first;
      if (index >= 0 && index < size) {
        return index;
      }
    }
    String hint = item.contains(ALL) ? " Select ranges with 'rows' and 'columns'." : "";
    throw new BadInputException(
        "has no index '%s' in %s; write a number from %s to %s, or ':'.%s",
        item, text, first, size - 1 + first, hint);
  }
}
