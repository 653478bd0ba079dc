package org.faultfunnel.solver.system;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Lowering;
import org.faultfunnel.expression.Node;

/**
 * All that a solver needs, as nodes of one graph: ẋ = f(t, x, z) and 0 = g(t, x, z), of index 1,
 * from time 0.
 *
 * @param duration in seconds: the usual end of a run, and the scale of the limits on steps
 * @param parameters variables that are constant within a run
 * @param features where f changes abruptly. Steps end on those whose times are known in advance.
 * @param passages where f or a signal may change much at a time that is not known in advance
 * @param signals whose peaks are wanted
 * @param errorLimits what the error of one step is measured by
 * @param relaxation a factor that widens all tolerances, for a run that has ceased to need them
 * @param guards checked at each start and restart, in this order
 * @param notFiniteReason why a run ends that starts or restarts with a value that is not finite
 */
public record DaeSystem(
    Node time,
    double duration,
    List<Node> parameters,
    List<State> states,
    List<Algebraic> algebraics,
    List<Hold> holds,
    List<Clock> clocks,
    List<Lowering.Feature> features,
    List<Passage> passages,
    List<Signal> signals,
    List<ErrorLimit> errorLimits,
    Function<AcceptedValues, Node> relaxation,
    List<Guard> guards,
    String notFiniteReason) {
  /** Times closer than this share of the duration are not told apart. */
  public static final double SAME_TIME = 1e-9;

  /** Fewer states are eliminated as they stand. */
  public static final int FEWEST_STATES_OF_LARGE = 8;

  /**
   * A variable x. Its initial value depends on the parameters alone.
   *
   * @param isIntegral whether nothing reads it within a step, so that the solver may leave it out
   *     of the stages
   */
  public record State(Node variable, Node initial, Node derivative, boolean isIntegral) {
    public State(Node variable, Node initial, Node derivative) {
      this(variable, initial, derivative, false);
    }
  }

  /** A variable z. At a start it takes the consistent value, which depends on no z. */
  public record Algebraic(Node variable, Node residual, Node consistent) {}

  /**
   * At {@code time}, the solver sets the variable {@code engaged} from 0 to 1, and stores {@code
   * source} in the variable {@code value}.
   *
   * @param needsRestart whether a derivative may jump there
   */
  public record Hold(Node time, Node engaged, Node value, Node source, boolean needsRestart) {}

  /** A step may be wrong in the vector scale·quantities by the tolerance. */
  public record ErrorLimit(
      List<Node> quantities, Node scale, Function<AcceptedValues, Node> tolerance) {
    public ErrorLimit(Node quantity, Function<AcceptedValues, Node> tolerance) {
      this(List.of(quantity), quantity.graph().constant(1), tolerance);
    }
  }

  /** A run ends for this reason if the defect is at least 1. */
  public record Guard(Node defect, String reason) {}

  /** {@link #SAME_TIME} in seconds. */
  public double instant() {
    return SAME_TIME * duration;
  }

  /** These values with each algebraic variable at its consistent value. */
  public List<Node> explicit(List<Node> values) {
    return explicit(values, algebraics);
  }

  public static List<Node> explicit(List<Node> values, List<Algebraic> algebraics) {
    return Graph.substitute(
        values,
        algebraics.stream().collect(Collectors.toMap(Algebraic::variable, Algebraic::consistent)));
  }

  /** The variables that change only at an instant. */
  public List<Node> heldVariables() {
    return Stream.concat(
            holds.stream().flatMap(hold -> Stream.of(hold.engaged(), hold.value())),
            clocks.stream().flatMap(clock -> clock.outputs().stream()).map(Clock.Output::variable))
        .toList();
  }

  /** y = (x, z). */
  public List<Node> unknowns() {
    return Stream.concat(
            states.stream().map(State::variable), algebraics.stream().map(Algebraic::variable))
        .toList();
  }

  /** F = (f, g), so that M ẏ = F, where the diagonal M is 1 for x and 0 for z. */
  public List<Node> rightSide() {
    return Stream.concat(
            states.stream().map(State::derivative), algebraics.stream().map(Algebraic::residual))
        .toList();
  }

  /** Whether its products with matrices, or its eliminations, are rearranged for speed. */
  public boolean isLarge() {
    return states.size() >= FEWEST_STATES_OF_LARGE || time.graph().hasMatrixProducts();
  }
}
