package org.faultfunnel.model.job;

import java.io.Serializable;
import org.faultfunnel.expression.Expression;
import org.jspecify.annotations.Nullable;

/**
 * {@code left relation right} must hold, but for at most this probability, at this confidence.
 *
 * @param failureProbability for one run, which is one flight
 * @param severity what that probability came from, if the job gives one
 * @param exposure what a run's probability is divided by to be held against {@link #limit}: the
 *     hours of a flight with a severity, and else 1
 */
public record Requirement(
    String name,
    Expression left,
    Relation relation,
    Expression right,
    double failureProbability,
    double confidence,
    @Nullable Severity severity,
    double exposure)
    implements Serializable {
  /** As the job states it: per flight hour with a severity, and else for a run. */
  public double limit() {
    return severity == null ? failureProbability : severity.limit();
  }

  /** What must hold, as users write it. */
  public String condition() {
    return holds().text();
  }

  public Condition holds() {
    return new Condition(left, relation, right);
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
