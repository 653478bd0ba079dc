package org.faultfunnel.simulation.watch;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Application;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.expression.Operation;
import org.faultfunnel.expression.Operator;
import org.faultfunnel.solver.system.Passage;

/** Finds the {@link Passage}s of a loop's formulas whose times are not known in advance. */
public final class Passages {
  /** Beyond these arguments exp is negligible or large, and tanh and erf have settled. */
  private static final double EXP_REACH = 20;

  private static final double ONSET_REACH = 4;

  // How far an argument may move in a step.
  private static final double EXP_STRIDE = 4;
  private static final double ONSET_STRIDE = 2;
  private static final double RADIANS_A_STEP = 1.5;

  /** From this exponent on, a power of a value near ±1 is a narrow peak. */
  private static final double STEEP_POWER = 9;

  private static final List<Double> AT_ZERO = List.of(0.0);

  /** How a value varies within a step. */
  private enum Motion {
    CONSTANT,
    LINEAR_IN_TIME,
    /** With outputs of clocks and with holds, and so only between steps. */
    HELD,
    FREE
  }

  private final Node time;
  private final Set<Node> parameters;
  private final Set<Node> unknowns;
  private final Map<Node, Motion> motions = new HashMap<>();

  public Passages(Node time, List<Node> parameters, List<Node> unknowns) {
    this.time = time;
    this.parameters = Set.copyOf(parameters);
    this.unknowns = Set.copyOf(unknowns);
  }

  /**
   * No node is made for a loop that has none, since the order of nodes decides its bits.
   *
   * @param uses those that the solver evaluates
   * @param monitored those that a monitor needs, which may meet a pole at a known time too
   */
  public List<Passage> of(List<Application> uses, List<Application> monitored) {
    Set<Passage> found = new LinkedHashSet<>();
    Set<Node> ofMonitors = monitored.stream().map(Application::value).collect(Collectors.toSet());
    for (Application use : uses) {
      if (use.source() instanceof Expression.Call call) {
        ofCall(call.operator(), use, ofMonitors.contains(use.value())).forEach(found::add);
      } else {
        IntStream.range(0, use.arguments().size())
            .filter(axis -> !isKnownInAdvance(use.arguments().get(axis)))
            .forEach(axis -> found.add(ofTable(use, axis)));
      }
    }
    // The samples of an argument say nothing of a sine in it that they do not resolve.
    Graph.reach(found.stream().map(Passage::argument).toList(), node -> false).stream()
        .filter(node -> node.operation() == Operation.SIN || node.operation() == Operation.COS)
        .map(sine -> sine.operand(0))
        .filter(this::moves)
        .forEach(
            angle -> found.add(new Passage.Zone(angle, Double.POSITIVE_INFINITY, RADIANS_A_STEP)));
    return List.copyOf(found);
  }

  static Passage.Corners ofTable(Application lookup, int axis) {
    return new Passage.Corners(
        lookup.arguments().get(axis), ((Expression.Lookup) lookup.source()).table().corners(axis));
  }

  /** Whether it is constant in a run, or linear in time. Steps then end on its features. */
  boolean isKnownInAdvance(Node value) {
    return motion(value).compareTo(Motion.LINEAR_IN_TIME) <= 0;
  }

  /** Whether this use has no finite value where some argument that moves is 0. */
  boolean mayHavePole(Application use) {
    Node first = use.arguments().get(0);
    Node last = use.arguments().get(use.arguments().size() - 1);
    return use.source() instanceof Expression.Call call
        && switch (call.operator()) {
          case DIVIDE, LOG, TAN -> moves(last);
          case POWER -> moves(first) && !(last.value() >= 0);
          default -> false;
        };
  }

