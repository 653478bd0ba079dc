package org.faultfunnel.solver.step;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.routine.Assignments;
import org.faultfunnel.solver.routine.CellLayout;
import org.faultfunnel.solver.routine.Pace;
import org.faultfunnel.solver.routine.Program;
import org.faultfunnel.solver.system.AcceptedValues;
import org.faultfunnel.solver.system.DaeSystem;
import org.faultfunnel.solver.system.Signal;

/** The variables that say where a lane's run stands between two attempts at a step. */
public final class StepState implements AcceptedValues {
  public final Node time;

  /** Chooses the next step and the times of its stages. A method adds its own guesses. */
  public final Assignments predict;

  /** The step h of the last attempt, in seconds. */
  public final Node size;

  /** The next time that a step must end on. */
  public final Node breakpoint;

  /** The breakpoint, or a tick before it. A step that ends at or after it raises an event. */
  public final Node nextEventTime;

  /** The step size that the error asks for, in seconds. */
  public final Node proposedStep;

  /** y at {@link #time}. */
  public final List<Node> solution;

  /** The coefficients of τ, τ² and τ³ in y(time + τ), from the last accepted step. */
  public final List<List<Node>> extrapolation;

  /** The peak so far of each |x_j|. */
  final List<Node> stateSizes;

  /** A factor on all tolerances, set for each pass through a run. */
  public final Node toleranceFactor;

  public final Node steps;
  public final Node attempts;

  /**
   * For a method that keeps the weights of its error norm: the attempt at which it must renew them.
   */
  public final Node weightsExpiry;

  // Flags, each 0 or 1.
  public final Node rejected;
  public final Node crossed;

  /** 0 for none, 1 where only {@link #nextEventTime} is reached, and more for anything else. */
  public final Node event;

  /** One for each signal, and those of the signals with a boundary. */
  public final List<PeakTracker> trackers;

  public final List<PeakTracker> bounded;

  /** For each signal with a boundary, its integral over time. */
  public final List<Node> integrals;

  /** One for each passage. */
  public final List<PassageProbe> probes;

  /** At a stage, the source of each hold. */
  public final List<Node> holdSources;

  private final DaeSystem system;
  private final CellLayout cells;
  private final IdentityHashMap<Signal, PeakTracker> bySignal = new IdentityHashMap<>();

  public StepState(Program program) {
    system = program.system;
    cells = program.cells;
    int count = system.unknowns().size();
    predict = program.routine(Pace.STATE);
    size = cells.variable();
    time = cells.variable();
    breakpoint = cells.variable();
    nextEventTime = cells.variable();
    proposedStep = cells.variable();
    solution = cells.variables(count);
    extrapolation = List.of(cells.variables(count), cells.variables(count), cells.variables(count));
    stateSizes = cells.variables(system.states().size());
    toleranceFactor = cells.bind(cells.graph().variable(), Pace.RUN);
    steps = cells.variable();
    attempts = cells.variable();
    weightsExpiry = cells.variable();
    rejected = cells.variable();
    crossed = cells.variable();
    event = cells.variable();
    trackers = system.signals().stream().map(signal -> new PeakTracker(signal, cells)).toList();
    trackers.forEach(tracker -> bySignal.put(tracker.signal, tracker));
    bounded = trackers.stream().filter(tracker -> tracker.signal.hasBoundary()).toList();
    integrals = cells.variables(bounded.size());
    holdSources = cells.staged(system.holds().size());
    probes = system.passages().stream().map(passage -> new PassageProbe(passage, cells)).toList();
  }

  /**
   * Writes into {@link #predict} the next step, which it returns, and the times of the stages at
   * these shares of it.
   */
  public Node chooseStep(List<Double> shares) {
    Node left = breakpoint.minus(time);
    Node reach = proposedStep.times(1.05);
    // Close to a breakpoint, two equal steps serve better than a full one and a tiny one.
    Node step = left.ifBelow(reach, left, proposedStep.min(left.times(0.5)));
    predict.set(size, step);
    for (int stage = 0; stage < shares.size(); stage++) {
      Node sum = time.plus(step.times(shares.get(stage)));
      // The sum would miss the breakpoint by its rounding.
      predict.set(
          cells.at(stage, system.time()),
          stage == cells.last() ? left.ifBelow(reach, breakpoint, sum) : sum);
    }
    return step;
  }

  public List<Node> slope() {
    return extrapolation.get(0);
  }

  public PeakTracker tracker(Signal signal) {
    return Objects.requireNonNull(bySignal.get(signal), "The system has no such signal");
  }

  @Override
  public Node value(DaeSystem.State state) {
    return solution.get(system.states().indexOf(state));
  }

  @Override
  public Node value(Signal signal) {
    return tracker(signal).current;
  }

  @Override
  public Node peak(DaeSystem.State state) {
    return stateSizes.get(system.states().indexOf(state));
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
