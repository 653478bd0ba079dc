package org.faultfunnel.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.equations.ActuatorEquations;
import org.faultfunnel.equations.Cascade;
import org.faultfunnel.equations.LoopGraph;
import org.faultfunnel.equations.MonitorEquations;
import org.faultfunnel.equations.PlantEquations;
import org.faultfunnel.equations.RandomStreams;
import org.faultfunnel.equations.SensorEquations;
import org.faultfunnel.equations.TrimEquations;
import org.faultfunnel.equations.TurbulenceEquations;
import org.faultfunnel.expression.Application;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.flight.Computer;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.simulation.watch.ActuatorWatch;
import org.faultfunnel.simulation.watch.FunnelWatch;
import org.faultfunnel.simulation.watch.GustWatch;
import org.faultfunnel.simulation.watch.LawWatch;
import org.faultfunnel.simulation.watch.MarginGauge;
import org.faultfunnel.simulation.watch.MonitorWatch;
import org.faultfunnel.simulation.watch.Passages;
import org.faultfunnel.simulation.watch.PoleWatch;
import org.faultfunnel.simulation.watch.TableWatch;
import org.faultfunnel.simulation.watch.Tolerances;
import org.faultfunnel.solver.system.DaeSystem;
import org.faultfunnel.solver.system.Signal;
import org.jspecify.annotations.Nullable;

/**
 * Joins the parts of the loop into one system for the solver.
 *
 * <pre>
 *   sensors → law → computer → actuators → plant ← turbulence
 * </pre>
 */
final class ClosedLoop {
  final LoopGraph graph;

  final PlantEquations plant;

  /** At the true state. */
  final List<Cascade> cascades;

  final RandomStreams streams;
  final SensorEquations sensors;
  final TurbulenceEquations turbulence;

  /** Those in effect, one for each input. */
  final List<Node> commands;

  final FunnelWatch funnels;
  final LawWatch law;
  final ActuatorWatch actuators;
  final List<MonitorWatch> monitors;
  final List<PoleWatch> poles;
  final GustWatch gusts;
  final TableWatch tables;
  final DaeSystem system;

  /** Whether it has a clock and no algebraic variable, so that its stiffness alone decides. */
  final boolean mayStepExplicitly;

  /** Null if the job has no trim. */
  final @Nullable TrimEquations trim;

  private final ScenarioLayout layout;

  ClosedLoop(Loop loop) {
    this(loop, ControlLaw::of);
  }

