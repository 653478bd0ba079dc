package org.faultfunnel.model;

import org.faultfunnel.expression.Node;

/** The terms in which a {@link FaultType} writes its equation. The onset s rises from 0 to 1. */
public interface FaultTerms {
  Node field(FaultField field);

  /** The seconds since the fault's time. */
  Node elapsed();

  /** signal + s·term. */
  Node add(Node signal, Node term);

  /** (1 − s)·signal + s·replacement. */
  Node replace(Node signal, Node replacement);

  /** The signal until the jump, and from then on the value that it had there. */
  Node freeze(Node signal);

  /** 1 − s·(1 − remaining), for a fault with that field. */
  Node remainder();

  /** This fault's factor in L. */
  Node share();
}
