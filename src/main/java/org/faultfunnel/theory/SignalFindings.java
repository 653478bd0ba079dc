package org.faultfunnel.theory;

import static org.faultfunnel.text.Figures.precise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Derivatives;
import org.faultfunnel.expression.Evaluation;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Lowering;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Loop;
import org.faultfunnel.theory.Finding.Verdict;
import org.faultfunnel.theory.Regularity.Need;
import org.faultfunnel.theory.Regularity.Role;

/**
 * The {@link Regularity} of the reference, the funnels and f, in words. Samples give the figures,
 * and tell a failure from a mere lack of proof.
 */
record SignalFindings(Loop loop, Regularity regularity, double end) {
  private static final int STEPS = 200;
  private static final String NO_CANCELLING =
      " The proof takes each t and each signal alone, so it cannot see terms cancel.";

  List<Finding> findings() {
    Stream<Need> signals =
        Stream.concat(regularity.needs(Role.REFERENCE), regularity.needs(Role.FUNNEL));
    return Stream.concat(signals.map(this::smooth), Stream.of(disturbance())).toList();
  }

  private Finding smooth(Need need) {
    boolean isFunnel = need.role() == Role.FUNNEL;
    int order = isFunnel ? need.derivatives() - 1 : need.derivatives();
    List<double[]> samples = samples(need.expression(), order);
    double largest =
        samples.stream().flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow();
    boolean vanishes = isFunnel && samples.stream().skip(1).anyMatch(sample -> sample[0] <= 0);
    Smoothness proved = regularity.smoothness(need, loop::nominal, 0);
    String remedy;
    if (!Double.isFinite(largest)) {
      remedy = "Remove the pole or the root that makes a derivative infinite.";
    } else if (vanishes) {
      remedy = "Keep φ above zero for t > 0.";
    } else if (proved.isBounded(0) && !proved.isBounded(need.derivatives())) {
      remedy =
          "A needed derivative may grow, or jump at abs, min, max, sat or gust. Use step or tanh.";
    } else {
      remedy =
          "It looks unbounded after T. Let it level off, if the result is to hold beyond T."
              + NO_CANCELLING;
    }
    return new Finding(
        need.name(),
        Verdict.of(regularity.isMet(need, loop::nominal), vanishes || !Double.isFinite(largest)),
        !need.expression().names().contains(Expression.TIME),
        largest,
        "%s and its derivatives up to order %s are at most %s"
            .formatted(isFunnel ? "φ" : "it", order, precise(largest)),
        remedy);
  }

  private Finding disturbance() {
    List<String> growing =
        regularity
            .needs(Role.DISTURBANCE)
            .filter(need -> !regularity.isMet(need, loop::nominal))
            .map(Need::name)
            .toList();
    return new Finding(
        "bounded disturbance",
        Verdict.of(growing.isEmpty(), false),
        true,
        growing.size(),
        growing.isEmpty()
            ? "no term grows with time, states or commands"
            : "looks unbounded: " + String.join(", ", growing),
        "Bound it with sat or tanh, or move a term that is linear in the states into A."
            + NO_CANCELLING);
  }

  /** The signal and its derivatives up to this order, at even steps from 0 to the end. */
  private List<double[]> samples(Expression signal, int order) {
    Graph graph = new Graph();
    Node time = graph.variable();
    Map<String, Node> names = new HashMap<>();
    loop.parameters().forEach(each -> names.put(each.name(), graph.constant(each.nominal())));
    List<Node> derivatives = new ArrayList<>(List.of(new Lowering(time).lower(signal, names)));
    for (int k = 0; k < order; k++) {
      derivatives.addAll(Derivatives.by(List.of(derivatives.get(k)), time));
    }
    Evaluation evaluation = new Evaluation(derivatives);
    return IntStream.rangeClosed(0, STEPS)
        .mapToObj(i -> evaluation.at(variable -> end * i / STEPS))
        .toList();
  }
}
