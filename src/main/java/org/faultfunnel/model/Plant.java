package org.faultfunnel.model;

import java.io.Serializable;
import java.util.List;

/** The linear model ẋ = A x + B δ, y = C x. Its entries may depend on the job's parameters. */
public record Plant(
    String name,
    String source,
    List<String> states,
    List<String> inputs,
    List<String> outputs,
    ExpressionMatrix a,
    ExpressionMatrix b,
    ExpressionMatrix c)
    implements Serializable {
  public Plant {
    states = List.copyOf(states);
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
  }
}
