package org.faultfunnel.solver;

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
import org.faultfunnel.solver.CellLayout.Pace;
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
final class MersonMethod implements StepMethod {
  /** The four distinct times. k₃ takes the place of k₂. */
  static final int STAGES = 4;

  private static final int START = 0;
  private static final int THIRD = 1;
  private static final int HALF = 2;
  private static final int END = 3;
  private static final double[] NODES = {0, 1.0 / 3, 0.5, 1};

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
   * A quarter of the distance of Simpson's rule from the midpoint rule. Its own error is of higher
   * order.
   */
  private static final double[] MIDPOINT_ERROR = {1.0 / 24, 0, -2.0 / 24, 1.0 / 24};

  private static final Set<Operation> MAY_HAVE_CORNER =
      Set.of(Operation.SELECT, Operation.ABS, Operation.SQRT, Operation.POWER);

  /**
   * The attempts for which the weights of the error norm are kept. They cost more than the norm
   * itself, and change slowly, except at the start. So the first are kept for 1, 2, 4 … attempts.
   */
  private static final int LONGEST_WEIGHT_LIFE = 32;

  private static final double RADIANS_A_STEP = 2;

  private static final int EVALUATE = 2;
  private static final int OBSERVE = 3;
  private static final int WEIGH = 4;
  private static final int FIRST_COMBINATION = 5;
  private static final int FIRST_OF_TIME = FIRST_COMBINATION + WEIGHTS.length;

  private final DaeSystem system;
  private final StepState state;
  private final CellLayout cells;
  private final Node size;
  private final List<Node> slopes;
  private final List<Part> parts = new ArrayList<>();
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

  MersonMethod(DaeSystem system, StepState state, CellLayout cells) {
    this.system = system;
    this.state = state;
    this.cells = cells;
    size = cells.variable();
    slopes = cells.staged(system.states().size());

    Assignments evaluate = new Assignments(cells);
    Assignments observe = new Assignments(cells);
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
    Assignments predict = prediction();
    parts.add(new Part(predict, Pace.STATE));
    timeFunctions = new TimeFunctions(system, evaluate, cells);
    parts.add(new Part(timeFunctions.all, Pace.TIME));
    parts.add(new Part(evaluate, Pace.STATE));
    parts.add(new Part(observe, Pace.STATE));
    Assignments weigh = new Assignments(cells);
    Node isValid = state.attempts.isBelow(state.weightsExpiry);
    keep = weight -> weigh.keepUnless(isValid, weight);
    norm = new ErrorNorm(system, state, keep);
    weigh.setIf(
        isValid.oneMinus(),
        state.weightsExpiry,
        state.attempts.plus(state.attempts.max(1).min(LONGEST_WEIGHT_LIFE)));
    mustWeigh = cells.of(predict.keep(isValid.oneMinus()));
    parts.add(new Part(weigh, Pace.STATE));
    for (int k = 0; k < WEIGHTS.length; k++) {
      parts.add(new Part(combination(k), Pace.STATE));
    }
    timeFunctions.others().forEach(routine -> parts.add(new Part(routine, Pace.TIME)));
  }

  @Override
  public List<Part> parts() {
    return parts;
  }

  @Override
  public void distribute(OnsetCache onsets) {
    timeFunctions.distribute(onsets);
  }

  @Override
  public void attempt(Memory memory) {
    timeFunctions.compute(memory, FIRST_OF_TIME, HALF);
    for (int k = 0; k < STAGE_OF_SLOPE.length; k++) {
      memory.runAll(EVALUATE, STAGE_OF_SLOPE[k]);
      memory.runAll(FIRST_COMBINATION + k, 0);
    }
    for (int stage = HALF; stage <= END; stage++) {

      memory.runAll(OBSERVE, stage);
    }
    if (memory.isAnySet(mustWeigh)) {
      memory.runAll(WEIGH, END);
    }
  }

  @Override
  public Node size() {
    return size;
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
        .filter(node -> cells.pace(node) == Pace.TIME)
        .map(node -> Derivatives.by(node.operands(), system.time()).get(0))
        .filter(frequency -> cells.pace(frequency) == Pace.RUN)
        .map(frequency -> frequency.abs().reciprocal().times(RADIANS_A_STEP))
        .reduce(cells.graph().constant(Double.POSITIVE_INFINITY), Node::min);
  }

  @Override
  public Node squaredError() {
    List<Node> rates = IntStream.range(0, slopes.size()).mapToObj(this::errorRate).toList();
    return norm.squared(List.of(rates)).times(size.squared());
  }

  @Override
  public PeakTracker.Estimate estimate(PeakTracker tracker) {
    Node start = jumping.contains(tracker) ? cells.at(START, tracker.sample) : tracker.current;
    boolean isCornered =
        tracker.signal.cornered() && Graph.dependsOn(tracker.signal.value(), this::isCorner);
    PeakTracker.Estimate estimate =
        tracker.byParabola(
            isCornered, start, cells.at(HALF, tracker.sample), cells.at(END, tracker.sample));
    // It is from the peak before this step, which errs on the safe side for all but a funnel.
    Node weight = keep.apply(tracker.signal.tolerance().apply(state, tracker.peak).reciprocal());
    return new PeakTracker.Estimate(estimate.peak(), estimate.error().times(weight));
  }

  @Override
  public PassageProbe.Course course(PassageProbe probe) {
    return new PassageProbe.Course(
        cells.at(START, probe.sample),
        NODES[HALF],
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
    return new TreeMap<>(Map.of(HALF, NODES[HALF], END, NODES[END]));
  }

  /** Hermite's cubic through both ends. So a tick, at which nothing jumps, costs no step. */
  @Override
  public Optional<List<Node>> interpolate(Node time) {
    Node back = state.time.minus(time);
    Node share = back.over(size);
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
      values.add(back.ifBelow(Lane.SAME_TIME * system.duration(), end, cubic));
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

  private Assignments prediction() {
    Assignments predict = new Assignments(cells);
    StepState.NextStep step = state.nextStep();
    predict.set(size, step.size());
    for (int stage = START; stage <= END; stage++) {
      Node time = state.time.plus(step.size().times(NODES[stage]));
      predict.set(cells.at(stage, system.time()), stage == END ? step.end(time) : time);
    }
    predict.set(system.unknowns().stream().map(x -> cells.at(START, x)).toList(), state.solution);
    return predict;
  }

  /** The state after slope k is known. */
  private Assignments combination(int k) {
    Assignments routine = new Assignments(cells);
    int stage = k + 1 < STAGE_OF_SLOPE.length ? STAGE_OF_SLOPE[k + 1] : END;
    for (int i = integrals.nextClearBit(0); i < slopes.size(); i = integrals.nextClearBit(i + 1)) {
      routine.set(cells.at(stage, system.unknowns().get(i)), stepped(i, WEIGHTS[k]));
    }
    return routine;
  }

  private Node stepped(int unknown, double[] weights) {
    Node sum = state.solution.get(unknown);
    for (int stage = START; stage <= END; stage++) {
      sum = sum.plus(size.times(weights[stage]).times(slope(unknown, stage)));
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
