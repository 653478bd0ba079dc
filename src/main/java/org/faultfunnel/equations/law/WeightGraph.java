package org.faultfunnel.equations.law;

import static org.faultfunnel.theory.linear.Thresholds.GONE;

import java.util.List;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.equations.ActuatorEquations;
import org.faultfunnel.equations.LoopGraph;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Law;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Weight;
import org.faultfunnel.theory.linear.Rank;
import org.faultfunnel.theory.linear.RelativeDegree;
import org.faultfunnel.theory.linear.WeightMatrix;

/**
 * The weight K as the kernel computes it. For {@code normal-form} it is
 *
 * <pre>
 *   K(t) = (B L)⁺ 𝓑 (𝓒 𝓑)⁺ [0; I]
 * </pre>
 *
 * from the nominal plant and the run's L(t). If r = 1 or B has rank p, that is (Γ L)⁺.
 *
 * @param matrix m×p by rows, with the weight scale in it; NaN where K does not exist
 * @param defect below 1 where K exists
 */
record WeightGraph(List<List<Node>> matrix, Node defect, boolean followsFaults) {

  /** Keeps (B L)⁺ continuous when the rank of B L drops. */
  private static final double DAMPING = 1e-8;

  /** The relative miss of B L K that the damping causes in a direction that is just gone. */
  private static final double LARGEST_MISS = Math.pow(DAMPING / GONE, 2);

  static WeightGraph of(Law.OfFunnels law, LoopGraph loopGraph, ActuatorEquations actuators) {
    Loop loop = loopGraph.loop();
    Graph graph = loopGraph.graph();
    if (law.weight() != Weight.Rule.NORMAL_FORM) {
      return new WeightGraph(graph.constants(WeightMatrix.of(loop, law)), graph.constant(0), false);
    }
    double[][] a = loop.plant().a().evaluate(loop::nominal);
    double[][] b = loop.plant().b().evaluate(loop::nominal);
    double[][] c = loop.plant().c().evaluate(loop::nominal);
    RelativeDegree degree = RelativeDegree.of(a, b, c);
    Symbolic gamma = Symbolic.of(graph, new SimpleMatrix(degree.gamma()));
    Symbolic identity = Symbolic.of(graph, SimpleMatrix.identity(c.length));
    Symbolic reliability = new Symbolic(actuators.reliability());
    Symbolic.Solution direct = gamma.times(reliability).leastNorm(identity);
    List<Node> nominalPivots = gamma.leastNorm(identity).pivots();
    Node rankLoss = graph.constant(0);
    for (int i = 0; i < c.length; i++) {
      rankLoss = rankLoss.max(nominalPivots.get(i).times(GONE * GONE).over(direct.pivots().get(i)));
    }
    Candidate candidate =
        degree.degree() == 1 || Rank.of(new SimpleMatrix(b)) == c.length
            ? new Candidate(direct.value(), graph.constant(0))
            : general(
                loopGraph,
                reliability,
                new SimpleMatrix(a),
                new SimpleMatrix(b),
                new SimpleMatrix(c));
    Node defect = rankLoss.max(candidate.squaredMiss().times(1 / (LARGEST_MISS * LARGEST_MISS)));
    Node scale = defect.ifBelow(1, graph.constant(law.weightScale()), graph.constant(Double.NaN));
    return new WeightGraph(candidate.weight().map(scale::times).rows(), defect, true);
  }

  /** The formula's value, and how far it is from meeting the image condition. */
  private record Candidate(Symbolic weight, Node squaredMiss) {}

  private static Candidate general(
      LoopGraph loop, Symbolic reliability, SimpleMatrix a, SimpleMatrix b, SimpleMatrix c) {
    Graph graph = loop.graph();
    int degree = loop.loop().controller().relativeDegree();
    Symbolic driven = Symbolic.of(graph, b).times(reliability);
    Symbolic block = driven;
    Symbolic reachable = driven;
    SimpleMatrix observed = c;
    SimpleMatrix nominalReachable = b;
    for (int j = 1; j < degree; j++) {
      block = block.derivative(loop.time()).minus(Symbolic.of(graph, a).times(block));
      reachable = reachable.beside(block);
      observed = c.concatRows(observed.mult(a));
      nominalReachable = b.concatColumns(a.mult(nominalReachable));
    }
    int outputs = c.getNumRows();
    SimpleMatrix lastBlock =
        SimpleMatrix.identity(outputs * degree).cols(outputs * (degree - 1), outputs * degree);
    Symbolic target =
        reachable.times(
            Symbolic.of(graph, observed)
                .times(reachable)
                .leastNorm(Symbolic.of(graph, lastBlock))
                .value());

    // With D B = U Σ Vᵀ in scaled states, B L K = target becomes Vᵀ L K = Σ⁻¹ Uᵀ D target.
    SimpleMatrix scaling = Rank.rowScaling(nominalReachable);
    int rank = Rank.of(b);
    SimpleMatrix basis = scaling.mult(b).svd(true).getV().cols(0, rank);
    SimpleMatrix toBasis = scaling.mult(b).mult(basis).pseudoInverse().mult(scaling);
    Symbolic weight =
        Symbolic.of(graph, basis.transpose())
            .times(reliability)
            .beside(Symbolic.of(graph, SimpleMatrix.identity(rank).scale(DAMPING)))
            .leastNorm(Symbolic.of(graph, toBasis).times(target))
            .value()
            .firstRows(b.getNumCols());
    Symbolic scaled = Symbolic.of(graph, scaling);
    return new Candidate(
        weight,
        scaled
            .times(driven.times(weight).minus(target))
            .squaredNorm()
            .over(scaled.times(target).squaredNorm()));
  }
}
