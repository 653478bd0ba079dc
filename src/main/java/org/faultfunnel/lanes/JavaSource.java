package org.faultfunnel.lanes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.faultfunnel.expression.Operation;

/** Writes routines as the body of a Java class: one method a block. */
final class JavaSource {
  private static final String PARAMETERS = "(double[] m, int lane, int frame) {\n";

  private final Dialect dialect;
  private final int lanes;
  private final boolean allLanes;
  private final StringBuilder methods = new StringBuilder();
  private final Map<Statement.Block, String> names = new HashMap<>();

  private JavaSource(Dialect dialect, int lanes) {
    this.dialect = dialect;
    this.lanes = lanes;
    this.allLanes = dialect.width() == lanes;
  }

  static Machine compile(List<Routine> routines, Dialect dialect, int lanes) {
    return Janino.instantiate(new JavaSource(dialect, lanes).write(routines), Machine.class);
  }

  private String write(List<Routine> routines) {
    StringBuilder source = new StringBuilder(dialect.declarations());
    StringBuilder dispatch =
        new StringBuilder(
            "public void run(int routine, double[] m, int lane, int frame) {\nswitch (routine) {\n");
    for (int i = 0; i < routines.size(); i++) {
      dispatch.append("case %d: routine%<d(m, lane, frame); return;\n".formatted(i));
      source.append("static void routine").append(i).append(PARAMETERS);
      routines.get(i).statements().forEach(statement -> source.append(invocation(statement)));
      source.append("}\n");
    }
    return source.append(dispatch).append("}\n}\n").append(methods).toString();
  }

  private String invocation(Statement statement) {
    if (statement instanceof Statement.Block block) {
      return method(block) + "(m, lane, frame);\n";
    }
    Statement.Call call = (Statement.Call) statement;
    String arguments = "(m, lane, lane + " + call.frame() * lanes + ");\n";
    String full = method(Transcendentals.of(call.function())) + arguments;
    if (call.function() != Operation.ERFC) {
      return full;
    }
    // Most faults are absent, ahead or over, in every lane at once.
    return "if (unsettled(m, lane, lane + %d)) %selse %s%s"
        .formatted(call.frame() * lanes, full, settledErfc(), arguments);
  }

  private String settledErfc() {
    Statement.Block block = Transcendentals.settledErfc();
    if (!names.containsKey(block)) {
      String condition =
          dialect.anyWithin(
              dialect.load(index(Transcendentals.FIRST_ARGUMENT)), Transcendentals.ERFC_SETTLED);
      methods
          .append("static boolean unsettled")
          .append(PARAMETERS)
          .append("return " + condition + ";\n}\n");
    }
    return method(block);
  }

  private String method(Statement.Block block) {
    String name = names.get(block);
    if (name == null) {
      name = "block" + names.size();
      names.put(block, name);
      methods.append("static void ").append(name).append(PARAMETERS);
      for (int i = 0; i < block.instructions().size(); i++) {
        methods.append(line(block.instructions().get(i), i)).append('\n');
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
      value = dialect.load(index(load.cell()));
    } else if (instruction instanceof Statement.Constant constant) {
      value = dialect.broadcast(Dialect.literal(constant.value()));
    } else {
      Statement.Compute compute = (Statement.Compute) instruction;
      value =
          dialect.apply(
              compute.operation(),
              compute.operands().stream().map(operand -> "v" + operand).toList());
    }
    return dialect.type() + " v" + position + " = " + value + ";";
  }

  private String index(Cell cell) {
    String base = cell.inFrame() ? "frame + " : allLanes ? "" : "lane + ";
    return base + Memory.index(cell.slot(), lanes);
  }
}
