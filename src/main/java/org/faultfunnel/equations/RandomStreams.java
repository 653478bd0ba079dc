package org.faultfunnel.equations;

import java.util.ArrayList;
import java.util.List;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.system.Clock;

/**
 * The random streams that the parts of a loop read, each under the name of its state or turbulence.
 */
public final class RandomStreams {
  /** A variable that is constant in a run: standard normal number {@code index} of a stream. */
  public record StartValue(Node variable, int stream, int index) {}

  private final Graph graph;
  private final List<String> names = new ArrayList<>();
  private final List<StartValue> startValues = new ArrayList<>();

  public RandomStreams(Graph graph) {
    this.graph = graph;
  }

  /** A stream's number is its place in this list. */
  public List<String> names() {
    return List.copyOf(names);
  }

  public List<StartValue> startValues() {
    return List.copyOf(startValues);
  }

  /** A new number at each tick of a clock, starting with this one. */
  Clock.Noise atEachTick(String name, int first) {
    return new Clock.Noise(graph.variable(), stream(name), first);
  }

  Node atStart(String name, int index) {
    Node variable = graph.variable();
    startValues.add(new StartValue(variable, stream(name), index));
    return variable;
  }

  private int stream(String name) {
    if (!names.contains(name)) {
      names.add(name);
    }
    return names.indexOf(name);
  }
}
