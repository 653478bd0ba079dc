package org.faultfunnel.job.matrix;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a MAT or NumPy file holds under a name. Its parts are decoded on demand. */
sealed interface StoredValue {
  StoredValue EMPTY = new NumberArray(List.of(0, 0), index -> Double.NaN, index -> false);

  /** Entries are found by one index for each axis, counted from 0. */
  record NumberArray(List<Integer> shape, ToDoubleFunction<int[]> real, Predicate<int[]> isComplex)
      implements StoredValue {
    /** The index of each entry, with the first axis running fastest. */
    Stream<int[]> indices() {
      return IntStream.range(0, count(shape)).mapToObj(this::index);
    }

    private int[] index(int position) {
      int[] index = new int[shape.size()];
      int rest = position;
      for (int axis = 0; axis < index.length; axis++) {
        index[axis] = rest % shape.get(axis);
        rest /= shape.get(axis);
      }
      return index;
    }
  }

  record TextArray(List<String> texts) implements StoredValue {}

  /** Cells are counted from 0, with the first axis running fastest. */
  record CellArray(List<Integer> shape, IntFunction<StoredValue> cells) implements StoredValue {
    Stream<StoredValue> all() {
      return IntStream.range(0, count(shape)).mapToObj(cells);
    }
  }

  /**
   * Structs, counted like cells. A whole file is one struct.
   *
   * @param isStateSpace whether these are ss objects, whose fields have a known meaning
   */
  record StructArray(
      List<Integer> shape,
      List<String> names,
      BiFunction<String, Integer, StoredValue> fields,
      boolean isStateSpace)
      implements StoredValue {
    static StructArray single(List<String> names, Function<String, StoredValue> fields) {
      return new StructArray(List.of(1, 1), names, (name, i) -> fields.apply(name), false);
    }

    /** These fields of each struct in turn. */
    Stream<StoredValue> all(List<String> chosen) {
      return IntStream.range(0, count(shape))
          .boxed()
          .flatMap(i -> chosen.stream().map(name -> fields.apply(name, i)));
    }
  }

  /**
   * What cannot be decoded. It matters only to a job that needs it.
   *
   * @param what completes "'x' is ..."
   * @param remedy whole sentences, given the variable's name
   */
  record Unreadable(String what, Function<String, String> remedy) implements StoredValue {
    Unreadable(String what, String remedy) {
      this(what, path -> remedy);
    }
  }

  /** The number of elements, or the greatest int if there are more. */
  static int count(List<Integer> shape) {
    return (int) shape.stream().mapToDouble(size -> size).reduce(1, (a, b) -> a * b);
  }
}
