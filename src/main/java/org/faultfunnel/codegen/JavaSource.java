package org.faultfunnel.codegen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.faultfunnel.codegen.MatrixLoop.Shape;

/** Writes routines as the body of a Java class: one method a block. */
public final class JavaSource {
  /** What the class implements; public because another class loader loads that. */
  public interface Generated extends Machine {
    /** To be called once, before any routine. */
    void bind(MatrixLoop[] products);
  }

  private static final String PARAMETERS = "(double[] m, int lane, int frame) {\n";

  /**
   * Instructions between two branches that are never taken. The JIT moves a stretch's loads to its
   * start, and spills what the registers cannot hold. It does not move them past a branch.
   */
  private static final int STRETCH = 24;

  private final Dialect dialect;
  private final int lanes;
  private final boolean allLanes;
  private final List<MatrixLoop> products = new ArrayList<>();
  private final StringBuilder methods = new StringBuilder();
  private final Map<Statement.Block, String> names = new HashMap<>();

  /** Each constant's slot in the array {@code K}. Loading a vector beats broadcasting a number. */
  private final Map<Double, Integer> constants = new LinkedHashMap<>();

  private JavaSource(Dialect dialect, int lanes) {
    this.dialect = dialect;
    this.lanes = lanes;
    this.allLanes = dialect.width() == lanes;
  }

  static Machine compile(List<Routine> routines, Dialect dialect, int lanes) {
    if (dialect.width() > 1) {
      JitDirective.give();
    }
    JavaSource source = new JavaSource(dialect, lanes);
    Generated machine =
        Janino.instantiate(
            dialect.width() > 1 ? JitDirective.VECTOR_KERNEL : "ScalarKernel",
            source.write(routines),
            Generated.class);
    machine.bind(source.products.toArray(MatrixLoop[]::new));
    return machine;
  }

  private String write(List<Routine> routines) {
    StringBuilder source = new StringBuilder(dialect.declarations());
    source.append(
        "static %1$s[] products;\npublic void bind(%1$s[] given) { products = given; }\n"
            .formatted(MatrixLoop.class.getName()));
    StringBuilder dispatch =
        new StringBuilder(
            "public void run(int routine, double[] m, int lane, int frame) {\nswitch (routine) {\n");
    for (int i = 0; i < routines.size(); i++) {
      dispatch.append("case %d: routine%<d(m, lane, frame); return;\n".formatted(i));
      source.append("static void routine").append(i).append(PARAMETERS);
      routines.get(i).statements().forEach(statement -> source.append(invocation(statement)));
      source.append("}\n");
    }
    return source.append(dispatch).append("}\n}\n").append(methods).append(pool()).toString();
  }

  private String pool() {
    return """
        static final double[] K = spread(new double[] {%s});
        static double[] spread(double[] values) {
          double[] k = new double[%s];
          for (int i = 0; i < values.length * %s; i++) k[%s + i] = values[i / %3$s];
          return k;
        }
        """
        .formatted(
            constants.keySet().stream().map(Dialect::literal).collect(Collectors.joining(", ")),
            Memory.index(constants.size(), lanes),
            lanes,
            Memory.index(0, lanes));
  }

  private String invocation(Statement statement) {
    if (statement instanceof Statement.Block block) {
      return method(block) + "(m, lane, frame);\n";
    }
    if (statement instanceof Statement.Product product) {
      products.add(new MatrixLoop(product, new Shape(dialect, lanes, dialect.width())));
      return "products[%d].run(m, lane);\n".formatted(products.size() - 1);
    }
    Statement.Call call = (Statement.Call) statement;
    if (call.function().readsTable()) {
      return Lookups.call(
          call.function(), index(new Cell(call.frame(), false)), lanes, dialect.width());
    }
    return "%s(m, lane, lane + %s);\n"
        .formatted(method(Transcendentals.of(call.function())), call.frame() * lanes);
  }

  private String method(Statement.Block block) {
    String name = names.get(block);
    if (name == null) {
      name = "block" + names.size();
      names.put(block, name);
      methods.append("static void ").append(name).append(PARAMETERS);
      for (int i = 0; i < block.instructions().size(); i++) {
        methods.append(line(block.instructions().get(i), i)).append('\n');
        if (dialect.width() > 1 && (i + 1) % STRETCH == 0) {
          methods.append("if (lane == -").append(i).append(") return;\n");
        }
      }
      methods.append("}\n");
    }
    return name;
  }

  private String line(Statement.Instruction instruction, int position) {
    if (instruction instanceof Statement.Store store) {
      return dialect.store(index(store.cell()), "v" + store.value());
    }
    String value;
    if (instruction instanceof Statement.Load load) {
      value = dialect.load("m", index(load.cell()));
    } else if (instruction instanceof Statement.Constant constant) {
      value = constant(constant.value());
    } else {
      Statement.Compute compute = (Statement.Compute) instruction;
      value =
          dialect.apply(
              compute.operation(),
              compute.operands().stream().map(operand -> "v" + operand).toList());
    }
    return dialect.type() + " v" + position + " = " + value + ";";
  }

  private String constant(double value) {
    if (dialect.width() == 1) {
      return Dialect.literal(value);
    }
    int slot = constants.computeIfAbsent(value, absent -> constants.size());
    return dialect.load("K", Integer.toString(Memory.index(slot, lanes)));
  }

  private String index(Cell cell) {
    String base = cell.inFrame() ? "frame + " : allLanes ? "" : "lane + ";
    return base + Memory.index(cell.slot(), lanes);
  }
}
