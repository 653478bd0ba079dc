package org.faultfunnel.solver.merson;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.faultfunnel.codegen.Cell;
import org.faultfunnel.codegen.Memory;
import org.faultfunnel.expression.Derivatives;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.expression.Operation;
import org.faultfunnel.solver.routine.Assignments;
import org.faultfunnel.solver.routine.CellLayout;
import org.faultfunnel.solver.routine.OnsetCache;
import org.faultfunnel.solver.routine.Pace;
import org.faultfunnel.solver.routine.Program;
import org.faultfunnel.solver.step.ErrorNorm;
import org.faultfunnel.solver.step.PassageProbe;
import org.faultfunnel.solver.step.PeakTracker;
import org.faultfunnel.solver.step.StepMethod;
import org.faultfunnel.solver.step.StepState;
import org.faultfunnel.solver.system.DaeSystem;

/**
 * Merson's explicit Runge–Kutta step of order 4 (Hairer, Nørsett and Wanner, Solving Ordinary
 * Differential Equations I, section II.4), for a system that is not stiff between its ticks.
 *
 * <pre>
 *   k₁ at 0     k₂, k₃ at h/3     k₄ at h/2     k₅ at h
 *   y₁ = y₀ + h (k₁ + 4 k₄ + k₅) / 6       error = h (2 k₁ − 9 k₃ + 8 k₄ − k₅) / 30
 * </pre>
 *
 * <p>It keeps nothing from step to step, so a jump costs nothing. Its stages at h/2 and h are
 * accurate enough to look for peaks in, without an interpolation.
 */
public final class MersonMethod implements StepMethod {
  /** The four distinct times. k₃ takes the place of k₂. */
  public static final int STAGES = 4;

  private static final int START = 0;
  private static final int THIRD = 1;
  private static final int HALF = 2;
  private static final int END = 3;
  private static final List<Double> NODES = List.of(0.0, 1.0 / 3, 0.5, 1.0);

  /** The stage at which each k is taken. */
  private static final int[] STAGE_OF_SLOPE = {START, THIRD, THIRD, HALF, END};

  /** After each k, the weights of the four stages' slopes in the next state. The last is y₁. */
  private static final double[][] WEIGHTS = {
    {1.0 / 3, 0, 0, 0},
    {1.0 / 6, 1.0 / 6, 0, 0},
    {1.0 / 8, 3.0 / 8, 0, 0},
    {0.5, -1.5, 2, 0},
    {1.0 / 6, 0, 4.0 / 6, 1.0 / 6}
  };

  private static final double[] ERROR_WEIGHTS = {2.0 / 30, -9.0 / 30, 8.0 / 30, -1.0 / 30};

  /**
   * The error estimate of an integral: a quarter of the distance of Simpson's rule from the
   * midpoint rule. The true error is of higher order.
   */
  private static final double[] MIDPOINT_ERROR = {1.0 / 24, 0, -2.0 / 24, 1.0 / 24};

  private static final Set<Operation> MAY_HAVE_CORNER =
      Set.of(Operation.SELECT, Operation.ABS, Operation.SQRT, Operation.POWER);

  /**
   * The most attempts for which the weights of the error norm are reused. They cost more than the
   * norm itself, and change slowly, except at the start, where they last for 1, 2, 4 … attempts.
   */
  private static final int LONGEST_WEIGHT_LIFE = 32;

  /** The most that a sine of time may turn in one step. */
  private static final double RADIANS_A_STEP = 2;

  private final DaeSystem system;
  private final StepState state;
  private final CellLayout cells;
  private final List<Node> slopes;
  private final Assignments evaluate;
  private final Assignments observe;
  private final Assignments weigh;
  private final Assignments[] combinations;
  private final TimeFunctions timeFunctions;
  private final ErrorNorm norm;

  /** Takes a weight to the variable that keeps it. */
  private final UnaryOperator<Node> keep;

  /** A flag: whether the weights are out of date. */
  private final Cell mustWeigh;

  /** The signals that jump with a held value. They come with the slopes, at the start too. */
  private final Set<PeakTracker> jumping = new HashSet<>();

