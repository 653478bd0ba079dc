package org.faultfunnel.solver.radau;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.faultfunnel.codegen.Memory;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.routine.Assignments;
import org.faultfunnel.solver.routine.CellLayout;
import org.faultfunnel.solver.routine.Pace;
import org.faultfunnel.solver.routine.Program;
import org.faultfunnel.solver.step.PassageProbe;
import org.faultfunnel.solver.step.PeakTracker;
import org.faultfunnel.solver.step.StepMethod;
import org.faultfunnel.solver.step.StepState;
import org.faultfunnel.solver.system.DaeSystem;

/** The implicit {@link Radau} step, for stiff systems and those with algebraic variables. */
public final class RadauMethod implements StepMethod {
  /** The same in every lane, so that no run depends on its neighbours. */
  private static final int NEWTON_ITERATIONS = 3;

  /** The share of a tolerance that the Newton iteration may leave. */
  private static final double ITERATION_SHARE = 0.1;

  private final StepState state;
  private final CellLayout cells;
  private final Collocation collocation;
  private final Assignments timeFunctions;
  private final Assignments observe;

  public RadauMethod(Program program, StepState state, ToDoubleFunction<Node> typical) {
    this.state = state;
    cells = program.cells;
    timeFunctions = program.timeFunctions;
    observe = program.routine(Pace.STATE);
    state.trackers.forEach(tracker -> observe.set(tracker.sample, tracker.signal.value()));
    observe.set(
        state.holdSources, program.system.holds().stream().map(DaeSystem.Hold::source).toList());
    state.probes.forEach(probe -> observe.set(probe.sample, probe.passage.argument()));
    collocation = new Collocation(program, state, typical);
  }

  @Override
  public void attempt(Memory memory) {
    atEachStage(timeFunctions, memory);
    collocation.factorise.run(memory, Radau.MIDDLE);
    for (int i = 0; i < NEWTON_ITERATIONS; i++) {
      atEachStage(collocation.evaluate, memory);
      collocation.correct.run(memory, 0);
    }
    atEachStage(observe, memory);
  }

  @Override
  public Node longestStep() {
    return cells.graph().constant(Double.POSITIVE_INFINITY);
  }

  @Override
  public Node squaredError() {
    return collocation
        .localError()
        .plus(collocation.iterationError().times(1 / (ITERATION_SHARE * ITERATION_SHARE)));
  }

  @Override
  public PeakTracker.Estimate estimate(PeakTracker tracker) {
    PeakTracker.Estimate estimate = tracker.byCubic(Radau.CUBIC);
    Node tolerance = tracker.signal.tolerance().apply(state, estimate.peak());
    return new PeakTracker.Estimate(estimate.peak(), estimate.error().over(tolerance));
  }

  @Override
  public PassageProbe.Course course(PassageProbe probe) {
    return new PassageProbe.Course(
        probe.current,
        Radau.NODES.get(2),
        cells.at(Radau.MIDDLE, probe.sample),
        cells.at(Radau.LAST, probe.sample));
  }

  @Override
  public void advance(Node accepted, Assignments routine) {
    collocation.advance(accepted, routine);
  }

  @Override
  public SortedMap<Integer, Double> observedStages() {
    return new TreeMap<>(
        Map.of(0, Radau.NODES.get(1), Radau.MIDDLE, Radau.NODES.get(2), Radau.LAST, 1.0));
  }

  @Override
  public Optional<List<Node>> interpolate(Node time) {
    return Optional.empty();
  }

  @Override
  public boolean needsRestartAtJumps() {
    return true;
  }

  private static void atEachStage(Assignments routine, Memory memory) {
    for (int stage = 0; stage < Radau.STAGES; stage++) {
      routine.run(memory, stage);
    }
  }
}