  ClosedLoop(Loop loop, ControlLaw.Factory laws) {
    graph = new LoopGraph(loop);
    layout = new ScenarioLayout(loop);
    plant = new PlantEquations(graph);
    trim = loop.trim().isGiven() ? TrimEquations.of(loop) : null;
    cascades = Cascade.of(graph, plant);
    ActuatorEquations drives = new ActuatorEquations(graph);
    streams = new RandomStreams(graph.graph());
    turbulence = new TurbulenceEquations(graph, streams);
    sensors = new SensorEquations(graph, plant, streams);
    List<Cascade> measured = cascades.stream().map(sensors::measured).toList();

    ControlLaw given = laws.create(graph, sensors, measured, drives);
    List<Application> inOutputs =
        sensors.measuredUses(
            Application.neededBy(
                Cascade.allLevels(cascades).stream()
                    .flatMap(level -> level.error().stream())
                    .toList(),
                graph.applications()));
    Computer computer = loop.flight().computer();
    SampledLaw sampled =
        computer == null
            ? null
            : new SampledLaw(graph, computer, given, measured, sensors, inOutputs);
    ControlLaw flown = sampled == null ? ImplicitCommands.whereFaster(given, graph) : sampled;
    commands = graph.trimmed(flown.commands());
    boolean hasFunnelLaw = loop.controller().hasFunnelLaw();
    if (!hasFunnelLaw || !loop.plant().hasMatrices()) {
      // Before the plant's guards, which would blame a formula for what it was given.
      IntStream.range(0, commands.size())
          .forEach(
              i -> graph.finite(commands.get(i), "the command to " + loop.plant().inputs().get(i)));
    }
    ActuatorEquations.Delivery delivery = drives.deliver(commands);
    List<DaeSystem.State> states =
        new ArrayList<>(plant.driven(delivery.inputs(), commands, turbulence.values()));
    states.addAll(flown.states());
    delivery.servos().forEach(servo -> states.addAll(servo.states()));
    states.addAll(sensors.states());
    states.addAll(turbulence.states());

    double gainLimit = loop.controller().gainLimit();
    funnels = new FunnelWatch(loop, gauges(cascades, flown, gainLimit));
    law =
        sampled == null
            ? new LawWatch.Continuous(
                gauges(measured, flown, gainLimit), funnels, commands, !hasFunnelLaw)
            : sampled.watch(gauges(measured, flown, gainLimit), funnels);
    actuators = new ActuatorWatch(drives, delivery);
    monitors =
        MonitorEquations.of(graph, plant, delivery.inputs(), turbulence.values()).stream()
            .map(monitor -> new MonitorWatch(monitor, loop.duration()))
            .toList();

    mayStepExplicitly =
        computer != null || (!turbulence.clocks().isEmpty() && flown.algebraics().isEmpty());
    List<Node> parameters =
        joined(
            graph.scenario().stream(),
            streams.startValues().stream().map(RandomStreams.StartValue::variable),
            graph.trimUnknowns().stream());
    List<Signal> signals =
        joined(
            funnels.signals.stream(),
            law.signals().stream(),
            actuators.signals(),
            monitors.stream().flatMap(MonitorWatch::signals));
    Passages passages =
        new Passages(
            graph.time(),
            parameters,
            joined(
                states.stream().map(DaeSystem.State::variable),
                flown.algebraics().stream().map(DaeSystem.Algebraic::variable)));
    List<Application> uses = joined(graph.applications().stream(), inOutputs.stream());
    List<Application> inFlight =
        Application.neededBy(
            joined(
                states.stream().map(DaeSystem.State::derivative),
                flown.algebraics().stream().map(DaeSystem.Algebraic::residual),
                signals.stream().map(Signal::value)),
            uses);
    gusts = new GustWatch(inFlight);
    poles = PoleWatch.of(loop, monitors, uses, passages);
    tables =
        new TableWatch(
            loop,
            passages,
            inFlight,
            Application.neededBy(
                joined(
                    states.stream().map(DaeSystem.State::initial),
                    loop.trim().isGiven() ? plant.drift().stream() : Stream.empty()),
                uses),
            sampled == null ? List.of() : sampled.uses,
            sampled == null ? null : sampled.clocks().get(0));
    system =
        new DaeSystem(
            graph.time(),
            loop.duration(),
            parameters,
            joined(states.stream(), monitors.stream().map(MonitorWatch::squares)),
            flown.algebraics(),
            joined(drives.holds(flown.reactsToLocks()).stream(), sensors.holds().stream()),
            joined(turbulence.clocks().stream(), flown.clocks().stream()),
            graph.features(),
            passages.of(
                inFlight,
                Application.neededBy(monitors.stream().map(MonitorWatch::value).toList(), uses)),
            signals,
            joined(
                states.stream()
                    .map(
                        state ->
                            mayStepExplicitly && plant.state().contains(state.variable())
                                ? Tolerances.ofSampledState(state, loop.duration())
                                : Tolerances.ofState(state)),
                funnels.limits().stream(),
                law.limits().stream(),
                actuators.limits(),
                monitors.stream().flatMap(MonitorWatch::limits)),
            funnels::slack,
            joined(flown.guards().stream(), graph.guards().stream()),
            "met a funnel that is not positive or a value that is not finite");
  }

  /** In seconds. It is after T if a late fault is watched. */
  double end(Scenario scenario) {
    return graph.loop().end(layout.lastFaultTime(scenario.values()));
  }

  boolean isSampled() {
    return law instanceof LawWatch.Sampled;
  }

  private static List<MarginGauge> gauges(
      List<Cascade> cascades, ControlLaw law, double gainLimit) {
    return Cascade.allLevels(cascades).stream()
        .map(
            level ->
                law.gauge(level)
                    .orElse(new MarginGauge.OfError(level.phi(), level.error(), gainLimit)))
        .toList();
  }

  @SafeVarargs
  private static <T> List<T> joined(Stream<T>... parts) {
    List<T> all = new ArrayList<>();
    for (Stream<T> part : parts) {
      part.forEach(all::add);
    }
    return List.copyOf(all);
  }
}
