package org.faultfunnel.codegen;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Operation;

/**
 * Turns routines into the instructions of a {@link Tape}. An instruction reads and writes cells
 * directly, so loads, constants and most stores cost none. The values of a block share a few
 * registers, which stay in the processor's first cache.
 */
final class TapeEncoder {
  /** The slots for the values of one block, which follow those of the routines. */
  private static final int REGISTERS = 2 * Scheduler.BLOCK_SIZE + 200;

  final int lanes;
  private final int firstRegister;

  /** Each constant has a cell, after the registers. */
  private final Map<Double, Integer> constants = new LinkedHashMap<>();

  TapeEncoder(int lanes, int firstRegister) {
    this.lanes = lanes;
    this.firstRegister = firstRegister;
  }

  /** The slot of each constant of the routines that were encoded so far. */
  Map<Double, Integer> constants() {
    return constants;
  }

  int slots() {
    return firstRegister + REGISTERS + constants.size();
  }

  /** Its products are added to the list, and named by their place there. */
  int[] encode(Routine routine, List<Statement.Product> products) {
    IntStream.Builder code = IntStream.builder();
    for (Statement statement : routine.statements()) {
      if (statement instanceof Statement.Product product) {
        emit(code, Operation.DOT, products.size());
        products.add(product);
      } else if (statement instanceof Statement.Call call && call.function().readsTable()) {
        emit(code, call.function(), Memory.index(call.frame(), lanes));
      } else if (statement instanceof Statement.Call call) {
        encode(Transcendentals.of(call.function()).instructions(), call.frame(), code);
      } else {
        encode(((Statement.Block) statement).instructions(), -1, code);
      }
    }
    return code.build().toArray();
  }

  private void encode(List<Statement.Instruction> block, int frame, IntStream.Builder code) {
    int[] lastUse = new int[block.size()];
    Map<Cell, Integer> written = new HashMap<>();
    for (int i = 0; i < block.size(); i++) {
      for (int operand : operands(block.get(i))) {
        lastUse[operand] = i;
      }
      if (block.get(i) instanceof Statement.Store store) {
        written.put(store.cell(), i);
      }
    }
    int[] places = new int[block.size()];
    int[] registers = new int[block.size()];
    Arrays.fill(registers, REGISTERS);
    BitSet taken = new BitSet();
    for (int i = 0; i < block.size(); i++) {
      Statement.Instruction instruction = block.get(i);
      int[] operands =
          operands(instruction).stream().mapToInt(operand -> places[operand]).toArray();
      for (int operand : operands(instruction)) {
        if (lastUse[operand] == i) {
          taken.clear(registers[operand]);
        }
      }
      if (instruction instanceof Statement.Constant constant) {
        places[i] =
            Memory.index(constants.computeIfAbsent(constant.value(), absent -> slots()), lanes);
      } else if (instruction instanceof Statement.Store store) {
        if (operands[0] != address(store.cell(), frame)) {
          emit(code, Operation.VARIABLE, address(store.cell(), frame), operands);
        }
      } else if (instruction instanceof Statement.Load load
          && written.getOrDefault(load.cell(), block.size()) > lastUse[i]) {
        places[i] = address(load.cell(), frame);
      } else if (instruction instanceof Statement.Compute compute
          && i + 1 < block.size()
          && block.get(i + 1) instanceof Statement.Store store
          && store.value() == i) {
        places[i] = address(store.cell(), frame);
        emit(code, compute.operation(), places[i], operands);
      } else {
        registers[i] = taken.nextClearBit(0);
        taken.set(registers[i]);
        places[i] = Memory.index(firstRegister + registers[i], lanes);
        if (instruction instanceof Statement.Load load) {
          // The block overwrites the cell while its old value is still needed.
          emit(code, Operation.VARIABLE, places[i], address(load.cell(), frame));
        } else {
          emit(code, ((Statement.Compute) instruction).operation(), places[i], operands);
        }
      }
    }
  }

  private static List<Integer> operands(Statement.Instruction instruction) {
    return instruction instanceof Statement.Compute compute
        ? compute.operands()
        : instruction instanceof Statement.Store store ? List.of(store.value()) : List.of();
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
    code.add(Tape.code(operation)).add(target);
    for (int i = 0; i < Tape.INSTRUCTION_LENGTH - 2; i++) {
      code.add(i < operands.length ? operands[i] : 0);
    }
  }
}
