package org.faultfunnel.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.faultfunnel.equations.ActuatorEquations;
import org.faultfunnel.equations.Cascade;
import org.faultfunnel.equations.LocalModel;
import org.faultfunnel.equations.LoopGraph;
import org.faultfunnel.equations.PlantEquations;
import org.faultfunnel.equations.RandomStreams;
import org.faultfunnel.equations.SensorEquations;
import org.faultfunnel.expression.Derivatives;
import org.faultfunnel.expression.Evaluation;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Controller;
import org.faultfunnel.model.Funnel;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.OutputGroup;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.Stops;
import org.faultfunnel.model.flight.Computer;
import org.faultfunnel.model.flight.FlightParts;
import org.faultfunnel.model.flight.Sensor;
import org.faultfunnel.solver.Clock;
import org.faultfunnel.solver.DaeSystem;

/**
 * The nominal loop with no fault, linearised and cut at the commands u:
 *
 * <pre>
 *   ẋ = a·x + b·u        z′ = ofLaw·(x, z)        computed u = commands·(x, z)
 * </pre>
 *
 * <p>x has the states of the plant, the servos and the sensors, and z those of the law. z′ is ż or,
 * on a computer, z at the next tick. The point is the trim, with every reference on its output, so
 * the funnel law's gains are 1.
 *
 * @param period in seconds; 0 for a continuous law
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Linearisation(
    double[][] a,
    double[][] b,
    double[][] ofLaw,
    double[][] commands,
    double period,
    double delay) {
  public static Linearisation of(Loop given) {
    Loop loop = atRest(given);
    LoopGraph graph = new LoopGraph(loop);
    PlantEquations plant = new PlantEquations(graph);
    ActuatorEquations drives = new ActuatorEquations(graph);
    SensorEquations sensors = new SensorEquations(graph, plant, new RandomStreams(graph.graph()));
    ControlLaw law =
        ControlLaw.of(
            graph,
            sensors,
            Cascade.of(graph, plant).stream().map(sensors::measured).toList(),
            drives);
    List<Node> cut = graph.graph().variables(loop.plant().inputs().size());
    ActuatorEquations.Delivery delivery = drives.deliver(graph.trimmed(cut));
    List<DaeSystem.State> states =
        new ArrayList<>(plant.driven(delivery.inputs(), graph.trimmed(cut), plant.calm()));
    delivery.servos().forEach(servo -> states.addAll(servo.states()));
    states.addAll(sensors.states());

    Computer computer = loop.flight().computer();
    List<Clock.DiscreteState> own =
        computer == null
            ? law.states().stream()
                .map(
                    each ->
                        new Clock.DiscreteState(each.variable(), each.initial(), each.derivative()))
                .toList()
            : law.statesAtTicks(computer.period());
    Map<Node, Node> start = new LinkedHashMap<>();
    states.forEach(state -> start.put(state.variable(), state.initial()));
    List<Node> x = List.copyOf(start.keySet());
    own.forEach(state -> start.put(state.variable(), state.initial()));
    List<Node> both = List.copyOf(start.keySet());
    Map<Node, Double> nominal = graph.nominalValues();
    BiFunction<List<Node>, List<Node>, double[][]> slopes =
        (values, variables) -> {
          List<Node> entries =
              Derivatives.jacobian(values, variables).stream().flatMap(List::stream).toList();
          double[] flat =
              new Evaluation(Graph.substitute(entries, start))
                  .at(variable -> nominal.getOrDefault(variable, 0.0));
          return IntStream.range(0, values.size())
              .mapToObj(
                  row ->
                      Arrays.copyOfRange(
                          flat, row * variables.size(), (row + 1) * variables.size()))
              .toArray(double[][]::new);
        };
    List<Node> rates = states.stream().map(DaeSystem.State::derivative).toList();
    return new Linearisation(
        slopes.apply(rates, x),
        slopes.apply(rates, cut),
        slopes.apply(own.stream().map(Clock.DiscreteState::next).toList(), both),
        slopes.apply(DaeSystem.explicit(law.commands(), law.algebraics()), both),
        computer == null ? 0 : computer.period(),
        computer == null ? 0 : computer.delay().evaluate(loop::nominal));
  }

  /** The loop without faults, stops, biases and noise, in funnels that are infinitely wide. */
  private static Loop atRest(Loop loop) {
    Plant plant = loop.plant();
    // A model of matrices is in deviations from its trim.
    boolean restsAtZero = plant.hasMatrices() && !loop.trim().isGiven();
    List<Expression> state =
        restsAtZero
            ? Collections.nCopies(plant.states().size(), Expression.of(0))
            : loop.initialState();
    double[] outputs =
        restsAtZero ? new double[plant.outputs().size()] : new LocalModel(loop).outputs();
    List<OutputGroup> groups =
        loop.controller().groups().stream()
            .map(
                group ->
                    new OutputGroup(
                        group.outputs(),
                        Collections.nCopies(
                            group.funnels().size(), new Funnel(Expression.of(0), false))))
            .toList();
    FlightParts flight = loop.flight();
    List<Sensor> lags =
        flight.sensors().stream()
            .map(sensor -> new Sensor(sensor.state(), sensor.lag(), null, null))
            .toList();
    return new Loop(
        plant,
        loop.duration(),
        loop.parameters(),
        loop.trim(),
        state,
        Arrays.stream(outputs).mapToObj(Expression::of).toList(),
        loop.disturbance(),
        new Controller(groups, loop.controller().law()),
        Collections.nCopies(plant.inputs().size(), Stops.NONE),
        List.of(),
        List.of(),
        loop.mixing(),
        loop.exposure(),
        new FlightParts(flight.servos(), flight.computer(), lags, flight.turbulence(), List.of()));
  }
}
