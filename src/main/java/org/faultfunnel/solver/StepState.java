package org.faultfunnel.solver;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.system.AcceptedValues;
import org.faultfunnel.solver.system.DaeSystem;
import org.faultfunnel.solver.system.Signal;

/** The variables that say where a lane's run stands between two attempts at a step. */
final class StepState implements AcceptedValues {
  final Node time;

  /** The next time that a step must end on. */
  final Node breakpoint;

  /**
   * The next time that the lane must be woken at or after. It is the breakpoint, or a tick before
   * it.
   */
  final Node alarm;

  /** The step size that the error asks for, in seconds. */
  final Node proposedStep;

  /** y at {@link #time}. */
  final List<Node> solution;

  /** The coefficients of τ, τ² and τ³ in y(time + τ), from the last accepted step. */
  final List<List<Node>> extrapolation;

  /** The peak so far of each |x_j|. */
  final List<Node> stateSizes;

  /** A factor on all tolerances, set for each pass through a run. */
  final Node toleranceFactor;

  final Node steps;
  final Node attempts;

  /**
   * For a method that keeps the weights of its error norm: the attempt at which it must renew them.
   */
  final Node weightsExpiry;

  // Flags, each 0 or 1.
  final Node rejected;
  final Node crossed;

  /** 1 where the lane has only reached its alarm, and more where it has met something else. */
  final Node hasEvent;

  /** One for each signal, and those of the signals with a boundary. */
  final List<PeakTracker> trackers;

  final List<PeakTracker> bounded;

  /** For each signal with a boundary, its integral over time. */
  final List<Node> integrals;

  /** One for each passage. */
  final List<PassageProbe> probes;

  /** At a stage, the source of each hold. */
  final List<Node> holdSources;

  private final List<DaeSystem.State> states;
  private final IdentityHashMap<Signal, PeakTracker> bySignal = new IdentityHashMap<>();

  StepState(DaeSystem system, CellLayout cells) {
    int size = system.unknowns().size();
    states = system.states();
    time = cells.variable();
    breakpoint = cells.variable();
    alarm = cells.variable();
    proposedStep = cells.variable();
    solution = cells.variables(size);
    extrapolation = List.of(cells.variables(size), cells.variables(size), cells.variables(size));
    stateSizes = cells.variables(states.size());
    toleranceFactor = cells.bind(cells.graph().variable(), CellLayout.Pace.RUN);
    steps = cells.variable();
    attempts = cells.variable();
    weightsExpiry = cells.variable();
    rejected = cells.variable();
    crossed = cells.variable();
    hasEvent = cells.variable();
    trackers = system.signals().stream().map(signal -> new PeakTracker(signal, cells)).toList();
    trackers.forEach(tracker -> bySignal.put(tracker.signal, tracker));
    bounded = trackers.stream().filter(tracker -> tracker.signal.hasBoundary()).toList();
    integrals = cells.variables(bounded.size());
    holdSources = cells.staged(system.holds().size());
    probes = system.passages().stream().map(passage -> new PassageProbe(passage, cells)).toList();
  }

  /**
   * The step to try next. It ends on the breakpoint if that is {@code left} below {@code reach}.
   */
  record NextStep(Node size, Node left, Node reach, Node breakpoint) {
    /** The breakpoint itself where the step lands on it, which a sum would miss by its rounding. */
    Node end(Node sum) {
      return left.ifBelow(reach, breakpoint, sum);
    }
  }

  /** Close to a breakpoint, two equal steps serve better than a full one and a tiny one. */
  NextStep nextStep() {
    Node left = breakpoint.minus(time);
    Node reach = proposedStep.times(1.05);
    return new NextStep(
        left.ifBelow(reach, left, proposedStep.min(left.times(0.5))), left, reach, breakpoint);
  }

  List<Node> slope() {
    return extrapolation.get(0);
  }

  PeakTracker tracker(Signal signal) {
    return Objects.requireNonNull(bySignal.get(signal), "The system has no such signal");
  }

  @Override
  public Node value(DaeSystem.State state) {
    return solution.get(states.indexOf(state));
  }

  @Override
  public Node value(Signal signal) {
    return tracker(signal).current;
  }

  @Override
  public Node peak(DaeSystem.State state) {
    return stateSizes.get(states.indexOf(state));
  }

  @Override
  public Node peak(Signal signal) {
    return tracker(signal).peak;
  }

  @Override
  public Node proposedStep() {
    return proposedStep;
  }

  @Override
  public Node crossed() {
    return crossed;
  }

  @Override
  public Node toleranceFactor() {
    return toleranceFactor;
  }
}
