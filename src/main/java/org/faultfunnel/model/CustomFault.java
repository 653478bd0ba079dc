package org.faultfunnel.model;

import java.io.Serializable;
import org.faultfunnel.expression.Expression;

/** The paper's l_i and f_i written out: v ← gain(t)·v + adds(t, u = v). It occurs in every run. */
public record CustomFault(String name, FaultTarget target, Expression gain, Expression adds)
    implements Serializable {
  /** The name by which {@code adds} reads the signal that reaches this fault. */
  public static final String SIGNAL = "u";
}
