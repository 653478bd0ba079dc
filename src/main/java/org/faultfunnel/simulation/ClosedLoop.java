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
import org.faultfunnel.equations.law.ControlLaw;
import org.faultfunnel.equations.law.ImplicitCommands;
import org.faultfunnel.equations.law.LoopEquations;
import org.faultfunnel.equations.law.SampledLaw;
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
 * Closes a loop's equations, and joins them with all that watches them into one system for the
 * solver.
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
    LoopEquations equations = new LoopEquations(loop);
    graph = equations.graph;
    plant = equations.plant;
    cascades = equations.cascades;
    streams = equations.streams;
    turbulence = equations.turbulence;
    sensors = equations.sensors;
    layout = new ScenarioLayout(loop);
    trim = loop.trim().isGiven() ? TrimEquations.of(loop) : null;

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
            : new SampledLaw(
                equations, computer, inOutputs, used -> TableWatch.positions(loop, used));
    ControlLaw flown =
        sampled == null ? ImplicitCommands.whereFaster(equations.law, graph) : sampled;
    commands = graph.trimmed(flown.commands());
    if (!equations.law.isSmooth() || !loop.plant().isLinear()) {
      // Before the plant's guards, which would blame a formula for what it was given.
      IntStream.range(0, commands.size())
          .forEach(
              i -> graph.finite(commands.get(i), "the command to " + loop.plant().inputs().get(i)));
    }
    LoopEquations.Motion motion = equations.drive(commands, turbulence.values(), flown::states);
    ActuatorEquations.Delivery delivery = motion.delivery();
    List<DaeSystem.State> states = joined(motion.states().stream(), turbulence.states().stream());

    funnels = new FunnelWatch(loop, gauges(cascades, flown));
    List<MarginGauge> seen = gauges(equations.measured, flown);
    law =
        sampled == null
            ? new LawWatch.Continuous(seen, funnels, commands, !flown.isSmooth())
            : new LawWatch.Sampled(
                sampled.clock, seen, sampled.gains, sampled.computed, laggedLimits());
    actuators = new ActuatorWatch(equations.actuators, delivery);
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
            sampled == null ? null : sampled.clock);
    system =
        new DaeSystem(
            graph.time(),
            loop.duration(),
            parameters,
            joined(states.stream(), monitors.stream().map(MonitorWatch::squares)),
            flown.algebraics(),
            joined(
                equations.actuators.holds(flown.reactsToLocks()).stream(),
                sensors.holds().stream()),
            joined(
                turbulence.clocks().stream(), Stream.ofNullable(sampled).map(each -> each.clock)),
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
            funnels::relaxation,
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

  private List<MarginGauge> gauges(List<Cascade> errors, ControlLaw flown) {
    double limit = graph.loop().controller().law().gainLimit();
    return Cascade.allLevels(errors).stream()
        .map(
            level ->
                flown
                    .demand(level)
                    .<MarginGauge>map(
                        demand -> new MarginGauge.OfDemand(level.phi(), demand, limit))
                    .orElse(new MarginGauge.OfError(level.phi(), level.error(), limit)))
        .toList();
  }

  /** A computer reads the sensors' filters, so they are held to the funnels' tolerances too. */
  private List<DaeSystem.ErrorLimit> laggedLimits() {
    List<DaeSystem.ErrorLimit> limits = new ArrayList<>();
    for (DaeSystem.ErrorLimit limit : funnels.limits()) {
      List<Node> lagged = sensors.lagged(limit.quantities());
      if (!lagged.equals(limit.quantities())) {
        limits.add(new DaeSystem.ErrorLimit(lagged, limit.scale(), limit.tolerance()));
      }
    }
    return limits;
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
