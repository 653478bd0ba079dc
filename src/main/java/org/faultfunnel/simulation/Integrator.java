package org.faultfunnel.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.codegen.Backend;
import org.faultfunnel.codegen.Memory;
import org.faultfunnel.codegen.Routine;
import org.faultfunnel.model.ClosedLoop;
import org.faultfunnel.model.Loop;
import org.faultfunnel.simulation.Cells.Pace;

/** The routines of one loop's integrator, and the order in which they make a step. */
final class Integrator {
  /** The same in every lane, so that no run depends on its neighbours. */
  private static final int NEWTON_ITERATIONS = 3;

  // The places of the routines in the two lists that the back end compiles.
  private static final int PREDICT = 0;
  private static final int CLOCK = 1;
  private static final int FACTORISE = 2;
  private static final int EVALUATE = 3;
  private static final int CORRECT = 4;
  private static final int OBSERVE = 5;
  private static final int CONCLUDE = 6;
  private static final int ONSET = 7;
  private static final int SET_UP = 0;
  private static final int RESTART = 1;

  final Settings settings;
  final Cells cells;
  final Equations equations;
  final Progress progress;
  final Signals signals;
  final Collocation collocation;
  final StepControl control;
  final Starts starts;
  final Backend backend;
  private final Onsets onsets;

  Integrator(Loop loop, Settings settings) {
    this.settings = settings;
    ClosedLoop closedLoop = new ClosedLoop(loop);
    cells = new Cells(closedLoop.graph());
    equations = Equations.of(closedLoop, cells);
    progress = new Progress(equations, cells);
    signals = new Signals(equations, cells);
    Tolerances tolerances = new Tolerances(progress, signals, equations.gainLimit());
    collocation = new Collocation(equations, progress, tolerances, cells);
    control =
        new StepControl(
            equations, progress, signals, tolerances, collocation, cells, settings.budget());
    starts = new Starts(equations, progress, signals, cells);
    Assignments clock = new Assignments(cells);
    List<Assignments> frequent =
        List.of(
            collocation.predict,
            clock,
            collocation.factorise,
            collocation.evaluate,
            collocation.correct,
            signals.observe,
            control.conclude);
    onsets = new Onsets(frequent, equations, progress, collocation.predict, starts.setUp, cells);
    backend = compile(frequent);
  }

  /** Tries one step in every lane. */
  void attempt(Memory memory) {
    memory.runAll(PREDICT, 0);
    onsets.update(memory, ONSET);
    atEachStage(CLOCK, memory);
    memory.runAll(FACTORISE, Radau.MIDDLE);
    for (int i = 0; i < NEWTON_ITERATIONS; i++) {
      atEachStage(EVALUATE, memory);
      memory.runAll(CORRECT, 0);
    }
    atEachStage(OBSERVE, memory);
    memory.runAll(CONCLUDE, Radau.LAST);
  }

  void setUp(Memory memory, int lane) {
    memory.runOne(SET_UP, lane, Radau.LAST);
  }

  void restart(Memory memory, int lane) {
    memory.runOne(RESTART, lane, Radau.LAST);
  }

  private static void atEachStage(int routine, Memory memory) {
    for (int stage = 0; stage < Radau.STAGES; stage++) {
      memory.runAll(routine, stage);
    }
  }

  private Backend compile(List<Assignments> frequent) {
    Assignments clock = frequent.get(CLOCK);
    Hoisting hoisting = new Hoisting(cells, starts.setUp, clock, onsets.values());
    frequent.forEach(routine -> hoisting.hoistFrom(routine, Pace.STATE));
    hoisting.hoistFrom(clock, Pace.TIME);
    List<Routine> scheduled =
        Stream.concat(
                frequent.stream()
                    .map(
                        routine ->
                            hoisting.schedule(routine, routine == clock ? Pace.TIME : Pace.STATE)),
                Stream.of(onsets.routine()))
            .toList();
    List<Routine> rare =
        List.of(
            hoisting.schedule(starts.setUp, Pace.RUN), hoisting.schedule(starts.restart, Pace.RUN));
    return new Backend(scheduled, rare, settings.width(), settings.form());
  }
}
