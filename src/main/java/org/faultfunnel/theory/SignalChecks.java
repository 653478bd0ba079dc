package org.faultfunnel.theory;

import static org.faultfunnel.text.Figures.precise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Derivatives;
import org.faultfunnel.expression.Evaluation;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Lowering;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.CustomFault;
import org.faultfunnel.model.Loop;
import org.faultfunnel.theory.Finding.Verdict;

/** Whether the reference, the funnels and the disturbances are smooth and bounded enough. */
record SignalChecks(Loop loop) {
  private static final double NEAR = 1e3;
  private static final double FAR = 1e9;
  private static final double GROWTH = 2;

  List<Finding> findings() {
    int degree = loop.controller().relativeDegree();
    List<Finding> findings = new ArrayList<>();
    for (int j = 0; j < loop.reference().size(); j++) {
      String name = "reference " + loop.plant().outputs().get(j);
      findings.add(smooth(name, loop.reference().get(j), degree, false));
    }
    for (int i = 0; i < degree; i++) {
      findings.add(
          smooth("funnel " + i, loop.controller().funnels().get(i).phi(), degree - i, true));
    }
    findings.add(disturbance());
    return findings;
  }

  static boolean readsTime(Expression expression) {
    return expression.names().contains(Expression.TIME);
  }

  /** A reference may jump in its last derivative; a funnel's φ may not, and must stay positive. */
  private Finding smooth(String name, Expression signal, int order, boolean isFunnel) {
    DoubleUnaryOperator size = largestDerivative(signal, order);
    DoubleUnaryOperator value = t -> signal.evaluate(key -> lookUp(key, t, 0));
    double[] grid =
        IntStream.rangeClosed(0, Timeline.STEPS)
            .mapToDouble(i -> loop.duration() * i / Timeline.STEPS)
            .toArray();
    double largest = Arrays.stream(grid).map(size).max().orElseThrow();
    String evidence =
        "%s and its derivatives up to order %s are at most %s"
            .formatted(isFunnel ? "φ" : "it", order, precise(largest));
    Verdict verdict = Verdict.WARNING;
    String remedy = "";
    if (!Double.isFinite(largest)) {
      verdict = Verdict.FAILS;
      remedy = "Remove the pole or the root that makes a derivative infinite.";
    } else if (isFunnel && Arrays.stream(grid).skip(1).map(value).anyMatch(phi -> phi <= 0)) {
      verdict = Verdict.FAILS;
      remedy = "Keep φ above zero for t > 0.";
    } else if (continuousDerivatives(signal) < (isFunnel ? order : order - 1)) {
      remedy = "abs, min, max, sat or gust may make a needed derivative jump. Use step or tanh.";
    } else if (grows(size) || (isFunnel && grows(t -> 1 / value.applyAsDouble(t)))) {
      remedy = "It looks unbounded after T. Let it level off, if the result is to hold beyond T.";
    } else {
      verdict = Verdict.HOLDS;
    }
    return new Finding(name, verdict, !readsTime(signal), largest, evidence, remedy);
  }

  private Finding disturbance() {
    List<String> growing = new ArrayList<>();
    for (int i = 0; i < loop.disturbance().size(); i++) {
      if (looksUnbounded(loop.disturbance().get(i))) {
        growing.add("the disturbance of " + loop.plant().states().get(i));
      }
    }
    for (CustomFault fault : loop.customFaults()) {
      if (looksUnbounded(fault.adds()) || looksUnbounded(fault.gain())) {
        growing.add("the fault " + fault.name());
      }
    }
    return new Finding(
        "bounded disturbance",
        growing.isEmpty() ? Verdict.HOLDS : Verdict.WARNING,
        loop.customFaults().isEmpty()
            && loop.disturbance().stream().allMatch(each -> each.names().isEmpty()),
        growing.size(),
        growing.isEmpty()
            ? "no term grows with time, states or commands"
            : "looks unbounded: " + String.join(", ", growing),
        "Bound it with sat or tanh, or move a term that is linear in the states into A.");
  }

  private boolean looksUnbounded(Expression term) {
    return grows(s -> term.evaluate(key -> lookUp(key, s, s)))
        || IntStream.rangeClosed(1, 8)
            .mapToDouble(i -> loop.duration() * i / 8)
            .anyMatch(
                t ->
                    grows(s -> term.evaluate(key -> lookUp(key, t, s)))
                        || grows(s -> term.evaluate(key -> lookUp(key, t, -s))));
  }

  /** Signals differ by their place, so that a difference of two does not cancel. */
  private double lookUp(String name, double time, double signal) {
    if (name.equals(Expression.TIME)) {
      return time;
    }
    return loop.parameters().stream().anyMatch(parameter -> parameter.name().equals(name))
        ? loop.nominal(name)
        : signal
            * Math.sqrt(
                5.0
                    + 2 * loop.plant().states().indexOf(name)
                    + 0.3 * Math.max(0, loop.plant().inputs().indexOf(name)));
  }

  private boolean grows(DoubleUnaryOperator function) {
    double far = peak(function, FAR);
    return far == Double.POSITIVE_INFINITY
        || far > GROWTH * Math.max(peak(function, 1), peak(function, NEAR));
  }

  private double peak(DoubleUnaryOperator function, double factor) {
    return IntStream.rangeClosed(1, 32)
        .mapToDouble(i -> factor * loop.duration() * Math.sqrt(i / 32.0))
        .map(argument -> Math.abs(function.applyAsDouble(argument)))
        .filter(value -> !Double.isNaN(value))
        .max()
        .orElse(0);
  }

  private DoubleUnaryOperator largestDerivative(Expression signal, int order) {
    Graph graph = new Graph();
    Node time = graph.variable();
    Map<String, Node> names = new HashMap<>();
    loop.parameters().forEach(each -> names.put(each.name(), graph.constant(each.nominal())));
    List<Node> derivatives = new ArrayList<>(List.of(new Lowering(time).lower(signal, names)));
    for (int k = 0; k < order; k++) {
      derivatives.addAll(Derivatives.by(List.of(derivatives.get(k)), time));
    }
    Evaluation evaluation = new Evaluation(derivatives);
    return t -> Arrays.stream(evaluation.at(variable -> t)).map(Math::abs).max().orElseThrow();
  }

  /** How many derivatives are continuous by the expression's form alone. */
  private static int continuousDerivatives(Expression expression) {
    if (!(expression instanceof Expression.Call call) || !readsTime(call)) {
      return Integer.MAX_VALUE;
    }
    int own =
        switch (call.operator()) {
          case ABS, MIN, MAX, SAT -> 0;
          case GUST -> 1;
          default -> Integer.MAX_VALUE;
        };
    return call.arguments().stream()
        .mapToInt(SignalChecks::continuousDerivatives)
        .reduce(own, Math::min);
  }
}
