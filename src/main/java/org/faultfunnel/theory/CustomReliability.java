package org.faultfunnel.theory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.faultfunnel.equations.LoopGraph;
import org.faultfunnel.equations.Reliability;
import org.faultfunnel.expression.Bisection;
import org.faultfunnel.expression.Evaluation;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Lowering;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.CustomFault;
import org.faultfunnel.model.Loop;

/** The factors of L(t) that a job writes as expressions: custom gains and the mixing. */
final class CustomReliability {
  private static final int INTERVALS = 256;
  private static final int BISECTIONS = 40;

  private final int inputs;
  private final LoopGraph graph;
  private final Evaluation entries;

  private final boolean varies;
  private final Reliability exact;

  CustomReliability(Loop loop) {
    inputs = loop.stops().size();
    graph = new LoopGraph(loop);
    List<Node> all = new ArrayList<>(Collections.nCopies(inputs(), graph.graph().constant(1)));
    for (CustomFault fault : loop.customFaults()) {
      all.set(
          fault.target().index(), all.get(fault.target().index()).times(graph.lower(fault.gain())));
    }
    loop.mixingEntries().forEach(entry -> all.add(graph.lower(entry)));
    entries = new Evaluation(all);
    varies = expressions(loop).anyMatch(each -> each.names().contains(Expression.TIME));
    exact = new Reliability(loop, loop.controller().relativeDegree());
  }

  static Stream<Expression> expressions(Loop loop) {
    return Stream.concat(loop.customFaults().stream().map(CustomFault::gain), loop.mixingEntries());
  }

  int inputs() {
    return inputs;
  }

  boolean varies() {
    return varies;
  }

  /** The whole of L with its derivatives, which is slow to evaluate. */
  Reliability exact() {
    return exact;
  }

  /** The custom gain of each actuator; then the mixing row by row, if there is one. */
  double[] at(double[] scenario, double instant) {
    return entries.at(graph.values(scenario, instant));
  }

  /** A grid over the run, and the times at which an expression changes abruptly. */
  double[] times(double[] scenario, double duration) {
    DoubleStream.Builder times = DoubleStream.builder();
    double step = duration / INTERVALS;
    for (int i = 1; i < INTERVALS; i++) {
      // Uneven, so that no period of L fits the steps.
      times.add((i - i * Math.sqrt(2) % 1 / 2) * step);
    }
    for (Lowering.Feature feature : graph.features()) {
      Evaluation argument = new Evaluation(List.of(feature.argument()));
      double before = argument.at(graph.values(scenario, 0))[0];
      for (int i = 1; i <= INTERVALS; i++) {
        double after = argument.at(graph.values(scenario, i * step))[0];
        for (double level : feature.levels()) {
          boolean endsBelow = after < level;
          if ((before < level) != endsBelow) {
            times.add(
                Bisection.boundary(
                    (i - 1) * step,
                    i * step,
                    BISECTIONS,
                    at -> (argument.at(graph.values(scenario, at))[0] < level) == endsBelow));
          }
        }
        before = after;
      }
    }
    return times.build().toArray();
  }
}