  /**
   * The integrals whose slopes never jump. For them y₁ is Simpson's rule, whose values come with
   * the signals, so the early stages leave them out.
   */
  private final BitSet integrals = new BitSet();

  public MersonMethod(Program program, StepState state) {
    this.state = state;
    system = program.system;
    cells = program.cells;
    slopes = cells.staged(system.states().size());
    evaluate = program.routine(Pace.STATE);
    observe = program.routine(Pace.STATE);
    weigh = program.routine(Pace.STATE);
    Set<Node> held = Set.copyOf(system.heldVariables());

    for (int i = 0; i < slopes.size(); i++) {
      DaeSystem.State each = system.states().get(i);
      integrals.set(i, each.isIntegral() && !Graph.dependsOn(each.derivative(), held::contains));
      (integrals.get(i) ? observe : evaluate).set(slopes.get(i), each.derivative());
    }
    for (PeakTracker tracker : state.trackers) {
      Node value = tracker.signal.value();
      if (Graph.dependsOn(value, held::contains)) {
        jumping.add(tracker);
      }
      (jumping.contains(tracker) ? evaluate : observe).set(tracker.sample, value);
    }
    observe.set(state.holdSources, system.holds().stream().map(DaeSystem.Hold::source).toList());

    state.probes.forEach(probe -> evaluate.set(probe.sample, probe.passage.argument()));
    state.chooseStep(NODES);
    state.predict.set(
        system.unknowns().stream().map(x -> cells.at(START, x)).toList(), state.solution);
    timeFunctions = new TimeFunctions(program, evaluate);
    Node isValid = state.attempts.isBelow(state.weightsExpiry);
    keep = weight -> weigh.keepUnless(isValid, weight);
    norm = new ErrorNorm(system, state, keep);
    weigh.setIf(
        isValid.oneMinus(),
        state.weightsExpiry,
        state.attempts.plus(state.attempts.max(1).min(LONGEST_WEIGHT_LIFE)));
    mustWeigh = cells.of(state.predict.keep(isValid.oneMinus()));
    combinations =
        IntStream.range(0, WEIGHTS.length)
            .mapToObj(k -> combination(k, program))
            .toArray(Assignments[]::new);
  }

  @Override
  public void distribute(OnsetCache onsets) {
    timeFunctions.distribute(onsets);
  }

  @Override
  public void attempt(Memory memory) {
    timeFunctions.compute(memory, HALF);
    for (int k = 0; k < STAGE_OF_SLOPE.length; k++) {
      evaluate.run(memory, STAGE_OF_SLOPE[k]);
      combinations[k].run(memory, 0);
    }
    for (int stage = HALF; stage <= END; stage++) {
      observe.run(memory, stage);
    }
    if (memory.isAnySet(mustWeigh)) {
      weigh.run(memory, END);
    }
  }

  /**
   * The stages lie at simple fractions of a period, so all could fall on the zeros of a fast sine
   * of time.
   */
  @Override
  public Node longestStep() {
    List<Node> all = new ArrayList<>(system.rightSide());
    system.signals().forEach(signal -> all.add(signal.value()));
    return Graph.reach(all, node -> false).stream()
        .filter(node -> node.operation() == Operation.SIN || node.operation() == Operation.COS)
        .filter(node -> cells.pace(node) == Pace.TIME_OR_HELD)
        .map(node -> Derivatives.by(node.operand(0), system.time()))
        .filter(frequency -> cells.pace(frequency) == Pace.RUN)
        .map(frequency -> frequency.abs().reciprocal().times(RADIANS_A_STEP))
        .reduce(cells.graph().constant(Double.POSITIVE_INFINITY), Node::min);
  }

  @Override
  public Node squaredError() {
    List<Node> rates = IntStream.range(0, slopes.size()).mapToObj(this::errorRate).toList();
    return norm.squared(List.of(rates)).times(state.size.squared());
  }

