package org.faultfunnel.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.faultfunnel.codegen.Backend;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.History;
import org.faultfunnel.result.ResultLayout;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.solver.Integrator;
import org.faultfunnel.solver.SolverSettings;

/**
 * A loop, compiled to an integrator. A run's result depends on its scenario alone, to the last bit,
 * whichever kernel of the loop computes it. Threads may share a kernel.
 */
public final class Kernel {
  /** Runs without faults, from a fixed seed, by which the integrator judges the stiffness. */
  private static final int TYPICAL_RUNS = 32;

  private final ClosedLoop loop;
  private final ResultLayout layout;
  private final Integrator integrator;

  Kernel(Loop loop, SolverSettings settings) {
    this(new ClosedLoop(loop), settings);
  }

  Kernel(ClosedLoop loop, SolverSettings settings) {
    this.loop = loop;
    layout = new ResultLayout(loop.graph.loop());
    Sampler sampler = new Sampler(loop.graph.loop(), 0);
    Stream<double[]> typical =
        LongStream.range(0, TYPICAL_RUNS)
            .mapToObj(run -> sampler.draw(run, new BitSet(), 1))
            .map(scenario -> new ScenarioRun(loop, layout, scenario).parameters());
    integrator = new Integrator(loop.system, typical, settings);
  }

  /** The numerics version of a loop's results, which is raised whenever their bits change. */
  public static int numerics(Loop loop) {
    return Numerics.of(loop).version();
  }

  /** A sentence, if this loop's runs of an older numerics version may be wrong. */
  public static Optional<String> correctionSince(Loop loop, int storedNumerics) {
    return Numerics.of(loop).correctionSince(storedNumerics);
  }

  /** The fastest kernel for many runs: vector code, where this JVM can run it. */
  public static Kernel compile(Loop loop) {
    return new Kernel(loop, SolverSettings.ofWidth(Backend.preferredWidth()));
  }

  /** The fastest kernel for a few runs, since scalar code needs next to no warm-up. */
  public static Kernel scalar(Loop loop) {
    return new Kernel(loop, SolverSettings.ofWidth(1));
  }

  /** The results in the order of the scenarios, computed as they are asked for. */
  public Iterator<RunResult> simulate(Iterator<Scenario> scenarios) {
    return simulate(scenarios, Function.identity());
  }

  /** The same, all at once. */
  public List<RunResult> simulate(List<Scenario> scenarios) {
    List<RunResult> results = new ArrayList<>();
    simulate(scenarios.iterator()).forEachRemaining(results::add);
    return results;
  }

  /** The same, with each result passed through a function. */
  public <T> Iterator<T> simulate(Iterator<Scenario> scenarios, Function<RunResult, T> then) {
    Iterator<ScenarioRun> runs =
        integrator.solve(map(scenarios, each -> new ScenarioRun(loop, layout, each)));
    return map(runs, then.compose(ScenarioRun::result));
  }

  /** One run over time, with the result that {@link #simulate} gives it. */
  public History history(Scenario scenario) {
    return integrator
        .solve(List.of(new Recorder(loop, layout, scenario)).iterator())
        .next()
        .history();
  }

  /**
   * Coarse histories, without gains and measured values: samples stand at least in each of so many
   * slices of time, if a step ends there.
   */
  public Iterator<History> traces(List<Scenario> scenarios, int slices) {
    SampleReader reader = new SampleReader(loop);
    return map(
        integrator.solve(
            map(scenarios.iterator(), each -> new Tracer(loop, layout, each, reader, slices))),
        Tracer::history);
  }

  /** Simulates and discards, so that the JIT compiles the kernel while something else starts. */
  public void warmUp(Iterator<Scenario> scenarios, BooleanSupplier stop) {
    Iterator<RunResult> results = simulate(scenarios);
    while (results.hasNext() && !stop.getAsBoolean()) {
      results.next();
    }
  }

  /** For example {@code vector-512} or {@code scalar}. */
  public String name() {
    return integrator.name();
  }

  /** A measure of what a step costs that is the same on every machine. */
  public int instructions() {
    return integrator.instructions();
  }

  /** Whether it takes explicit steps, as a sampled loop without very fast parts does. */
  boolean isExplicit() {
    return integrator.isExplicit();
  }

  /** Why this JVM cannot run vector code, if it cannot. */
  public Optional<String> fallbackReason() {
    return Backend.obstacle();
  }

  /** Unlike a stream's iterator, it never reads ahead. */
  private static <A, B> Iterator<B> map(Iterator<A> source, Function<A, B> function) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return source.hasNext();
      }

      @Override
      public B next() {
        return function.apply(source.next());
      }
    };
  }
}
