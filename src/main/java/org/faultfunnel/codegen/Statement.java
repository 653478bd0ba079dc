package org.faultfunnel.codegen;

import java.util.List;
import org.faultfunnel.expression.Operation;

/** The form between graphs and code. It fixes every rounding, so all back ends give equal bits. */
sealed interface Statement {
  /** Straight-line code that is small enough for the JIT to keep its vectors in registers. */
  record Block(List<Instruction> instructions) implements Statement {}

  /**
   * A transcendental function, or a lookup in a table. Its frame holds the result, then the
   * arguments.
   */
  record Call(Operation function, int frame) implements Statement {}

  /**
   * A constant matrix, by rows, times the cells from the slot {@code vector} on. The product goes
   * to those from {@code result} on.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Product(double[][] matrix, int vector, int result) implements Statement {}

  /** One line of a block. A value is named by the index of the instruction that made it. */
  sealed interface Instruction {}

  record Load(Cell cell) implements Instruction {}

  record Constant(double value) implements Instruction {}

  record Compute(Operation operation, List<Integer> operands) implements Instruction {}

  record Store(Cell cell, int value) implements Instruction {}
}
