package org.faultfunnel.solver.radau;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.codegen.Memory;
import org.faultfunnel.expression.Derivatives;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.radau.Elimination.Complex;
import org.faultfunnel.solver.routine.Assignments;
import org.faultfunnel.solver.routine.CellLayout;
import org.faultfunnel.solver.routine.Pace;
import org.faultfunnel.solver.routine.Program;
import org.faultfunnel.solver.step.ErrorNorm;
import org.faultfunnel.solver.step.PassageProbe;
import org.faultfunnel.solver.step.PeakTracker;
import org.faultfunnel.solver.step.StepMethod;
import org.faultfunnel.solver.step.StepState;
import org.faultfunnel.solver.system.DaeSystem;
import org.hipparchus.linear.RealMatrix;

/**
 * The implicit {@link Radau} step, for stiff systems and those with algebraic variables. It solves
 * the stage system by simplified Newton iteration, in the increments W = T⁻¹ (Y − y_0).
 */
public final class RadauMethod implements StepMethod {
  /** The same in every lane, so that no run depends on its neighbours. */
  private static final int NEWTON_ITERATIONS = 3;

  /** The share of a tolerance that the Newton iteration may leave. */
  private static final double ITERATION_SHARE = 0.1;

  /** The least rate of convergence that is assumed, since two updates measure it poorly. */
  private static final double LEAST_RATE = 0.1;

  /** Linearises at the middle stage, and factorises. */
  private final Assignments factorise;

  /** Evaluates F at one stage. */
  private final Assignments evaluate;

  /** One Newton update of all stages. */
  private final Assignments correct;

  /** Evaluates the signals, and all else that is watched, at one stage. */
  private final Assignments observe;

  private final Assignments timeFunctions;
  private final DaeSystem system;
  private final StepState state;
  private final CellLayout cells;
  private final Graph graph;
  private final Node inverseSize;

  /** For each unknown, its three increments. */
  private final List<List<Node>> increments;

  private final Elimination realSystem;
  private final ErrorNorm norm;

  // The squared norms of the last two Newton updates.
  private final Node lastUpdate;
  private final Node updateBefore;

  public RadauMethod(Program program, StepState state, ToDoubleFunction<Node> typical) {
    system = program.system;
    this.state = state;
    cells = program.cells;
    graph = cells.graph();
    inverseSize = cells.variable();
    lastUpdate = cells.variable();
    updateBefore = cells.variable();
    increments =
        Stream.generate(() -> cells.variables(Radau.STAGES)).limit(state.solution.size()).toList();
    factorise = program.routine(Pace.STATE);
    evaluate = program.routine(Pace.STATE);
    correct = program.routine(Pace.STATE);
    observe = program.routine(Pace.STATE);
    timeFunctions = program.timeFunctions;

    state.trackers.forEach(tracker -> observe.set(tracker.sample, tracker.signal.value()));
    observe.set(state.holdSources, system.holds().stream().map(DaeSystem.Hold::source).toList());
    state.probes.forEach(probe -> observe.set(probe.sample, probe.passage.argument()));

    List<Node> rightSide = system.rightSide();
    List<Node> values = cells.staged(rightSide.size());
    evaluate.set(values, rightSide);
    writePrediction();
    EliminationPlan plan =
        new EliminationPlan(
            Derivatives.jacobian(rightSide, system.unknowns()),
            system.states().size(),
            cells,
            typical);
    norm = new ErrorNorm(system, state, factorise::keep);
    realSystem =
        new Elimination(
            plan, system.states().size(), Complex.real(inverseSize.times(Radau.GAMMA)), factorise);
    Complex shift = new Complex(inverseSize.times(Radau.ALPHA), inverseSize.times(Radau.BETA));
    writeCorrection(values, new Elimination(plan, system.states().size(), shift, factorise));
  }

  @Override
  public void attempt(Memory memory) {
    atEachStage(timeFunctions, memory);
    factorise.run(memory, Radau.MIDDLE);
    for (int i = 0; i < NEWTON_ITERATIONS; i++) {
      atEachStage(evaluate, memory);
      correct.run(memory, 0);
    }
    atEachStage(observe, memory);
  }

  @Override
  public Node longestStep() {
    return graph.constant(Double.POSITIVE_INFINITY);
  }

