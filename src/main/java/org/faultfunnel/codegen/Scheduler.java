package org.faultfunnel.codegen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.expression.Operation;
import org.jspecify.annotations.Nullable;

/** Orders a routine's nodes, fuses products into sums, and cuts the list into blocks and calls. */
final class Scheduler {
  /** Instructions a block. The JIT stops inlining, and starts boxing vectors, in larger methods. */
  static final int BLOCK_SIZE = 120;

  /**
   * A select counts as so many further instructions. With too many in one method, the JIT's first
   * tier runs out of registers, and the method may then stay unoptimised for good.
   */
  private static final int EXTRA_FOR_SELECT = 2;

  /** Computes a node, or with no operation only copies it to its cells. */
  private record Task(Node node, @Nullable Operation operation, List<Node> operands) {
    boolean isCall() {
      return operation != null && operation.isCall();
    }
  }

  private final Map<Node, List<Cell>> targets = new HashMap<>();
  private final Map<Node, Cell> homes = new HashMap<>();
  private final Map<Cell, Node> residents = new HashMap<>();
  private final Map<Node, Integer> lastUse = new HashMap<>();
  private final List<Task> tasks;
  private final List<Statement> statements = new ArrayList<>();
  private final Map<List<Node>, List<Node>> rowsByVector = new HashMap<>();

  /** The nodes whose calls follow the open block. */
  private final Set<Node> pending = new HashSet<>();

  private final List<Statement> pendingCalls = new ArrayList<>();
  private final List<Statement.Instruction> block = new ArrayList<>();
  private final Map<Node, Integer> registers = new HashMap<>();
  private int selects;
  private int nextSlot;

  Scheduler(Map<Cell, Node> assignments, Function<Node, @Nullable Cell> stored, int scratch) {
    nextSlot = scratch;
    assignments.forEach(
        (cell, node) -> targets.computeIfAbsent(node, n -> new ArrayList<>()).add(cell));
    List<Node> nodes = Graph.reach(targets.keySet(), node -> stored.apply(node) != null);
    for (Node node : nodes) {
      Cell cell = stored.apply(node);
      if (cell != null) {
        homes.put(node, cell);
        residents.put(cell, node);
      } else if (node.operation() == Operation.VARIABLE) {
        throw new IllegalArgumentException("Variable " + node.id() + " has no cell");
      }
    }
    tasks = groupCalls(fuse(nodes));
    for (int i = 0; i < tasks.size(); i++) {
      if (tasks.get(i).operation() == Operation.DOT) {
        rowsByVector
            .computeIfAbsent(vector(tasks.get(i).node()), absent -> new ArrayList<>())
            .add(tasks.get(i).node());
      }
      for (Node operand : tasks.get(i).operands()) {
        lastUse.put(operand, i);
      }
    }
  }

  int slots() {
    return nextSlot;
  }

  /** One block that needs no scratch memory, for assignments without calls. */
  static Statement.Block single(
      Map<Cell, Node> assignments, Function<Node, @Nullable Cell> stored) {
    return (Statement.Block)
        new Scheduler(assignments, stored, 0).schedule(Integer.MAX_VALUE).get(0);
  }

  List<Statement> schedule(int blockSize) {
    for (int i = 0; i < tasks.size(); i++) {
      Task task = tasks.get(i);
      if (task.operation() == Operation.DOT && homes.containsKey(task.node())) {
        continue;
      }
      if (block.size() + EXTRA_FOR_SELECT * selects >= blockSize
          || (!task.isCall() && !pendingCalls.isEmpty())
          || (task.isCall() && task.operands().stream().anyMatch(pending::contains))) {
        closeBlock(i);
      }
      if (task.operation() == Operation.DOT) {
        product(task, i, blockSize);
      } else if (task.isCall()) {
        call(task);
      } else {
        compute(task, i);
      }
    }
    closeBlock(tasks.size());
    return List.copyOf(statements);
  }

  /** A product that only one sum needs becomes part of that sum. */
  private List<Task> fuse(List<Node> nodes) {
    Map<Node, Integer> uses = new HashMap<>();
    targets.keySet().forEach(node -> uses.put(node, 1));
    nodes.stream()
        .filter(this::isComputed)
        .forEach(node -> node.operands().forEach(operand -> uses.merge(operand, 1, Integer::sum)));
    List<Task> all = new ArrayList<>();
    Set<Node> absorbed = new HashSet<>();
    for (Node node : nodes) {
      if (isComputed(node)) {
        Task task = new Task(node, node.operation(), node.operands());
        for (int side = 1; side >= 0 && task.operation() == Operation.ADD; side--) {
          Node term = node.operand(side);
          if (term.operation() == Operation.MULTIPLY
              && isComputed(term)
              && uses.getOrDefault(term, 0) == 1) {
            absorbed.add(term);
            task =
                new Task(
                    node,
                    Operation.FUSED,
                    List.of(term.operand(0), term.operand(1), node.operand(1 - side)));
          }
        }
        all.add(task);
      }
      if (targets.containsKey(node) && (!isComputed(node) || node.operation().isCall())) {
        all.add(new Task(node, null, List.of(node)));
      }
    }
    all.removeIf(task -> absorbed.contains(task.node()));
    return all;
  }

