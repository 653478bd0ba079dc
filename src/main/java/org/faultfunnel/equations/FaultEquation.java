package org.faultfunnel.equations;

import java.util.Comparator;
import java.util.List;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.FaultTarget;
import org.faultfunnel.model.FaultTerms;
import org.faultfunnel.model.FaultType;
import org.faultfunnel.solver.system.DaeSystem;
import org.jspecify.annotations.Nullable;

/**
 * One built-in fault in the loop's graph. All its terms are written with 1 − s, so that a command
 * of 1e8 does not swallow the position that replaces it.
 */
final class FaultEquation implements FaultTerms {
  private final Fault fault;
  private final LoopGraph loop;

  // Only for a jump: a flag that the solver sets at the fault's time, and the signal that it then
  // stores.
  private final Node engaged;
  private final Node frozenValue;
  private @Nullable Node frozenSignal;

  private FaultEquation(Fault fault, LoopGraph loop) {
    this.fault = fault;
    this.loop = loop;
    engaged = loop.graph().variable();
    frozenValue = loop.graph().variable();
  }

  /** The faults of all actuators or of all sensors, in the order in which they act. */
  static List<FaultEquation> of(LoopGraph loop, FaultTarget.Kind kind) {
    return loop.loop().faults().stream()
        .filter(fault -> fault.target().kind() == kind)
        .sorted(Comparator.comparing(Fault::type))
        .map(fault -> new FaultEquation(fault, loop))
        .toList();
  }

  FaultType type() {
    return fault.type();
  }

  /** Of its input or state. */
  int index() {
    return fault.target().index();
  }

  /** The signal after this fault. */
  Node apply(Node signal) {
    return fault.type().apply(signal, this);
  }

  @Override
  public Node field(FaultField field) {
    return loop.value(fault.column(field));
  }

  @Override
  public Node elapsed() {
    return loop.time().minus(field(FaultField.TIME));
  }

  @Override
  public Node add(Node signal, Node term) {
    return signal.plus(intact().oneMinus().times(term));
  }

  @Override
  public Node replace(Node signal, Node replacement) {
    return intact().times(signal).plus(intact().oneMinus().times(replacement));
  }

  @Override
  public Node freeze(Node signal) {
    frozenSignal = signal;
    return engaged.choose(frozenValue, signal);
  }

  @Override
  public Node remainder() {
    return field(FaultField.REMAINING).plus(field(FaultField.REMAINING).oneMinus().times(intact()));
  }

  @Override
  public Node share() {
    return switch (fault.type().share()) {
      case KEPT -> loop.graph().constant(1);
      case REDUCED -> remainder();
      case LOST -> intact();
    };
  }

  /**
   * For a jump: 1 before it, and 0 after. One at the very start is never 1, and so sets no peak.
   */
  Node isAhead() {
    return loop.graph().constant(0).isBelow(field(FaultField.TIME)).times(intact());
  }

  /** For a jump. A restart is needed if some derivative jumps with it. */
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
        ? engaged.oneMinus()
        : loop.lowering().stepDown(field(FaultField.TIME), field(FaultField.SHARPNESS));
  }
}