  @Override
  public Node squaredError() {
    return localError().plus(iterationError().times(1 / (ITERATION_SHARE * ITERATION_SHARE)));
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
    RealMatrix aboutEnd = Radau.incrementsAbout(1);
    for (int i = 0; i < increments.size(); i++) {
      routine.setIf(
          accepted, state.solution.get(i), cells.at(Radau.LAST, system.unknowns().get(i)));
      Node scale = graph.constant(1);
      for (int power = 0; power < Radau.STAGES; power++) {
        scale = scale.times(inverseSize);
        routine.setIf(
            accepted,
            state.extrapolation.get(power).get(i),
            graph.combine(aboutEnd.getRow(power), increments.get(i)).times(scale));
      }
    }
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

  /**
   * The squared local error, in tolerances: the jump in slope at the step's start, filtered through
   * (γ/h M − J)⁻¹ so that it stays bounded in stiff directions.
   */
  private Node localError() {
    double[] startSlope = Radau.incrementsAbout(0).getRow(0);
    List<Node> jump =
        IntStream.range(0, increments.size())
            .mapToObj(
                i ->
                    i < system.states().size()
                        ? state
                            .slope()
                            .get(i)
                            .minus(graph.combine(startSlope, increments.get(i)).times(inverseSize))
                        : graph.constant(0))
            .toList();
    return norm.squared(List.of(realSystem.solveReal(jump)));
  }

  /**
   * The squared error that the iteration leaves: its last update times θ/(1 − θ), at the rate θ.
   */
  private Node iterationError() {
    Node rate = lastUpdate.over(updateBefore.plus(Double.MIN_NORMAL)).sqrt();
    return lastUpdate.times(rate.over(rate.oneMinus().max(1e-3)).max(LEAST_RATE).squared());
  }

  /** Guesses the stages from the last step's polynomial. */
  private void writePrediction() {
    List<Double> shares = Radau.NODES.subList(1, Radau.NODES.size());
    Node step = state.chooseStep(shares);
    Assignments predict = state.predict;
    predict.set(inverseSize, step.reciprocal());
    List<Node> offsets = shares.stream().map(step::times).toList();
    for (int i = 0; i < increments.size(); i++) {
      List<Node> changes = new ArrayList<>();
      for (Node offset : offsets) {
        Node change = graph.constant(0);
        for (int power = Radau.STAGES - 1; power >= 0; power--) {
          change = change.plus(state.extrapolation.get(power).get(i)).times(offset);
        }
        changes.add(change);
      }
      setStages(predict, i, changes);
      predict.set(increments.get(i), transform(Radau.T_INVERSE, changes));
    }
  }

  private void writeCorrection(List<Node> values, Elimination complexSystem) {
    List<Node> realResidual = new ArrayList<>();
    List<Complex> complexResidual = new ArrayList<>();
    for (int i = 0; i < increments.size(); i++) {
      Node value = values.get(i);
      List<Node> f =
          transform(
              Radau.T_INVERSE,
              IntStream.range(0, Radau.STAGES).mapToObj(stage -> cells.at(stage, value)).toList());
      List<Node> w = increments.get(i);
      Node mass = i < system.states().size() ? inverseSize : graph.constant(0);
      Node alpha = mass.times(-Radau.ALPHA);
      realResidual.add(f.get(0).plus(mass.times(-Radau.GAMMA).times(w.get(0))));
      complexResidual.add(
          new Complex(
              f.get(1).plus(alpha.times(w.get(1))).plus(mass.times(Radau.BETA).times(w.get(2))),
              f.get(2).plus(alpha.times(w.get(2))).plus(mass.times(-Radau.BETA).times(w.get(1)))));
    }
    List<Node> real = realSystem.solveReal(realResidual);
    List<Complex> complex = complexSystem.solve(complexResidual);
    List<List<Node>> updates =
        List.of(
            real,
            complex.stream().map(Complex::re).toList(),
            complex.stream().map(Complex::im).toList());
    correct.set(updateBefore, lastUpdate);
    correct.set(lastUpdate, norm.squared(updates));
    for (int i = 0; i < increments.size(); i++) {
      List<Node> updated = new ArrayList<>();
      for (int k = 0; k < Radau.STAGES; k++) {
        updated.add(increments.get(i).get(k).plus(updates.get(k).get(i)));
      }
      correct.set(increments.get(i), updated);
      setStages(correct, i, transform(Radau.T, updated));
    }
  }

  private void setStages(Assignments routine, int unknown, List<Node> changes) {
    for (int stage = 0; stage < Radau.STAGES; stage++) {
      routine.set(
          cells.at(stage, system.unknowns().get(unknown)),
          state.solution.get(unknown).plus(changes.get(stage)));
    }
  }

  private List<Node> transform(RealMatrix matrix, List<Node> stages) {
    return IntStream.range(0, Radau.STAGES)
        .mapToObj(row -> graph.combine(matrix.getRow(row), stages))
        .toList();
  }
}