  /** Every call ends a block, so calls that do not wait for each other are put together. */
  private static List<Task> groupCalls(List<Task> tasks) {
    Map<Node, Integer> callsBefore = new HashMap<>();
    Map<Task, Integer> phases = new HashMap<>();
    for (Task task : tasks) {
      int before =
          task.operands().stream()
              .mapToInt(node -> callsBefore.getOrDefault(node, 0))
              .max()
              .orElse(0);
      phases.put(task, 2 * before + (task.isCall() ? 1 : 0));
      callsBefore.put(task.node(), before + (task.isCall() ? 1 : 0));
    }
    return tasks.stream()
        .sorted(Comparator.comparingInt(task -> phases.getOrDefault(task, 0)))
        .toList();
  }

  private boolean isComputed(Node node) {
    return !node.isConstant() && !homes.containsKey(node);
  }

  private void call(Task task) {
    int frame = nextSlot++;
    for (Node argument : task.operands()) {
      block.add(new Statement.Store(new Cell(nextSlot++, false), register(argument)));
    }
    pendingCalls.add(new Statement.Call(task.node().operation(), frame));
    homes.put(task.node(), new Cell(frame, false));
    pending.add(task.node());
  }

  /** Computes all sums of the same vector at once. */
  private void product(Task task, int position, int blockSize) {
    List<Node> vector = vector(task.node());
    List<Node> rows = Objects.requireNonNull(rowsByVector.get(vector));
    int first = nextSlot;
    nextSlot += vector.size();
    for (int j = 0; j < vector.size(); j++) {
      if (block.size() >= blockSize) {
        closeBlock(position);
      }
      block.add(new Statement.Store(new Cell(first + j, false), register(vector.get(j))));
    }
    pendingCalls.add(
        new Statement.Product(
            rows.stream()
                .map(row -> row.graph().coefficients(row.operand(0).value()))
                .toArray(double[][]::new),
            first,
            nextSlot));
    for (int i = 0; i < rows.size(); i++) {
      homes.put(rows.get(i), new Cell(nextSlot + i, false));
    }
    nextSlot += MatrixLoop.paddedRows(rows.size());
    pending.addAll(rows);
  }

  private static List<Node> vector(Node dot) {
    return dot.operands().subList(1, dot.operands().size());
  }

  private void compute(Task task, int position) {
    Node node = task.node();
    List<Integer> operands = task.operands().stream().map(this::register).toList();
    if (task.operation() == Operation.FUSED && operands.get(0) > operands.get(1)) {
      // The newer factor is often just loaded, and the JIT folds only the second factor's load.
      operands = List.of(operands.get(1), operands.get(0), operands.get(2));
    }
    if (task.operation() != null) {
      registers.put(node, add(new Statement.Compute(task.operation(), operands)));
      selects += task.operation() == Operation.SELECT ? 1 : 0;
    }
    for (Cell target : targets.getOrDefault(node, List.of())) {
      Node evicted = residents.remove(target);
      if (evicted != null && lastUse.getOrDefault(evicted, -1) > position) {
        register(evicted);
        homes.remove(evicted);
      }
      block.add(new Statement.Store(target, register(node)));
      homes.putIfAbsent(node, target);
    }
  }

  private int register(Node node) {
    return registers.computeIfAbsent(
        node,
        absent ->
            add(
                node.isConstant()
                    ? new Statement.Constant(node.value())
                    : new Statement.Load(Objects.requireNonNull(homes.get(node)))));
  }

  private int add(Statement.Instruction instruction) {
    block.add(instruction);
    return block.size() - 1;
  }

  /** Vectors must not cross a call, so what later blocks need goes to memory. */
  private void closeBlock(int position) {
    for (Node node :
        registers.keySet().stream().sorted(Comparator.comparingInt(Node::id)).toList()) {
      if (isComputed(node) && lastUse.getOrDefault(node, -1) >= position) {
        Cell spill = new Cell(nextSlot++, false);
        block.add(new Statement.Store(spill, register(node)));
        homes.put(node, spill);
      }
    }
    if (!block.isEmpty()) {
      statements.add(new Statement.Block(List.copyOf(block)));
    }
    statements.addAll(pendingCalls);
    pendingCalls.clear();
    pending.clear();
    block.clear();
    registers.clear();
    selects = 0;
  }
}
