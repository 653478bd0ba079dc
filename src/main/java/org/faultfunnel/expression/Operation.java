package org.faultfunnel.expression;

/** What a {@link Node} of the graph computes from its operands a, b, c and d. */
public enum Operation {
  CONSTANT,
  VARIABLE,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  NEGATE,
  ABS,
  SQRT,
  /** a·b + c, rounded once. */
  FUSED,
  /** c if a &lt; b, else d; so d where a or b is NaN. */
  SELECT,
  /** The number whose sign and exponent bits are the lowest twelve bits of a. */
  FROM_EXPONENT,
  /** 2^52 plus the sign and exponent bits of a, read as an integer. */
  TO_EXPONENT,
  EXP,
  LOG,
  SIN,
  COS,
  ERFC,
  POWER,
  /** The angle of the point (b, a), from −π to π. */
  ATAN2,
  /** The number at place a of the graph's {@link Graph#tableData}. */
  ELEMENT,
  /**
   * Among the c rising numbers from place b on: the index of the segment that holds a, or is
   * nearest.
   */
  SEGMENT,
  /**
   * Σ c_i·x_i over all operands x but the first, which is the index of the c in the graph's {@link
   * Graph#coefficients}.
   */
  DOT;

  /** Whether processors have no exactly rounded instruction for it. */
  public boolean isCall() {
    return compareTo(EXP) >= 0;
  }

  public boolean readsTable() {
    return this == ELEMENT || this == SEGMENT;
  }
}
