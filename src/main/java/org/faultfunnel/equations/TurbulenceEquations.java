package org.faultfunnel.equations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.flight.Turbulence;
import org.faultfunnel.solver.system.Clock;
import org.faultfunnel.solver.system.DaeSystem;

/**
 * Dryden's shaping filters (MIL-F-8785C), driven by noise n = z / √period that is held over each
 * period.
 *
 * <pre>
 *   ξ̇₁ = −ξ₁/τ + √(2/τ) n      ξ̇₂ = (ξ₁ − ξ₂)/τ      ξ₁(0) = z₀      ξ₂(0) = (z₀ + z₁)/2
 *   longitudinal: σ ξ₁         lateral and vertical: σ (√3 ξ₁ + (1 − √3) ξ₂) / √2
 * </pre>
 *
 * <p>The start is a draw from the stationary distribution, so there is no transient.
 */
public final class TurbulenceEquations {
  private final Map<String, Node> values = new LinkedHashMap<>();
  private final List<DaeSystem.State> states = new ArrayList<>();
  private final List<Clock> clocks = new ArrayList<>();

  public TurbulenceEquations(LoopGraph graph, RandomStreams streams) {
    for (Turbulence entry : graph.loop().flight().turbulence()) {
      values.put(entry.name(), shape(entry, graph, streams));
    }
  }

  /** By name, in the job's order. */
  public Map<String, Node> values() {
    return Collections.unmodifiableMap(values);
  }

  public List<DaeSystem.State> states() {
    return List.copyOf(states);
  }

  public List<Clock> clocks() {
    return List.copyOf(clocks);
  }

  private Node shape(Turbulence entry, LoopGraph graph, RandomStreams streams) {
    String owner = " of " + entry.name();
    Node sigma =
        graph.within(entry.sigma(), Double.POSITIVE_INFINITY, "the sigma" + owner + " was below 0");
    Node rate =
        graph
            .positive(entry.airspeed(), "the airspeed" + owner)
            .over(graph.positive(entry.length(), "the length" + owner));

    Clock.Noise normal = streams.atEachTick(entry.name(), 2);
    Clock.Output drive =
        new Clock.Output(
            graph.graph().variable(),
            normal.variable().times(rate.times(2 / entry.period()).sqrt()));
    clocks.add(
        new Clock(
            entry.period(),
            graph.graph().constant(0),
            List.of(normal),
            List.of(),
            List.of(drive),
            List.of()));

    Node first = graph.graph().variable();
    Node start = streams.atStart(entry.name(), 0);
    states.add(new DaeSystem.State(first, start, drive.variable().minus(rate.times(first))));
    if (entry.axis() == Turbulence.Direction.LONGITUDINAL) {
      return sigma.times(first);
    }
    Node second = graph.graph().variable();
    states.add(
        new DaeSystem.State(
            second,
            start.plus(streams.atStart(entry.name(), 1)).times(0.5),
            rate.times(first.minus(second))));
    return sigma.times(
        first.times(Math.sqrt(1.5)).plus(second.times((1 - Math.sqrt(3)) / Math.sqrt(2))));
  }
}
