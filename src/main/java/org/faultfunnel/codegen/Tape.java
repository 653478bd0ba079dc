package org.faultfunnel.codegen;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.faultfunnel.codegen.MatrixLoop.Shape;
import org.faultfunnel.expression.Operation;

/**
 * Runs routines from a list of instructions, each for several vectors of lanes. The JIT has only a
 * dozen short methods to compile, so it is at full speed at once, whatever the model's size.
 */
public final class Tape implements Machine {
  /** The generated loop that reads a tape; public because another class loader implements it. */
  public interface Reader {
    void read(int[] code, MatrixLoop[] products, double[] memory, int lane, int frame);
  }

  /** Each instruction is its code, its target and four operands; negative ones are in the frame. */
  static final int INSTRUCTION_LENGTH = 6;

  /** The operations that are instructions, with their operand counts. A variable is a copy. */
  private static final Map<Operation, Integer> ARITIES =
      new EnumMap<>(
          Map.ofEntries(
              Map.entry(Operation.VARIABLE, 1),
              Map.entry(Operation.ADD, 2),
              Map.entry(Operation.SUBTRACT, 2),
              Map.entry(Operation.MULTIPLY, 2),
              Map.entry(Operation.DIVIDE, 2),
              Map.entry(Operation.NEGATE, 1),
              Map.entry(Operation.ABS, 1),
              Map.entry(Operation.SQRT, 1),
              Map.entry(Operation.FUSED, 3),
              Map.entry(Operation.SELECT, 4),
              Map.entry(Operation.FROM_EXPONENT, 1),
              Map.entry(Operation.TO_EXPONENT, 1)));

  /** All tapes of a shape share one, so it is compiled once. */
  private static final Map<Shape, Reader> READERS = new ConcurrentHashMap<>();

  private final int[][] tapes;
  private final MatrixLoop[] products;
  private final Reader reader;

  /** A tape that computes {@code span} of the memory's lanes a call. */
  Tape(List<Routine> routines, Dialect dialect, int span, TapeEncoder encoder) {
    Shape shape = new Shape(dialect, encoder.lanes, span);
    List<Statement.Product> found = new ArrayList<>();
    tapes = routines.stream().map(routine -> encoder.encode(routine, found)).toArray(int[][]::new);
    products =
        found.stream().map(product -> new MatrixLoop(product, shape)).toArray(MatrixLoop[]::new);
    reader =
        READERS.computeIfAbsent(
            shape, absent -> Janino.instantiate("TapeReader", source(shape), Reader.class));
  }

  @Override
  public void run(int routine, double[] memory, int lane, int frame) {
    reader.read(tapes[routine], products, memory, lane, frame);
  }

  private static String source(Shape shape) {
    Dialect dialect = shape.dialect();
    StringBuilder methods = new StringBuilder(dialect.declarations());
    StringBuilder cases = new StringBuilder();
    ARITIES.forEach(
        (operation, arity) -> {
          methods
              .append("static void ")
              .append(operation)
              .append("(int[] code, int at, double[] m, int lane, int frame) {\n");
          for (int i = 0; i <= arity; i++) {
            methods.append(
                "int a%d = code[at + %d]; a%1$d = a%1$d < 0 ? frame - a%1$d : lane + a%1$d;\n"
                    .formatted(i, i + 1));
          }
          for (int lane = 0; lane < shape.span(); lane += dialect.width()) {
            methods.append("{\n");
            for (int i = 1; i <= arity; i++) {
              methods.append(
                  "%s v%d = %s;\n"
                      .formatted(dialect.type(), i, dialect.load("m", "a" + i + " + " + lane)));
            }
            String value =
                operation == Operation.VARIABLE
                    ? "v1"
                    : dialect.apply(operation, List.of("v1", "v2", "v3", "v4"));
            methods.append(dialect.store("a0 + " + lane, value)).append("\n}\n");
          }
          methods.append("}\n");
          cases.append(
              "case %d: %s(code, at, m, lane, frame); break;\n"
                  .formatted(code(operation), operation));
        });
    for (Operation lookup : List.of(Operation.ELEMENT, Operation.SEGMENT)) {
      cases.append(
          "case %d: %s break;\n"
              .formatted(
                  code(lookup),
                  Lookups.call(lookup, "lane + code[at + 1]", shape.lanes(), shape.span())));
    }
    cases.append(
        "case %d: products[code[at + 1]].run(m, lane); break;\n".formatted(code(Operation.DOT)));
    return methods
        + """
        public void read(int[] code, %s[] products, double[] m, int lane, int frame) {
          for (int at = 0; at < code.length; at += %d) {
            switch (code[at]) {
              %s
            }
          }
        }
        """
            .formatted(MatrixLoop.class.getName(), INSTRUCTION_LENGTH, cases);
  }

  @SuppressWarnings("EnumOrdinal") // No tape outlives its JVM.
  static int code(Operation operation) {
    return operation.ordinal();
  }
}
