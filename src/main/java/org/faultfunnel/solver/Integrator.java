package org.faultfunnel.solver;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.codegen.Backend;
import org.faultfunnel.codegen.Memory;
import org.faultfunnel.codegen.Routine;
import org.faultfunnel.solver.CellLayout.Pace;
import org.faultfunnel.solver.system.DaeSystem;

/**
 * A system, compiled to the {@link StepMethod} that suits it. A run's result depends on its
 * parameters alone, to the last bit, at any vector width. Threads may share an integrator.
 */
public final class Integrator {
  /** Added to the budget of attempts for each tick of a clock. */
  private static final int ATTEMPTS_A_TICK = 200;

  /** A longer run gets more attempts, but one that is stuck must still end soon. */
  private static final double MOST_BUDGETS = 4;

  // The places of the rare routines in their list.
  private static final int SET_UP = 0;
  private static final int RESTART = 1;

  final SolverSettings settings;

  final CellLayout cells;
  final DaeSystem system;
  final StepState state;
  final StepMethod method;
  final StepControl control;
  final Initialisation initialisation;
  final List<TickRoutine> ticks;
  final NormalNumbers normals;
  final Crossing crossing;
  final Backend backend;
  private final OnsetCache onsets;
  private final double ticksInDuration;

  // The places of the frequent routines that follow the method's own.
  private final int conclude;
  private final int firstTick;
  private final int windows;
  private final int onset;
  private final int normal;

  /**
   * @param typicalParameters of some runs, by which the method is chosen and tuned. A small system
   *     without a clock needs none.
   */
  public Integrator(DaeSystem system, Stream<double[]> typicalParameters, SolverSettings settings) {
    this.system = system;
    this.settings = settings;
    ticksInDuration =
        system.clocks().stream().mapToDouble(clock -> system.duration() / clock.period()).sum();
    TypicalRuns typical = new TypicalRuns(system, typicalParameters);
    boolean explicit = Stiffness.allowsExplicitSteps(system, typical);
    cells = new CellLayout(system, explicit ? MersonMethod.STAGES : Radau.STAGES);
    state = new StepState(system, cells);
    method =
        explicit
            ? new MersonMethod(system, state, cells)
            : new RadauMethod(system, state, cells, typical::median);
    control = new StepControl(system, state, method, cells, budget(system.duration()));
    initialisation = new Initialisation(system, state, cells);
    ticks =
        system.clocks().stream()
            .map(
                clock -> new TickRoutine(clock, system, state, method, initialisation.setUp, cells))
            .toList();
    normals = new NormalNumbers(cells);
    crossing =
        new Crossing(
            Stream.concat(Stream.of(0.0), method.observedStages().values().stream()).toList());

    List<StepMethod.Part> frequent = new ArrayList<>(method.parts());
    conclude = frequent.size();
    frequent.add(new StepMethod.Part(control.conclude, Pace.STATE));
    firstTick = frequent.size();
    ticks.forEach(tick -> frequent.add(new StepMethod.Part(tick.routine, Pace.TIME)));

    List<Assignments> routines = frequent.stream().map(StepMethod.Part::routine).toList();
    onsets =
        new OnsetCache(
            routines, system, state, routines.get(StepMethod.PREDICT), initialisation.setUp, cells);
    windows = frequent.size();
    frequent.add(new StepMethod.Part(onsets.windows, Pace.STATE));
    onset = windows + 1;
    normal = windows + 2;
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

  /** A measure of what a step costs that is the same on every machine. */
  public int instructions() {
    return backend.instructions();
  }

  public boolean isExplicit() {
    return method instanceof MersonMethod;
  }

  /** The attempts at a step after which a run with this end is given up. */
  double budget(double end) {
    double durations = end / system.duration();
    return (double) settings.budget() * Math.min(durations, MOST_BUDGETS)
        + ATTEMPTS_A_TICK * Math.floor(ticksInDuration * durations);
  }

  /** Tries one step in every lane. */
  void attempt(Memory memory) {
    memory.runAll(StepMethod.PREDICT, 0);
    onsets.update(memory, windows, onset);
    method.attempt(memory);
    memory.runAll(conclude, cells.last());
  }

  /** Runs the routine of the clock with this index in every lane. */
  void tick(Memory memory, int clock) {
    memory.runAll(firstTick + clock, 0);
  }

  void makeNormal(Memory memory) {
    normals.transform(memory, normal);
  }

  void setUp(Memory memory, int lane) {
    memory.runOne(SET_UP, lane, cells.last());
  }

  void restart(Memory memory, int lane) {
    memory.runOne(RESTART, lane, cells.last());
  }

  private Backend compile(List<StepMethod.Part> frequent) {
    Assignments ofTime = frequent.get(StepMethod.TIME_FUNCTIONS).routine();
    Hoisting hoisting = new Hoisting(cells, initialisation.setUp, ofTime, onsets.values());
    frequent.stream()
        .filter(part -> part.pace() == Pace.STATE)
        .forEach(part -> hoisting.hoistFrom(part.routine(), Pace.STATE));
    method.distribute(onsets);
    frequent.stream()
        .filter(part -> part.pace() == Pace.TIME)
        .forEach(part -> hoisting.hoistFrom(part.routine(), Pace.TIME));
    List<Routine> scheduled = new ArrayList<>();
    frequent.forEach(part -> scheduled.add(hoisting.schedule(part.routine(), part.pace())));
    scheduled.add(onsets.routine());
    if (!ticks.isEmpty()) {
      scheduled.add(normals.routine());
    }
    List<Routine> rare =
        List.of(
            hoisting.schedule(initialisation.setUp, Pace.RUN),
            hoisting.schedule(initialisation.restart, Pace.RUN));
    return new Backend(scheduled, rare, settings.width(), settings.form());
  }
}