  @Override
  public PeakTracker.Estimate estimate(PeakTracker tracker) {
    Node start = jumping.contains(tracker) ? cells.at(START, tracker.sample) : tracker.current;
    boolean isCornered =
        tracker.signal.cornered() && Graph.dependsOn(tracker.signal.value(), this::isCorner);
    PeakTracker.Estimate estimate =
        tracker.byParabola(
            isCornered, start, cells.at(HALF, tracker.sample), cells.at(END, tracker.sample));
    // The tolerance is that of the peak before this step. Only a funnel's shrinks as its peak
    // grows.
    Node weight = keep.apply(tracker.signal.tolerance().apply(state, tracker.peak).reciprocal());
    return new PeakTracker.Estimate(estimate.peak(), estimate.error().times(weight));
  }

  @Override
  public PassageProbe.Course course(PassageProbe probe) {
    return new PassageProbe.Course(
        cells.at(START, probe.sample),
        NODES.get(HALF),
        cells.at(HALF, probe.sample),
        cells.at(END, probe.sample));
  }

  @Override
  public void advance(Node accepted, Assignments routine) {
    for (int i = 0; i < slopes.size(); i++) {
      if (integrals.get(i)) {
        routine.setIf(accepted, state.slope().get(i), slope(i, END));
      }
      routine.setIf(accepted, state.solution.get(i), end(i));
    }
  }

  private Node end(int unknown) {
    return integrals.get(unknown)
        ? stepped(unknown, WEIGHTS[WEIGHTS.length - 1])
        : cells.at(END, system.unknowns().get(unknown));
  }

  @Override
  public SortedMap<Integer, Double> observedStages() {
    return new TreeMap<>(Map.of(HALF, NODES.get(HALF), END, NODES.get(END)));
  }

  /** Hermite's cubic through both ends. So a tick, at which nothing jumps, costs no step. */
  @Override
  public Optional<List<Node>> interpolate(Node time) {
    Node back = state.time.minus(time);
    Node share = back.over(state.size);
    Node rest = share.oneMinus();
    Node ofChange = share.squared().times(share.times(-2).plus(3));
    Node ofFirstSlope = back.times(share).times(rest);
    Node ofLastSlope = back.times(rest.squared()).negated();
    List<Node> values = new ArrayList<>();
    for (int i = 0; i < slopes.size(); i++) {
      Node end = state.solution.get(i);
      Node cubic =
          end.plus(ofChange.times(cells.at(START, system.unknowns().get(i)).minus(end)))
              .plus(ofFirstSlope.times(cells.at(START, slopes.get(i))))
              .plus(ofLastSlope.times(cells.at(END, slopes.get(i))));
      // At the start of a run, the cells of a step are those of another run.
      values.add(back.ifBelow(system.instant(), end, cubic));
    }
    return Optional.of(values);
  }

  @Override
  public boolean needsRestartAtJumps() {
    return false;
  }

  private boolean isCorner(Node node) {
    return MAY_HAVE_CORNER.contains(node.operation()) && cells.pace(node) != Pace.RUN;
  }

  /** The state after slope k is known. */
  private Assignments combination(int k, Program program) {
    Assignments routine = program.routine(Pace.STATE);
    int stage = k + 1 < STAGE_OF_SLOPE.length ? STAGE_OF_SLOPE[k + 1] : END;
    for (int i = integrals.nextClearBit(0); i < slopes.size(); i = integrals.nextClearBit(i + 1)) {
      routine.set(cells.at(stage, system.unknowns().get(i)), stepped(i, WEIGHTS[k]));
    }
    return routine;
  }

  private Node stepped(int unknown, double[] weights) {
    Node sum = state.solution.get(unknown);
    for (int stage = START; stage <= END; stage++) {
      sum = sum.plus(state.size.times(weights[stage]).times(slope(unknown, stage)));
    }
    return sum;
  }

  private Node slope(int unknown, int stage) {
    return stage == START && integrals.get(unknown)
        ? state.slope().get(unknown)
        : cells.at(stage, slopes.get(unknown));
  }

  /** The error of one unknown, divided by the step. */
  private Node errorRate(int unknown) {
    return cells
        .graph()
        .combine(
            integrals.get(unknown) ? MIDPOINT_ERROR : ERROR_WEIGHTS,
            IntStream.range(0, STAGES).mapToObj(stage -> slope(unknown, stage)).toList());
  }
}