  private Stream<Passage> ofCall(Operator operator, Application use, boolean isMonitored) {
    Node a = use.arguments().get(0);
    Node b = use.arguments().get(use.arguments().size() - 1);
    boolean isUnmarked =
        switch (operator) {
          case ATAN, ATAN2, TAN -> moves(a) || moves(b);
          case DIVIDE -> isMonitored ? moves(b) : isFree(b) && !isSumOfExponentials(b);
          case LOG, POWER -> isFree(a) || isFree(b) || (isMonitored && mayHavePole(use));
          case STEP, GUST -> motion(a) != Motion.CONSTANT || motion(b) != Motion.CONSTANT;
          default -> (moves(a) || moves(b)) && !(isKnownInAdvance(a) && isKnownInAdvance(b));
        };
    if (!isUnmarked) {
      return Stream.empty();
    }
    return switch (operator) {
      case ADD, SUBTRACT, MULTIPLY, NEGATE, SIN, COS -> Stream.empty();
      case ABS -> Stream.of(new Passage.Corners(a, AT_ZERO));
      case MIN, MAX -> Stream.of(new Passage.Corners(a.minus(b), AT_ZERO));
      case SAT ->
          Stream.of(
              new Passage.Corners(a.minus(b), AT_ZERO), new Passage.Corners(a.plus(b), AT_ZERO));
      case GUST -> Stream.of(new Passage.Corners(time.minus(a).over(b), List.of(0.0, 0.5, 1.0)));

      case ASIN, ACOS -> Stream.of(new Passage.Pole(a.squared().oneMinus()));
      case POWER -> ofPower(a, b);
      case EXP -> Stream.of(new Passage.Zone(a, EXP_REACH, EXP_STRIDE));
      case TANH, ERF, ERFC -> Stream.of(new Passage.Zone(a, ONSET_REACH, ONSET_STRIDE));
      case STEP -> Stream.of(new Passage.Zone(b.times(time.minus(a)), ONSET_REACH, ONSET_STRIDE));
      case DIVIDE -> Stream.of(new Passage.Pole(b));
      case LOG, SQRT -> Stream.of(new Passage.Pole(a));
      case TAN -> Stream.of(new Passage.Pole(a.apply(Operation.COS)));
      case ATAN -> Stream.of(new Passage.Pole(a.abs().plus(1)));
      // The distance from the half-line on which the angle jumps.
      case ATAN2 -> Stream.of(new Passage.Pole(a.abs().plus(b.max(0))));
    };
  }

  private Stream<Passage> ofPower(Node base, Node exponent) {
    Stream.Builder<Passage> passages = Stream.builder();
    // NaN, unless it is constant.
    double power = exponent.value();
    if (moves(base) && !(power >= 0 && power == Math.rint(power))) {
      passages.add(new Passage.Pole(base));
    }
    if (isFree(exponent)) {
      passages.add(
          new Passage.Zone(exponent.times(base.apply(Operation.LOG)), EXP_REACH, EXP_STRIDE));
    } else if (!(power < STEEP_POWER)) {
      passages.add(new Passage.Zone(base.abs().plus(-1).times(exponent), EXP_REACH, EXP_STRIDE));
    }
    return passages.build();
  }

  /**
   * As most radii of funnels are. It has no narrow dip but those of the exponentials themselves.
   */
  private boolean isSumOfExponentials(Node value) {
    return motion(value) == Motion.CONSTANT
        || switch (value.operation()) {
          case EXP -> true;
          case ADD, MULTIPLY -> value.operands().stream().allMatch(this::isSumOfExponentials);
          default -> false;
        };
  }

  private boolean isFree(Node value) {
    return motion(value) == Motion.FREE;
  }

  private boolean moves(Node value) {
    return isFree(value) || motion(value) == Motion.LINEAR_IN_TIME;
  }

  private Motion motion(Node value) {
    for (Node node : Graph.reach(List.of(value), motions::containsKey)) {
      if (!motions.containsKey(node)) {
        motions.put(node, fromOperands(node));
      }
    }
    return Objects.requireNonNull(motions.get(value));
  }

  private Motion fromOperands(Node node) {
    if (node.operation() == Operation.VARIABLE) {
      if (node.equals(time)) {
        return Motion.LINEAR_IN_TIME;
      }
      return unknowns.contains(node)
          ? Motion.FREE
          : parameters.contains(node) ? Motion.CONSTANT : Motion.HELD;
    }
    List<Motion> varying =
        node.operands().stream()
            .map(operand -> Objects.requireNonNull(motions.get(operand)))
            .filter(motion -> motion != Motion.CONSTANT)
            .toList();
    if (varying.stream().distinct().count() > 1) {
      return Motion.FREE;
    }
    Motion common = varying.isEmpty() ? Motion.CONSTANT : varying.get(0);
    boolean isLinear =
        switch (node.operation()) {
          case ADD, SUBTRACT, NEGATE, DOT -> true;
          case MULTIPLY -> varying.size() == 1;
          case DIVIDE -> motions.get(node.operand(1)) == Motion.CONSTANT;
          default -> false;
        };
    return common == Motion.LINEAR_IN_TIME && !isLinear ? Motion.FREE : common;
  }
}
