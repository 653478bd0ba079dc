package org.faultfunnel.solver.radau;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.routine.CellLayout;
import org.faultfunnel.solver.routine.Pace;
import org.faultfunnel.solver.system.DaeSystem;

/**
 * The coordinates in which (σ M − J) x = b is eliminated, chosen so that little fills in.
 *
 * <p>Most of a large Jacobian is the plant's constant A. In the coordinates of its modes that block
 * is diagonal, but for blocks of two, so a solve costs two products with constant matrices, and no
 * factorisation costs n³. The few other unknowns keep their own coordinates. Newton's iteration
 * needs J only roughly, and what it leaves counts as error. So the modes may be those of a slightly
 * different A.
 */
final class EliminationPlan {
  /**
   * States that may stay out of the modes because a parameter stands in their row or column.
   * Beyond, typical values stand in.
   */
  private static final int MOST_FOR_PARAMETERS = 3;

  /** An instruction of an elimination, in multiplications of a loop. */
  private static final double INSTRUCTION_COST = 4;

  /** The unknowns in the order of elimination. Those that the modes replace come first. */
  private final List<Integer> order;

  private final Optional<ModalForm> modes;
  private final Graph graph;

  /** J in the new coordinates. */
  final List<List<Node>> jacobian;

  /**
   * {@code typical} gives an entry that depends on the parameters alone its value in a typical run.
   */
  EliminationPlan(
      List<List<Node>> given, int states, CellLayout cells, ToDoubleFunction<Node> typical) {
    graph = cells.graph();
    List<Integer> natural = IntStream.range(0, given.size()).boxed().toList();
    if (states < DaeSystem.FEWEST_STATES_OF_LARGE) {
      order = natural;
      modes = Optional.empty();
      jacobian = given;
      return;
    }
    List<Integer> sparsest = new ArrayList<>();
    double direct = leastFillFirst(given, states, sparsest);
    List<Integer> steady = withConstantBlock(given, states, cells);
    double size = steady.size();
    double others = given.size() - size;
    // A step has ten real solves and the products of one factorisation.
    double modal =
        size * size * (20 + 2 * others) / INSTRUCTION_COST + (size + others / 3) * cost(others + 1);
    modes =
        modal < direct && size >= DaeSystem.FEWEST_STATES_OF_LARGE
            ? ModalForm.of(
                steady.stream()
                    .map(
                        i ->
                            steady.stream()
                                .mapToDouble(j -> typical.applyAsDouble(given.get(i).get(j)))
                                .toArray())
                    .toArray(double[][]::new))
            : Optional.empty();
    order =
        Stream.of(modes.isPresent() ? steady : List.<Integer>of(), sparsest, natural)
            .flatMap(List::stream)
            .distinct()
            .toList();
    jacobian = transformed(given);
  }

  /** From the unknowns' coordinates to those of {@link #jacobian}. */
  List<Node> into(List<Node> vector) {
    return withModes(order.stream().map(vector::get).toList(), ModalForm::inverse);
  }

  List<Node> outOf(List<Node> vector) {
    List<Node> ordered = withModes(vector, ModalForm::shapes);
    return IntStream.range(0, order.size()).mapToObj(i -> ordered.get(order.indexOf(i))).toList();
  }

  private List<Node> withModes(List<Node> ordered, Function<ModalForm, double[][]> matrix) {
    return modes
        .map(matrix)
        .map(
            entries ->
                Stream.concat(
                        graph
                            .multiply(graph.constants(entries), ordered.subList(0, entries.length))
                            .stream(),
                        ordered.stream().skip(entries.length))
                    .toList())
        .orElse(ordered);
  }

  private List<List<Node>> transformed(List<List<Node>> given) {
    int count = modes.map(form -> form.shapes().length).orElse(0);
    List<List<Node>> otherColumns =
        order.stream()
            .skip(count)
            .map(j -> into(given.stream().map(row -> row.get(j)).toList()))
            .toList();
    List<List<Node>> rows = new ArrayList<>();
    for (int i = 0; i < order.size(); i++) {
      int row = i;
      List<Node> ofModes =
          row < count
              ? Arrays.stream(modes.orElseThrow().blocks()[row]).mapToObj(graph::constant).toList()
              : withModes(
                  order.stream().limit(count).map(given.get(order.get(row))::get).toList(),
                  form -> new SimpleMatrix(form.shapes()).transpose().toArray2());
      rows.add(
          Stream.concat(ofModes.stream(), otherColumns.stream().map(column -> column.get(row)))
              .toList());
    }
    return rows;
  }

  /** The states that are left once each varying entry has lost its row or its column. */
  private static List<Integer> withConstantBlock(
      List<List<Node>> jacobian, int states, CellLayout cells) {
    List<Integer> all = IntStream.range(0, states).boxed().toList();
    List<Integer> inRun = without(entry -> cells.pace(entry) != Pace.RUN, all, jacobian);
    List<Integer> always = without(entry -> !entry.isConstant(), inRun, jacobian);
    return inRun.size() - always.size() <= MOST_FOR_PARAMETERS ? always : inRun;
  }

  /** Greedily: the state with the most such entries goes first. */
  private static List<Integer> without(
      Predicate<Node> varies, List<Integer> states, List<List<Node>> jacobian) {
    List<Integer> left = new ArrayList<>(states);
    ToLongFunction<Integer> entries =
        i ->
            left.stream()
                .filter(
                    j -> varies.test(jacobian.get(i).get(j)) || varies.test(jacobian.get(j).get(i)))
                .count();
    while (left.stream().anyMatch(i -> entries.applyAsLong(i) > 0)) {
      left.remove(Collections.max(left, Comparator.comparingLong(entries)));
    }
    return left;
  }

  /**
   * Orders the states by the fewest neighbours at their turn, and returns the instructions that a
   * step would then spend on solving.
   */
  private static double leastFillFirst(List<List<Node>> jacobian, int states, List<Integer> order) {
    List<BitSet> neighbours = Stream.generate(BitSet::new).limit(jacobian.size()).toList();
    for (int i = 0; i < jacobian.size(); i++) {
      for (int j = 0; j < i; j++) {
        boolean isLinked = !jacobian.get(i).get(j).is(0) || !jacobian.get(j).get(i).is(0);
        neighbours.get(i).set(j, isLinked);
        neighbours.get(j).set(i, isLinked);
      }
    }
    List<Integer> left =
        IntStream.range(0, states).boxed().collect(Collectors.toCollection(ArrayList::new));
    double instructions = 0;
    while (!left.isEmpty()) {
      Integer next =
          Collections.min(left, Comparator.comparingInt(i -> neighbours.get(i).cardinality()));
      left.remove(next);
      order.add(next);
      BitSet own = neighbours.get(next);
      instructions += cost(own.cardinality());
      own.stream()
          .forEach(
              other -> {
                neighbours.get(other).or(own);
                neighbours.get(other).clear(other);
                neighbours.get(other).clear(next);
              });
    }
    return instructions;
  }

  /** Of a pivot with so many neighbours: a real and a complex factorisation, and their solves. */
  private static double cost(double neighbours) {
    return 5 * neighbours * neighbours + 32 * neighbours;
  }
}
