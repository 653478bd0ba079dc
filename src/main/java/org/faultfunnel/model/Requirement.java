package org.faultfunnel.model;

import java.io.Serializable;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.ExpressionPrinter;

/** {@code left relation right} must hold, but for at most this probability, at this confidence. */
public record Requirement(
    String name,
    Expression left,
    Relation relation,
    Expression right,
    double failureProbability,
    double confidence)
    implements Serializable {
  /** What must hold, as users write it. */
  public String condition() {
    return String.join(
        " ", ExpressionPrinter.print(left), relation.symbol(), ExpressionPrinter.print(right));
  }

  /** A comparison. It does not hold if a side is NaN. */
  public enum Relation {
    BELOW("<"),
    AT_MOST("<="),
    ABOVE(">"),
    AT_LEAST(">=");

    private final String symbol;

    Relation(String symbol) {
      this.symbol = symbol;
    }

    public String symbol() {
      return symbol;
    }

    public boolean holds(double left, double right) {
      return switch (this) {
        case BELOW -> left < right;
        case AT_MOST -> left <= right;
        case ABOVE -> left > right;
        case AT_LEAST -> left >= right;
      };
    }
  }
}
