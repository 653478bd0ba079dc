package org.faultfunnel.simulation.watch;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Controller;
import org.faultfunnel.model.Loop;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.solver.Solution;
import org.faultfunnel.solver.system.AcceptedValues;
import org.faultfunnel.solver.system.DaeSystem;
import org.faultfunnel.solver.system.Signal;

/** The funnels that judge a loop. They see the true state, whatever the law is and sees. */
public final class FunnelWatch {
  /** This far beyond the contract's deepest margin, a run is certainly past it. */
  public static final double BEYOND_DOUBT = 1.1;

  /** One for each funnel of each group, and the signal of each. */
  public final List<MarginGauge> gauges;

  public final List<Signal> signals;

  /** The indices of the funnels that end a cascade. */
  public final int[] lastFunnels;

  private final List<Controller.Place> places;
  private final AccuracyContract contract;

  public FunnelWatch(Loop loop, List<MarginGauge> gauges) {
    this.gauges = gauges;
    signals = gauges.stream().map(MarginGauge::watch).toList();
    places = loop.controller().places();
    lastFunnels =
        IntStream.range(0, places.size())
            .filter(i -> i + 1 == places.size() || places.get(i + 1).level() == 0)
            .toArray();
    contract = AccuracyContract.of(loop);
  }

  public AccuracyContract contract() {
    return contract;
  }

  public List<DaeSystem.ErrorLimit> limits() {
    return IntStream.range(0, gauges.size())
        .mapToObj(i -> Tolerances.ofMargin(gauges.get(i), signals.get(i)))
        .toList();
  }

  /** A run that is deep outside its funnel is not worth many steps. */
  public Node relaxation(AcceptedValues accepted) {
    Graph graph = gauges.get(0).phi().graph();
    Node relaxation = graph.constant(1);
    double deep = BEYOND_DOUBT * (1 - contract.deepestMargin);
    for (int i = 0; i < places.size() && Double.isFinite(deep); i++) {
      Signal signal = signals.get(i);
      if (places.get(i).level() == 0) {
        relaxation =
            accepted
                .peak(signal)
                .ifBelow(
                    deep * signal.boundary(),
                    relaxation,
                    graph.constant(Tolerances.RELAXATION_WHEN_DEEP));
      }
    }
    return relaxation;
  }

  /** Whether the tracking error has been so far outside that nothing is promised of its depth. */
  public boolean isDeep(Solution solution) {
    return ratio(0, solution) > BEYOND_DOUBT * (1 - contract.deepestMargin);
  }

  /** The peak so far of ρ at one level, in any group. */
  public double ratio(int level, Solution solution) {
    return greatest(level, i -> gauges.get(i).ratio(solution.peak(signals.get(i))));
  }

  /** The greatest value that any funnel of this level has. */
  public double greatest(int level, IntToDoubleFunction ofFunnel) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < places.size(); i++) {
      greatest =
          places.get(i).level() == level ? Math.max(greatest, ofFunnel.applyAsDouble(i)) : greatest;
    }
    return greatest;
  }
}
