package org.faultfunnel.expression;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes nodes, simplifying each and sharing those that are equal. Not thread-safe. */
public final class Graph {
  /**
   * From so many constant entries on, a matrix is multiplied by a loop, and not by an instruction
   * for each.
   */
  private static final int FEWEST_FOR_LOOP = 40;

  /** A loop multiplies the zeros too, so at least this share of the entries must be others. */
  private static final double LEAST_DENSITY = 0.2;

  private record Key(Operation operation, List<Node> operands, double value) {}

  private final Map<Key, Node> shared = new HashMap<>();
  private final Map<List<Double>, Integer> stored = new HashMap<>();
  private final List<double[]> rows = new ArrayList<>();
  private final Map<List<Double>, Integer> rowIndices = new HashMap<>();
  private double[] tableData = {};
  private int size;

  public Node constant(double value) {
    return intern(new Key(Operation.CONSTANT, List.of(), value == 0 ? 0 : value));
  }

  public List<List<Node>> constants(double[][] rows) {
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(row).mapToObj(this::constant).toList())
        .toList();
  }

  /** The place of the first of these numbers among the {@link #tableData}. */
  int store(List<Double> numbers) {
    return stored.computeIfAbsent(
        numbers,
        absent -> {
          int first = tableData.length;
          double[] grown = new double[first + numbers.size()];
          System.arraycopy(tableData, 0, grown, numbers.size(), first);
          IntStream.range(0, numbers.size())
              .forEach(i -> grown[numbers.size() - 1 - i] = numbers.get(i));
          tableData = grown;
          return first;
        });
  }

  /**
   * Of these rising numbers: the two before the value and the two after it, or the nearest four.
   */
  public List<Node> around(Node value, List<Double> numbers) {
    Node first = constant(store(numbers));
    Node index = apply(Operation.SEGMENT, value, first.plus(1), constant(numbers.size() - 2));
    return IntStream.range(0, 4)
        .mapToObj(i -> index.plus(first).plus(i).apply(Operation.ELEMENT))
        .toList();
  }

  /** As {@link TableData} reads them. The array is not to be changed. */
  public double[] tableData() {
    return tableData;
  }

  /** A new unknown, distinct from all others. */
  public Node variable() {
    return new Node(this, size++, Operation.VARIABLE, List.of(), Double.NaN);
  }

  public List<Node> variables(int count) {
    return Stream.generate(this::variable).limit(count).toList();
  }

  public Node apply(Operation operation, Node... operands) {
    Node simpler = Simplifier.simplify(operation, operands);
    if (simpler != null) {
      return simpler;
    }
    boolean commutes = operation == Operation.ADD || operation == Operation.MULTIPLY;
    if (commutes && rank(operands[1]) < rank(operands[0])) {
      return intern(new Key(operation, List.of(operands[1], operands[0]), Double.NaN));
    }
    return intern(new Key(operation, List.of(operands), Double.NaN));
  }

  /** Σ a_i·b_i. */
  public Node dot(List<Node> a, List<Node> b) {
    Node sum = constant(0);
    for (int i = 0; i < a.size(); i++) {
      sum = sum.plus(a.get(i).times(b.get(i)));
    }
    return sum;
  }

  /** Σ factor_i·term_i. */
  public Node combine(double[] factors, List<Node> terms) {
    return dot(Arrays.stream(factors).mapToObj(this::constant).toList(), terms);
  }

  /** The product of a matrix, given by rows, and a vector. */
  public List<Node> multiply(List<List<Node>> matrix, List<Node> vector) {
    int[] columns =
        IntStream.range(0, vector.size())
            .filter(
                j ->
                    !vector.get(j).is(0)
                        && matrix.stream().anyMatch(row -> isCoefficient(row.get(j))))
            .toArray();
    long entries =
        matrix.stream()
            .mapToLong(row -> Arrays.stream(columns).filter(j -> isCoefficient(row.get(j))).count())
            .sum();
    if (entries < Math.max(FEWEST_FOR_LOOP, LEAST_DENSITY * matrix.size() * columns.length)) {
      return matrix.stream().map(row -> dot(row, vector)).toList();
    }
    List<Node> products = new ArrayList<>();
    for (List<Node> row : matrix) {
      List<Double> constants =
          Arrays.stream(columns)
              .mapToObj(j -> row.get(j).isConstant() ? row.get(j).value() : 0)
              .toList();
      Node[] operands =
          Stream.concat(
                  Stream.of(constant(rowIndex(constants))),
                  Arrays.stream(columns).mapToObj(vector::get))
              .toArray(Node[]::new);
      products.add(
          apply(Operation.DOT, operands)
              .plus(
                  dot(
                      row.stream().map(entry -> entry.isConstant() ? constant(0) : entry).toList(),
                      vector)));
    }
    return products;
  }

  /** Those of a {@link Operation#DOT}, given its first operand. The array is not to be changed. */
  public double[] coefficients(double index) {
    return rows.get((int) index);
  }

  /** Whether some product with a constant matrix is a {@link Operation#DOT}. */
  public boolean hasMatrixProducts() {
    return !rows.isEmpty();
  }

  private int rowIndex(List<Double> coefficients) {
    return rowIndices.computeIfAbsent(
        coefficients,
        absent -> {
          rows.add(coefficients.stream().mapToDouble(Double::doubleValue).toArray());
          return rows.size() - 1;
        });
  }

  private static boolean isCoefficient(Node entry) {
    return entry.isConstant() && !entry.is(0);
  }

  /** The roots and all that they need, operands first. It does not look behind a leaf. */
  public static List<Node> reach(Collection<Node> roots, Predicate<Node> isLeaf) {
    Set<Node> seen = new HashSet<>(roots);
    Deque<Node> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      Node node = open.pop();
      if (!isLeaf.test(node)) {
        node.operands().stream().filter(seen::add).forEach(open::push);
      }
    }
    return seen.stream().sorted(Comparator.comparingInt(Node::id)).toList();
  }

  /** Whether the value is, or needs, a node of some kind. */
  public static boolean dependsOn(Node value, Predicate<Node> kind) {
    return reach(List.of(value), node -> false).stream().anyMatch(kind);
  }

  /** The values, with other nodes in the place of some variables. */
  public static List<Node> substitute(List<Node> values, Map<Node, Node> replacements) {
    Map<Node, Node> replaced = new HashMap<>(replacements);
    UnaryOperator<Node> current = node -> replaced.getOrDefault(node, node);
    for (Node node : reach(values, each -> false)) {
      if (node.operands().stream().anyMatch(replaced::containsKey)) {
        replaced.put(
            node,
            node.graph()
                .apply(
                    node.operation(), node.operands().stream().map(current).toArray(Node[]::new)));
      }
    }
    return values.stream().map(current).toList();
  }

  /** Puts a constant first, where the simplifier looks for it. */
  private static int rank(Node node) {
    return node.isConstant() ? -1 : node.id();
  }

  private Node intern(Key key) {
    return shared.computeIfAbsent(
        key, k -> new Node(this, size++, k.operation(), k.operands(), k.value()));
  }
}
