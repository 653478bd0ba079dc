package org.faultfunnel.model;

import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.DaeSystem;
import org.jspecify.annotations.Nullable;

/**
 * The terms in which a {@link FaultType} writes its equation, for one fault. The onset s rises from
 * 0 to 1. All terms are written with 1 − s, so that a command of 1e8 does not swallow the position
 * that replaces it.
 */
final class FaultTerms {
  private final Fault fault;
  private final LoopGraph loop;

  // Only for a jump: a flag that the solver sets at the fault's time, and the signal that it then
  // stores.
  private final Node engaged;
  private final Node frozenValue;
  private @Nullable Node frozenSignal;

  FaultTerms(Fault fault, LoopGraph loop) {
    this.fault = fault;
    this.loop = loop;
    engaged = loop.graph().variable();
    frozenValue = loop.graph().variable();
  }

  Fault fault() {
    return fault;
  }

  Node field(FaultField field) {
    return loop.value(fault.column(field));
  }

  /** The seconds since the fault's time. */
  Node elapsed() {
    return loop.time().minus(field(FaultField.TIME));
  }

  /** signal + s·term. */
  Node add(Node signal, Node term) {
    return signal.plus(intact().from(1).times(term));
  }

  /** (1 − s)·signal + s·replacement, which is exact both before and after the onset. */
  Node replace(Node signal, Node replacement) {
    return intact().times(signal).plus(intact().from(1).times(replacement));
  }

  /** The signal until the jump, and from then on the value that it had there. */
  Node freeze(Node signal) {
    frozenSignal = signal;
    return engaged.choose(frozenValue, signal);
  }

  /** This fault's factor in L. */
  Node share() {
    return switch (fault.type().share()) {
      case KEPT -> loop.graph().constant(1);
      case REDUCED ->
          field(FaultField.REMAINING).plus(field(FaultField.REMAINING).from(1).times(intact()));
      case LOST -> intact();
    };
  }

  /** For a jump. A restart is needed if more than this actuator changes with it. */
  DaeSystem.Hold hold(boolean needsRestart) {
    return new DaeSystem.Hold(
        field(FaultField.TIME),
        engaged,
        frozenValue,
        frozenSignal == null ? frozenValue : frozenSignal,
        needsRestart);
  }

  /** 1 − s. */
  private Node intact() {
    return fault.type().isJump()
        ? engaged.from(1)
        : loop.lowering().stepDown(field(FaultField.TIME), field(FaultField.SHARPNESS));
  }
}
