package org.faultfunnel.solver;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.codegen.Backend;
import org.faultfunnel.codegen.Memory;
import org.faultfunnel.codegen.Routine;
import org.faultfunnel.solver.CellLayout.Pace;

/**
 * A system, compiled to the implicit {@link Radau} method. A run's result depends on its parameters
 * alone, to the last bit, at any vector width. Threads may share a solver.
 */
public final class RadauSolver {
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

  final SolverSettings settings;
  final CellLayout cells;
  final DaeSystem system;
  final StepState state;
  final Collocation collocation;
  final StepControl control;
  final Initialisation initialisation;
  final Backend backend;
  private final OnsetCache onsets;

  public RadauSolver(DaeSystem system, SolverSettings settings) {
    this.system = system;
    this.settings = settings;
    cells = new CellLayout(system);
    state = new StepState(system, cells);
    Assignments observe = new Assignments(cells);
    state.trackers.forEach(tracker -> observe.set(tracker.sample, tracker.signal.value()));
    observe.set(state.holdSources, system.holds().stream().map(DaeSystem.Hold::source).toList());
    collocation = new Collocation(system, state, cells);
    control = new StepControl(system, state, collocation, cells, settings.budget());
    initialisation = new Initialisation(system, state, cells);
    // Hoisting fills this routine with all that depends on time alone.
    Assignments clock = new Assignments(cells);
    List<Assignments> frequent =
        List.of(
            collocation.predict,
            clock,
            collocation.factorise,
            collocation.evaluate,
            collocation.correct,
            observe,
            control.conclude);
    onsets =
        new OnsetCache(frequent, system, state, collocation.predict, initialisation.setUp, cells);
    backend = compile(frequent);
  }

  /**
   * The runs in their order, each as soon as it is finished. They are computed as they are asked
   * for.
   */
  public <R extends Run> Iterator<R> solve(Iterator<R> runs) {
    return new LaneBatch<>(this, runs);
  }

  /** For example {@code vector-512} or {@code scalar}. */
  public String name() {
    return backend.name();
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
    Hoisting hoisting = new Hoisting(cells, initialisation.setUp, clock, onsets.values());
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
            hoisting.schedule(initialisation.setUp, Pace.RUN),
            hoisting.schedule(initialisation.restart, Pace.RUN));
    return new Backend(scheduled, rare, settings.width(), settings.form());
  }
}
