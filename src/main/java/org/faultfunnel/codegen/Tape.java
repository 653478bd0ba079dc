package org.faultfunnel.codegen;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Operation;

/**
 * Runs routines from a list of instructions, each a loop over the lanes. Large models take this
 * way: the JIT would spend minutes on their code.
 */
public final class Tape implements Machine {
  /** The generated loop that reads a tape; public because another class loader implements it. */
  public interface Reader {
    void read(int[] code, double[] constants, double[] memory, int lane, int frame);
  }

  /** The slots for the values of one block, after all other slots. */
  static final int REGISTERS = 2 * Scheduler.BLOCK_SIZE + 200;

  /** Each instruction is its code, its target and four operands; negative ones are in the frame. */
  private static final int INSTRUCTION_LENGTH = 6;

  /** The operations that are instructions, with their operand counts. A variable is a copy. */
  private static final Map<Operation, Integer> ARITIES =
      new EnumMap<>(
          Map.ofEntries(
              Map.entry(Operation.CONSTANT, 0),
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

  private static final List<Operation> LOOKUPS = List.of(Operation.ELEMENT, Operation.SEGMENT);

  private static final List<Operation> CODES =
      Stream.concat(ARITIES.keySet().stream(), LOOKUPS.stream()).toList();

  private final int lanes;
  private final int firstRegister;
  private final int[][] tapes;
  private final double[] constants;
  private final Reader reader;

  /** A tape that computes {@code span} of the memory's lanes a call. */
  Tape(List<Routine> routines, Dialect dialect, int lanes, int span, int firstRegister) {
    this.lanes = lanes;
    this.firstRegister = firstRegister;
    List<Double> pool = new ArrayList<>();
    tapes = routines.stream().map(routine -> encode(routine, pool)).toArray(int[][]::new);
    constants = pool.stream().mapToDouble(Double::doubleValue).toArray();
    reader = Janino.instantiate(readerSource(dialect, span), Reader.class);
  }

  @Override
  public void run(int routine, double[] memory, int lane, int frame) {
    reader.read(tapes[routine], constants, memory, lane, frame);
  }

  private int[] encode(Routine routine, List<Double> pool) {
    IntStream.Builder code = IntStream.builder();
    for (Statement statement : routine.statements()) {
      if (statement instanceof Statement.Call call && call.function().readsTable()) {
        emit(code, call.function(), Memory.index(call.frame(), lanes));
      } else if (statement instanceof Statement.Call call) {
        encode(Transcendentals.of(call.function()), call.frame(), code, pool);
      } else {
        encode((Statement.Block) statement, -1, code, pool);
      }
    }
    return code.build().toArray();
  }

  private void encode(Statement.Block block, int frame, IntStream.Builder code, List<Double> pool) {
    List<Statement.Instruction> instructions = block.instructions();
    List<Cell> written =
        instructions.stream()
            .filter(Statement.Store.class::isInstance)
            .map(each -> ((Statement.Store) each).cell())
            .toList();
    int[] places = new int[instructions.size()];
    for (int i = 0; i < places.length; i++) {
      Statement.Instruction instruction = instructions.get(i);
      places[i] = Memory.index(firstRegister + i, lanes);
      if (instruction instanceof Statement.Load load) {
        if (written.contains(load.cell())) {
          emit(code, Operation.VARIABLE, places[i], address(load.cell(), frame));
        } else {
          places[i] = address(load.cell(), frame);
        }
      } else if (instruction instanceof Statement.Store store) {
        emit(code, Operation.VARIABLE, address(store.cell(), frame), places[store.value()]);
      } else if (instruction instanceof Statement.Constant constant) {
        emit(code, Operation.CONSTANT, places[i], pool.size());
        pool.add(constant.value());
      } else if (instruction instanceof Statement.Compute compute) {
        emit(
            code,
            compute.operation(),
            places[i],
            compute.operands().stream().mapToInt(operand -> places[operand]).toArray());
      }
    }
  }

  /** Where a cell is; {@code frame} is negative unless the frame is known already. */
  private int address(Cell cell, int frame) {
    if (!cell.inFrame()) {
      return Memory.index(cell.slot(), lanes);
    }
    return frame < 0 ? -Memory.index(cell.slot(), lanes) : Memory.index(frame + cell.slot(), lanes);
  }

  private static void emit(
      IntStream.Builder code, Operation operation, int target, int... operands) {
    code.add(CODES.indexOf(operation)).add(target);
    for (int i = 0; i < INSTRUCTION_LENGTH - 2; i++) {
      code.add(i < operands.length ? operands[i] : 0);
    }
  }

  private String readerSource(Dialect dialect, int span) {
    StringBuilder loops = new StringBuilder(dialect.declarations());
    StringBuilder cases = new StringBuilder();
    ARITIES.forEach(
        (operation, arity) -> {
          loops
              .append("static void ")
              .append(operation)
              .append("(int[] code, int at, double[] k, double[] m, int lane, int frame) {\n");
          for (int i = 0; i <= arity; i++) {
            loops.append(
                "int a%d = code[at + %d]; a%1$d = a%1$d < 0 ? frame - a%1$d : lane + a%1$d;\n"
                    .formatted(i, i + 1));
          }
          loops.append("for (int i = 0; i < %d; i += %d) {\n".formatted(span, dialect.width()));
          for (int i = 1; i <= arity; i++) {
            loops.append(
                "%s v%d = %s;\n".formatted(dialect.type(), i, dialect.load("m", "a" + i + " + i")));
          }
          String value =
              switch (operation) {
                case CONSTANT -> dialect.broadcast("k[code[at + 2]]");
                case VARIABLE -> "v1";
                default -> dialect.apply(operation, List.of("v1", "v2", "v3", "v4"));
              };
          loops.append(dialect.store("a0 + i", value)).append("\n}\n}\n");
          cases.append(
              "case %d: %s(code, at, k, m, lane, frame); break;\n"
                  .formatted(CODES.indexOf(operation), operation));
        });
    for (Operation lookup : LOOKUPS) {
      cases.append(
          "case %d: %s break;\n"
              .formatted(
                  CODES.indexOf(lookup), Lookups.call(lookup, "lane + code[at + 1]", lanes, span)));
    }
    return loops
        + """
        public void read(int[] code, double[] k, double[] m, int lane, int frame) {
          for (int at = 0; at < code.length; at += %d) {
            switch (code[at]) { %s }
          }
        }
        """
            .formatted(INSTRUCTION_LENGTH, cases);
  }
}
