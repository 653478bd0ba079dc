package org.faultfunnel.model;

import java.io.Serializable;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Operator;

/** The bound φ(t)·‖e‖ < 1 on one error, as the user gave it: by its radius 1/φ, or by φ. */
public record Funnel(Expression expression, boolean isRadius) implements Serializable {
  public Expression phi() {
    return isRadius ? Expression.call(Operator.DIVIDE, Expression.of(1), expression) : expression;
  }
}
