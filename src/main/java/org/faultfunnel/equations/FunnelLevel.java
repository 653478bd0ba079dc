package org.faultfunnel.equations;

import java.util.List;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;

/**
 * One error of Berger's cascade in its funnel, with a limited gain.
 *
 * <pre>
 *   e_0 = y − y_ref    e_(i+1) = ė_i + k_i e_i    ρ_i = φ_i ‖e_i‖    k_i = 1 / max(1 − ρ_i², 1 / limit)
 * </pre>
 */
public record FunnelLevel(Node phi, List<Node> error, Node gain) {

  static FunnelLevel of(Node givenPhi, List<Node> error, double gainLimit) {
    Graph graph = givenPhi.graph();
    // A draw can make a radius negative. NaN ends that run with a reason; squaring would hide it.
    Node phi = givenPhi.ifBelow(-1e-9, graph.constant(Double.NaN), givenPhi.abs());

    Node normSquared = graph.dot(error, error);
    Node gain =
        gainLimit == 1
            ? graph.constant(1)
            : givenPhi.squared().times(normSquared).oneMinus().max(1 / gainLimit).reciprocal();
    return new FunnelLevel(phi, error, gain);
  }

  List<Node> nextError(PlantEquations plant) {
    List<Node> rates = plant.unforcedRates(error);
    return IntStream.range(0, rates.size())
        .mapToObj(j -> rates.get(j).plus(gain.times(error.get(j))))
        .toList();
  }
}
