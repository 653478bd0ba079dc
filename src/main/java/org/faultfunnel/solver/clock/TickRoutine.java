package org.faultfunnel.solver.clock;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faultfunnel.codegen.Cell;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.routine.Assignments;
import org.faultfunnel.solver.routine.CellLayout;
import org.faultfunnel.solver.routine.Pace;
import org.faultfunnel.solver.routine.Program;
import org.faultfunnel.solver.step.StepMethod;
import org.faultfunnel.solver.step.StepState;
import org.faultfunnel.solver.system.Clock;
import org.faultfunnel.solver.system.DaeSystem;

/** Computes what one {@link Clock} gives at a tick, in every lane. */
public final class TickRoutine {
  final Clock clock;
  final Assignments routine;
  final NormalNumbers normals;
  final Cell delay;
  final Cell time;

  /** Whether a tick may lie within a step. */
  public final boolean interpolates;

  /** The time and the unknowns at the tick, by their variables. */
  public final Map<Node, Node> atTick = new HashMap<>();

  final List<Cell> noise;

  /** Where the routine puts the outputs. */
  final List<Cell> outputs;

  /** The clock's states, and where the routine puts their next values. */
  final List<Cell> states;

  final List<Cell> nextStates;

  /** The largest size so far of each watched value. */
  public final List<Node> peaks;

  /** Where the system reads the outputs once they have arrived. */
  final List<Cell> held;

  private final CellLayout cells;

  /** One for each of the system's clocks. */
  public static List<TickRoutine> allOf(Program program, StepState state, StepMethod method) {
    if (program.system.clocks().isEmpty()) {
      return List.of();
    }
    NormalNumbers normals = new NormalNumbers(program);
    return program.system.clocks().stream()
        .map(clock -> new TickRoutine(clock, program, state, method, normals))
        .toList();
  }

  private TickRoutine(
      Clock clock, Program program, StepState state, StepMethod method, NormalNumbers normals) {
    this.clock = clock;
    this.normals = normals;
    DaeSystem system = program.system;
    Assignments setUp = program.setUp;
    cells = program.cells;
    routine = program.routine(Pace.TIME_OR_HELD);
    Node delayOfRun = cells.variable();
    setUp.set(delayOfRun, clock.delay());
    delay = cells.of(delayOfRun);

    Node tickTime = cells.variable();
    time = cells.of(tickTime);
    Optional<List<Node>> interpolated = method.interpolate(tickTime);
    interpolates = interpolated.isPresent();
    List<Node> unknowns = interpolated.orElse(state.solution);
    atTick.put(system.time(), tickTime);
    IntStream.range(0, unknowns.size())
        .forEach(i -> atTick.put(system.unknowns().get(i), unknowns.get(i)));
    noise = clock.noise().stream().map(each -> cells.of(each.variable())).toList();
    outputs =
        write(Graph.substitute(clock.outputs().stream().map(Clock.Output::value).toList(), atTick));
    states = clock.states().stream().map(each -> cells.of(each.variable())).toList();
    nextStates =
        write(
            Graph.substitute(
                clock.states().stream().map(Clock.DiscreteState::next).toList(), atTick));
    clock.states().forEach(each -> setUp.set(each.variable(), each.initial()));
    peaks = cells.variables(clock.watched().size());
    List<Node> watched = Graph.substitute(clock.watched(), atTick);
    // The routine also runs in lanes whose tick is still ahead.
    Node isAhead = state.time.plus(system.instant()).isBelow(tickTime);
    for (int i = 0; i < peaks.size(); i++) {
      Node peak = peaks.get(i);
      Node size = watched.get(i).abs();
      setUp.set(peak, 0);
      routine.set(peak, isAhead.choose(peak, peak.ifBelow(size, size, peak)));
    }
    held = clock.outputs().stream().map(output -> cells.of(output.variable())).toList();
  }

  private List<Cell> write(List<Node> values) {
    List<Node> results = cells.variables(values.size());
    routine.set(results, values);
    return results.stream().map(cells::of).toList();
  }
}
