package org.faultfunnel.solver.merson;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultfunnel.codegen.Memory;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.routine.Assignments;
import org.faultfunnel.solver.routine.CellLayout;
import org.faultfunnel.solver.routine.OnsetCache;
import org.faultfunnel.solver.routine.Pace;
import org.faultfunnel.solver.routine.Program;
import org.faultfunnel.solver.system.Clock;
import org.faultfunnel.solver.system.DaeSystem;

/**
 * What an explicit step needs that does not depend on the state, each computed as seldom as it can
 * be. What only the signals need is left out at the early stages. And a held output that passes
 * through onsets is the same at all stages, unless one of these is under way.
 */
final class TimeFunctions {
  /** Hoisting fills this routine. It is left with all but the steady values. */
  private final Assignments all;

  private final Assignments ofSlopes;
  private final Assignments steady;
  private final Assignments copy;
  private final DaeSystem system;
  private final Assignments evaluate;
  private final CellLayout cells;
  private Predicate<Memory> isUnsteady = memory -> true;

  TimeFunctions(Program program, Assignments evaluate) {
    this.evaluate = evaluate;
    system = program.system;
    cells = program.cells;
    all = program.timeFunctions;
    ofSlopes = program.routine(Pace.TIME_OR_HELD);
    steady = program.routine(Pace.TIME_OR_HELD);
    copy = program.routine(Pace.TIME_OR_HELD);
  }

  void distribute(OnsetCache onsets) {
    Set<Node> outputs =
        system.clocks().stream()
            .flatMap(clock -> clock.outputs().stream())
            .map(Clock.Output::variable)
            .collect(Collectors.toSet());
    Set<Node> neededBySlopes = Set.copyOf(Graph.reach(evaluate.values().values(), node -> false));
    new LinkedHashMap<>(all.values())
        .forEach(
            (cell, value) -> {
              List<Node> needs = Graph.reach(List.of(value), onsets.values()::containsKey);
              if (!needs.contains(system.time()) && needs.stream().anyMatch(outputs::contains)) {
                all.values().remove(cell);
                steady.values().put(cell, value);
                Node first = cells.alias(cell.in(0));
                IntStream.range(1, cells.stages())
                    .forEach(stage -> copy.values().put(cell.in(stage), first));
              } else if (neededBySlopes.contains(value)) {
                ofSlopes.values().put(cell, value);
              }
            });
    isUnsteady = onsets.anyDue(steady.values().values());
  }

  /** At all stages. The signals are needed from the stage {@code firstObserved} on. */
  void compute(Memory memory, int firstObserved) {
    boolean atEachStage = isUnsteady.test(memory);
    for (int stage = 0; stage < cells.stages(); stage++) {
      (stage < firstObserved ? ofSlopes : all).run(memory, stage);
      if (stage == 0 || atEachStage) {
        steady.run(memory, stage);
      }
    }
    if (!atEachStage) {
      copy.run(memory, 0);
    }
  }
}
