package org.faultfunnel.model;

import java.io.Serializable;
import java.util.List;
import org.faultfunnel.expression.Expression;

/**
 * The steady flight from which each run starts.
 *
 * @param steady indices of as many states as there are unknowns. Their derivatives are 0 at t = 0.
 * @param inputs for each input, the expression of parameters and unknowns that its commands are
 *     added to. Empty if the job has no trim.
 */
public record Trim(List<Unknown> unknowns, List<Integer> steady, List<Expression> inputs)
    implements Serializable {
  public static final Trim NONE = new Trim(List.of(), List.of(), List.of());

  /** It is solved for in each run, and then serves as a parameter. */
  public record Unknown(String name, double guess, double nominal) implements Serializable {
    /** At its nominal value. */
    public Parameter asParameter() {
      return new Parameter(name, new Quantity.Fixed(nominal), nominal);
    }
  }

  public Trim {
    unknowns = List.copyOf(unknowns);
    steady = List.copyOf(steady);
    inputs = List.copyOf(inputs);
  }

  public boolean isGiven() {
    return !inputs.isEmpty();
  }

  public Expression input(int index) {
    return isGiven() ? inputs.get(index) : Expression.of(0);
  }

  public List<String> names() {
    return unknowns.stream().map(Unknown::name).toList();
  }
}
