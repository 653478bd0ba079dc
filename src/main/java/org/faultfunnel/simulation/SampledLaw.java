package org.faultfunnel.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.equations.Cascade;
import org.faultfunnel.equations.ComputerEquations;
import org.faultfunnel.equations.FunnelLevel;
import org.faultfunnel.equations.LoopGraph;
import org.faultfunnel.equations.SensorEquations;
import org.faultfunnel.expression.Application;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.flight.Computer;
import org.faultfunnel.simulation.watch.FunnelWatch;
import org.faultfunnel.simulation.watch.LawWatch;
import org.faultfunnel.simulation.watch.MarginGauge;
import org.faultfunnel.simulation.watch.TableWatch;
import org.faultfunnel.solver.system.Clock;
import org.faultfunnel.solver.system.DaeSystem;

/** A law, flown on a computer. Between the ticks, the loop is open. */
final class SampledLaw implements ControlLaw {
  private final ControlLaw law;
  private final SensorEquations sensors;
  private final List<Node> computed;
  private final List<Node> gains;
  private final ComputerEquations computer;

  /** The functions and tables that a tick evaluates. */
  final List<Application> uses;

  SampledLaw(
      LoopGraph graph,
      Computer computer,
      ControlLaw law,
      List<Cascade> measured,
      SensorEquations sensors,
      List<Application> inOutputs) {
    this.law = law;
    this.sensors = sensors;
    List<Node> changes = DaeSystem.explicit(law.commands(), law.algebraics());
    computed = graph.trimmed(changes);
    gains = Cascade.allLevels(measured).stream().map(FunnelLevel::gain).toList();
    List<Clock.DiscreteState> states = law.statesAtTicks(computer.period());
    uses =
        Application.neededBy(
            Stream.concat(changes.stream(), states.stream().map(Clock.DiscreteState::next))
                .toList(),
            Stream.concat(graph.applications().stream(), inOutputs.stream()).toList());
    this.computer =
        ComputerEquations.of(
            graph,
            computer,
            changes,
            states,
            Stream.of(computed.stream(), gains.stream(), TableWatch.positions(graph.loop(), uses))
                .flatMap(values -> values)
                .toList(),
            sensors.noise());
  }

  @Override
  public List<Node> commands() {
    return computer.commands();
  }

  @Override
  public List<Clock> clocks() {
    return List.of(computer.clock());
  }

  @Override
  public List<DaeSystem.Guard> guards() {
    return law.guards();
  }

  LawWatch watch(List<MarginGauge> gauges, FunnelWatch funnels) {
    // The law reads the sensors' filters, so their states are held to the funnels' tolerances too.
    List<DaeSystem.ErrorLimit> limits = new ArrayList<>();
    for (DaeSystem.ErrorLimit limit : funnels.limits()) {
      List<Node> lagged = sensors.lagged(limit.quantities());
      if (!lagged.equals(limit.quantities())) {
        limits.add(new DaeSystem.ErrorLimit(lagged, limit.scale(), limit.tolerance()));
      }
    }
    return new LawWatch.Sampled(computer.clock(), gauges, gains, computed, limits);
  }
}
