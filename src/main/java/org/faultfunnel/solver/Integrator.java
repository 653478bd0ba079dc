package org.faultfunnel.solver;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.codegen.Backend;
import org.faultfunnel.codegen.Memory;
import org.faultfunnel.solver.clock.TickRoutine;
import org.faultfunnel.solver.merson.MersonMethod;
import org.faultfunnel.solver.radau.Radau;
import org.faultfunnel.solver.radau.RadauMethod;
import org.faultfunnel.solver.routine.CellLayout;
import org.faultfunnel.solver.routine.OnsetCache;
import org.faultfunnel.solver.routine.Pace;
import org.faultfunnel.solver.routine.Program;
import org.faultfunnel.solver.step.Initialisation;
import org.faultfunnel.solver.step.StepControl;
import org.faultfunnel.solver.step.StepMethod;
import org.faultfunnel.solver.step.StepPolynomial;
import org.faultfunnel.solver.step.StepState;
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

  final SolverSettings settings;
  final Program program;
  final CellLayout cells;
  final DaeSystem system;
  final StepState state;
  final StepMethod method;
  final StepControl control;
  final Initialisation initialisation;
  final List<TickRoutine> ticks;

  /** Through the start of a step and the stages at which signals are known. */
  final StepPolynomial observed;

  final Backend backend;
  private final OnsetCache onsets;
  private final double ticksInDuration;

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
    program = new Program(system, explicit ? MersonMethod.STAGES : Radau.STAGES);
    cells = program.cells;
    state = new StepState(program);
    method =
        explicit
            ? new MersonMethod(program, state)
            : new RadauMethod(program, state, typical::median);
    control = new StepControl(program, state, method, budget(system.duration()));
    initialisation = new Initialisation(program, state);
    ticks = TickRoutine.allOf(program, state, method);
    observed =
        new StepPolynomial(
            Stream.concat(Stream.of(0.0), method.observedStages().values().stream()).toList());
    onsets = new OnsetCache(program, state.predict, state.time);

    program.hoistFrom(Pace.STATE);
    method.distribute(onsets);
    program.hoistFrom(Pace.TIME_OR_HELD);
    backend = program.compile(settings.width(), settings.form());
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
    state.predict.run(memory, 0);
    onsets.update(memory);
    method.attempt(memory);
    control.conclude.run(memory, cells.last());
  }
}
