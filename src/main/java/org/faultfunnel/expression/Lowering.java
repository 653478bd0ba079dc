package org.faultfunnel.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns expressions into nodes, and notes where each of them can change abruptly. */
public final class Lowering {
  /** Something starts, ends, peaks or kinks where the argument takes one of these levels. */
  public record Feature(Node argument, List<Double> levels) {
    /** Evaluated at t = 0, the times of the levels, if the argument is linear in time. */
    public List<Node> times(Node time) {
      Node rate = Derivatives.by(argument, time);
      return levels.stream().map(level -> argument.subtractedFrom(level).over(rate)).toList();
    }
  }

  /** An onset is 1e-5 from its ends at ±3, and no step may span more than a third of it. */
  private static final List<Double> ONSET = List.of(-3.0, -1.0, 1.0);

  private final Graph graph;
  private final Node time;
  private final List<Feature> features = new ArrayList<>();
  private final List<Application> applications = new ArrayList<>();

  public Lowering(Node time) {
    this.graph = time.graph();
    this.time = time;
  }

  /** The node of an expression, given the node of each name in it but {@code t}. */
  public Node lower(Expression expression, Map<String, Node> names) {
    if (expression instanceof Expression.Call call) {
      List<Node> arguments = call.arguments().stream().map(each -> lower(each, names)).toList();
      return note(
          call,
          arguments,
          apply(call.operator(), arguments.get(0), arguments.get(arguments.size() - 1)));
    }
    if (expression instanceof Expression.Lookup lookup) {
      List<Node> arguments = lookup.arguments().stream().map(each -> lower(each, names)).toList();
      for (int i = 0; i < arguments.size(); i++) {
        features.add(new Feature(arguments.get(i), lookup.table().breakpoints().get(i)));
      }
      return note(lookup, arguments, Interpolation.of(lookup.table(), arguments));
    }
    if (expression instanceof Expression.Name name) {
      return name.name().equals(Expression.TIME)
          ? time
          : Objects.requireNonNull(names.get(name.name()), () -> "Unbound name " + name.name());
    }
    return graph.constant(((Expression.Constant) expression).value());
  }

  /** 1 − step(start, sharpness), which keeps its relative accuracy in the tail. */
  public Node stepDown(Node start, Node sharpness) {
    return erfc(sharpness.times(time.minus(start))).times(0.5);
  }

  public List<Feature> features() {
    return List.copyOf(features);
  }

  /** All so far, each after those in its arguments. */
  public List<Application> applications() {
    return List.copyOf(applications);
  }

  private Node note(Expression source, List<Node> arguments, Node value) {
    applications.add(new Application(source, arguments, value));
    return value;
  }

  private Node apply(Operator operator, Node a, Node b) {
    return switch (operator) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.minus(b);
      case MULTIPLY -> noteZero(a).times(noteZero(b));
      case DIVIDE -> a.over(b);
      case POWER -> graph.apply(Operation.POWER, noteZero(a), b);
      case NEGATE -> a.negated();
      case SIN -> a.apply(Operation.SIN);
      case COS -> a.apply(Operation.COS);
      case TAN -> a.apply(Operation.SIN).over(a.apply(Operation.COS));
      case ASIN -> graph.apply(Operation.ATAN2, a, otherLeg(a));
      case ACOS -> graph.apply(Operation.ATAN2, otherLeg(a), a);
      case ATAN -> graph.apply(Operation.ATAN2, a, graph.constant(1));
      case ATAN2 -> graph.apply(Operation.ATAN2, a, b);
      case EXP -> noteZero(a).apply(Operation.EXP);
      case LOG -> a.apply(Operation.LOG);
      case SQRT -> a.sqrt();
      case TANH -> tanh(a);
      case ERF -> erfc(a).oneMinus();
      case ERFC -> erfc(a);
      case ABS -> noteZero(a).abs();
      case MIN, MAX -> extreme(operator, a, b);
      case SAT -> extreme(Operator.MAX, extreme(Operator.MIN, a, b), b.negated());
      case STEP -> stepDown(a, b).oneMinus();
      case GUST -> gust(a, b);
    };
  }

  /** √(1 − a²), without cancellation near ±1. */
  private static Node otherLeg(Node a) {
    return a.oneMinus().times(a.plus(1)).sqrt();
  }

  private Node extreme(Operator which, Node a, Node b) {
    noteZero(a.minus(b));
    // Where b is NaN, neither comparison holds, and b is passed on.
    return which == Operator.MIN
        ? b.ifBelow(a, b, graph.constant(Double.NEGATIVE_INFINITY).ifBelow(b, a, b))
        : a.ifBelow(b, b, b.ifBelow(Double.POSITIVE_INFINITY, a, b));
  }

  private Node erfc(Node z) {
    features.add(new Feature(z, ONSET));
    return z.apply(Operation.ERFC);
  }

  private Node tanh(Node z) {
    features.add(new Feature(z, ONSET));
    // Past 20 the value is 1 to the last bit; the cap keeps the derivatives finite.
    return graph.constant(2).over(z.min(20).times(2).apply(Operation.EXP).plus(1)).oneMinus();
  }

  private Node gust(Node start, Node length) {
    Node phase = time.minus(start).times(length.reciprocal());
    features.add(new Feature(phase, List.of(0.0, 0.5, 1.0)));
    Node zero = graph.constant(0);
    Node shape = phase.times(2 * Math.PI).apply(Operation.COS).oneMinus().times(0.5);
    return time.ifBelow(start, zero, time.ifBelow(start.plus(length), shape, zero));
  }

  private Node noteZero(Node argument) {
    features.add(new Feature(argument, List.of(0.0)));
    return argument;
  }
}
