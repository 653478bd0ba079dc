package org.faultfunnel.expression;

/** Text that is not an expression. The message gives the cause; the position is kept apart. */
public final class ExpressionSyntaxException extends RuntimeException {

  private final int position;

  ExpressionSyntaxException(String problem, int position) {
    super(problem);
    this.position = position;
  }

  /** The index in the text at which the problem starts, from 0 to the text's length. */
  public int position() {
    return position;
  }
}
