package org.faultfunnel.model.job;

import java.io.Serializable;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.ExpressionPrinter;

/** {@code left relation right}, of a run's results and of what was drawn for it. */
public record Condition(Expression left, Requirement.Relation relation, Expression right)
    implements Serializable {
  /** As users write it. */
  public String text() {
    return String.join(
        " ", ExpressionPrinter.print(left), relation.symbol(), ExpressionPrinter.print(right));
  }

  /** Both sides' names. */
  public Set<String> names() {
    return Stream.of(left, right)
        .flatMap(side -> side.names().stream())
        .collect(Collectors.toSet());
  }
}
