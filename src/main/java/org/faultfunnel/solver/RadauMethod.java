package org.faultfunnel.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.faultfunnel.codegen.Memory;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.CellLayout.Pace;
import org.faultfunnel.solver.system.DaeSystem;

/** The implicit {@link Radau} step, for stiff systems and those with algebraic variables. */
final class RadauMethod implements StepMethod {
  /** The same in every lane, so that no run depends on its neighbours. */
  private static final int NEWTON_ITERATIONS = 3;

  /** The share of a tolerance that the Newton iteration may leave. */
  private static final double ITERATION_SHARE = 0.1;

  private static final int FACTORISE = 2;
  private static final int EVALUATE = 3;
  private static final int CORRECT = 4;
  private static final int OBSERVE = 5;

  private final StepState state;
  private final CellLayout cells;
  private final Collocation collocation;
  private final List<Part> parts;

  RadauMethod(DaeSystem system, StepState state, CellLayout cells, ToDoubleFunction<Node> typical) {
    this.state = state;
    this.cells = cells;
    Assignments observe = new Assignments(cells);
    state.trackers.forEach(tracker -> observe.set(tracker.sample, tracker.signal.value()));
    observe.set(state.holdSources, system.holds().stream().map(DaeSystem.Hold::source).toList());
    state.probes.forEach(probe -> observe.set(probe.sample, probe.passage.argument()));
    collocation = new Collocation(system, state, cells, typical);
    parts =
        List.of(
            new Part(collocation.predict, Pace.STATE),
            new Part(new Assignments(cells), Pace.TIME),
            new Part(collocation.factorise, Pace.STATE),
            new Part(collocation.evaluate, Pace.STATE),
            new Part(collocation.correct, Pace.STATE),
            new Part(observe, Pace.STATE));
  }

  @Override
  public List<Part> parts() {
    return parts;
  }

  @Override
  public void attempt(Memory memory) {
    atEachStage(TIME_FUNCTIONS, memory);
    memory.runAll(FACTORISE, Radau.MIDDLE);
    for (int i = 0; i < NEWTON_ITERATIONS; i++) {
      atEachStage(EVALUATE, memory);
      memory.runAll(CORRECT, 0);
    }
    atEachStage(OBSERVE, memory);
  }

  @Override
  public Node size() {
    return collocation.size;
  }

  @Override
  public Node longestStep() {
    return size().graph().constant(Double.POSITIVE_INFINITY);
  }

  @Override
  public Node squaredError() {
    return collocation
        .localError()
        .plus(collocation.iterationError().times(1 / (ITERATION_SHARE * ITERATION_SHARE)));
  }

  @Override
  public PeakTracker.Estimate estimate(PeakTracker tracker) {
    PeakTracker.Estimate estimate = tracker.byCubic();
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

  private static void atEachStage(int routine, Memory memory) {
    for (int stage = 0; stage < Radau.STAGES; stage++) {
      memory.runAll(routine, stage);
    }
  }
}
