package org.faultfunnel.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.faultfunnel.expression.Evaluation;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.system.DaeSystem;
import org.jspecify.annotations.Nullable;

/** The parameters of a few runs, which are drawn only if they are asked for. */
final class TypicalRuns {
  private final Map<Node, Integer> places = new HashMap<>();
  private final Stream<double[]> source;
  private @Nullable List<double[]> runs;

  TypicalRuns(DaeSystem system, Stream<double[]> source) {
    system.parameters().forEach(parameter -> places.put(parameter, places.size()));
    this.source = source;
  }

  /** For each run, these values with every variable but the parameters at 0. */
  Stream<double[]> values(List<Node> nodes) {
    if (runs == null) {
      runs = source.toList();
    }
    Evaluation evaluation = new Evaluation(nodes);
    return runs.stream()
        .map(
            run ->
                evaluation.at(
                    variable -> places.containsKey(variable) ? run[places.get(variable)] : 0));
  }

  /** Among the runs in which it is finite; 0 if there is none. */
  double median(Node ofParameters) {
    if (ofParameters.isConstant()) {
      return ofParameters.value();
    }
    double[] sorted =
        values(List.of(ofParameters))
            .mapToDouble(value -> value[0])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }
}
