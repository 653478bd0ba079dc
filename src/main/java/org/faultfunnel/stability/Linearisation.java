package org.faultfunnel.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.equations.LocalModel;
import org.faultfunnel.equations.LoopGraph;
import org.faultfunnel.equations.law.ControlLaw;
import org.faultfunnel.equations.law.LoopEquations;
import org.faultfunnel.expression.Derivatives;
import org.faultfunnel.expression.Evaluation;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.expression.Slopes;
import org.faultfunnel.model.Controller;
import org.faultfunnel.model.Funnel;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.OutputGroup;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.Stops;
import org.faultfunnel.model.flight.Computer;
import org.faultfunnel.model.flight.FlightParts;
import org.faultfunnel.model.flight.Sensor;
import org.faultfunnel.solver.system.Clock;
import org.faultfunnel.solver.system.DaeSystem;
import org.faultfunnel.text.Figures;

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
 * @param doubts why it may not describe the flight, each as a clause
 * @param openInputs those whose feedback has the slope 0 just there, as in a dead zone
 */
record Linearisation(
    SimpleMatrix a,
    SimpleMatrix b,
    SimpleMatrix ofLaw,
    SimpleMatrix commands,
    double period,
    double delay,
    List<String> doubts,
    List<String> openInputs) {
  /** A smaller rate or command counts as 0. */
  private static final double AT_REST = 1e-6;

  static Linearisation of(Loop given) {
    Loop loop = atRest(given);
    LoopEquations equations = new LoopEquations(loop);
    LoopGraph graph = equations.graph;
    ControlLaw law = equations.law;
    List<Node> cut = graph.graph().variables(loop.plant().inputs().size());
    List<DaeSystem.State> states =
        equations.drive(graph.trimmed(cut), equations.plant.calm(), List::of).states();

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
    Map<Node, Double> values = graph.nominalValues();
    ToDoubleFunction<Node> point = variable -> values.getOrDefault(variable, 0.0);
    double[] initial = new Evaluation(List.copyOf(start.values())).at(point);
    IntStream.range(0, initial.length).forEach(i -> values.put(both.get(i), initial[i]));
    List<Node> rates = states.stream().map(DaeSystem.State::derivative).toList();
    List<Node> commands = DaeSystem.explicit(law.commands(), law.algebraics());
    List<Node> all = Stream.concat(both.stream(), cut.stream()).toList();
    // Row by row, what each of x, z and u follows from.
    List<Node> next =
        Stream.of(rates, own.stream().map(Clock.DiscreteState::next).toList(), commands)
            .flatMap(List::stream)
            .toList();
    Slopes slopes = Slopes.of(next, all, all, point);
    SimpleMatrix matrix = new SimpleMatrix(slopes.matrix());
    List<String> doubts = doubts(loop.plant(), rates, commands, both, point);
    slopes.corners().stream()
        .findFirst()
        .map(
            j ->
                "a formula or table has a corner in %s just there: its two sides have different slopes, and only one was taken"
                    .formatted(name(loop.plant(), j, both.size())))
        .ifPresent(doubts::add);
    List<List<Node>> formulas = Derivatives.jacobian(next, all);
    return new Linearisation(
        matrix.extractMatrix(0, x.size(), 0, x.size()),
        matrix.extractMatrix(0, x.size(), both.size(), all.size()),
        matrix.extractMatrix(x.size(), both.size(), 0, both.size()),
        matrix.extractMatrix(both.size(), all.size(), 0, both.size()),
        computer == null ? 0 : computer.period(),
        computer == null ? 0 : computer.delay().evaluate(loop::nominal),
        doubts,
        IntStream.range(both.size(), all.size())
            .filter(u -> !feedsBack(u, all.size(), (i, j) -> matrix.get(i, j) != 0))
            .filter(u -> feedsBack(u, all.size(), (i, j) -> !formulas.get(i).get(j).is(0)))
            .mapToObj(u -> name(loop.plant(), u, both.size()))
            .toList());
  }

  /** Whether a chain of effects leads from this signal back to it. */
  private static boolean feedsBack(int signal, int count, BiPredicate<Integer, Integer> follows) {
    List<Integer> reached = new ArrayList<>(List.of(signal));
    for (int done = 0; done < reached.size(); done++) {
      int cause = reached.get(done);
      if (follows.test(signal, cause)) {
        return true;
      }
      for (int effect = 0; effect < count; effect++) {
        if (follows.test(effect, cause) && !reached.contains(effect)) {
          reached.add(effect);
        }
      }
    }
    return false;
  }

  /** Of an entry of (x, z, u). */
  private static String name(Plant plant, int index, int firstCommand) {
    return index >= firstCommand
        ? plant.inputs().get(index - firstCommand)
        : index < plant.states().size()
            ? plant.states().get(index)
            : "a state of a servo, a sensor or the law";
  }

  private static List<String> doubts(
      Plant plant,
      List<Node> rates,
      List<Node> commands,
      List<Node> states,
      ToDoubleFunction<Node> point) {
    List<String> doubts = new ArrayList<>();
    double[] commanded = new Evaluation(commands).at(point);
    IntStream.range(0, commanded.length)
        .filter(i -> Math.abs(commanded[i]) > AT_REST)
        .findFirst()
        .ifPresent(
            i ->
                doubts.add(
                    "with no error, the law commands %s to %s; move that into the trim's inputs"
                        .formatted(Figures.precise(commanded[i]), plant.inputs().get(i))));
    List<Node> all = Stream.concat(rates.stream(), commands.stream()).toList();
    // A state that nothing reads, such as the distance flown, may move.
    Set<Node> read = Set.copyOf(Graph.reach(all, node -> false));
    double[] moving = new Evaluation(rates).at(point);
    IntStream.range(0, plant.states().size())
        .filter(i -> Math.abs(moving[i]) > AT_REST && read.contains(states.get(i)))
        .findFirst()
        .ifPresent(
            i ->
                doubts.add(
                    "the start is no equilibrium, since %s changes by %s a second; add a trim"
                        .formatted(plant.states().get(i), Figures.precise(moving[i]))));
    return doubts;
  }

  /** The loop without faults, stops, biases and noise, in funnels that are infinitely wide. */
  private static Loop atRest(Loop loop) {
    Plant plant = loop.plant();
    // A model of matrices is in deviations from its trim.
    boolean restsAtZero = plant.isLinear() && !loop.trim().isGiven();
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
        0,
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
