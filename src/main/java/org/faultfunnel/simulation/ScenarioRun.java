package org.faultfunnel.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.faultfunnel.equations.LoopGraph;
import org.faultfunnel.equations.RandomStreams;
import org.faultfunnel.equations.TrimEquations;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.ResultLayout;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.sampling.RandomStream;
import org.faultfunnel.simulation.watch.TumbleWatch;
import org.faultfunnel.solver.Run;
import org.faultfunnel.solver.Solution;
import org.faultfunnel.text.Figures;
import org.jspecify.annotations.Nullable;

/** One scenario in the solver, for as many passes as the {@link RepeatPolicy} asks for. */
class ScenarioRun implements Run {
  private static final double[] NO_UNKNOWNS = {};

  /** A run that would have to last more durations than this ends at T, and is not resolved. */
  private static final int MOST_DURATIONS = 1000;

  /** Up to so many durations, the errors that add up over a run fit into the contract. */
  private static final double DURATIONS_AT_FULL_TOLERANCE = 2;

  final ClosedLoop loop;
  private final ResultLayout layout;
  private final Scenario scenario;
  private final RandomStream[] streams;
  private final double[] trimUnknowns;

  private final double wantedEnd;

  /** Why the run cannot start from its trim, if it cannot. */
  private final @Nullable String obstacle;

  private final @Nullable TumbleWatch tumbling;
  private double toleranceFactor = 1;
  private BitSet beyondTables = new BitSet();
  private @Nullable RunResult result;

  ScenarioRun(ClosedLoop loop, ResultLayout layout, Scenario scenario) {
    this.layout = layout;
    this.loop = loop;
    this.scenario = scenario;
    // The noise seed follows the parameters, in any job that has a stream.
    int seed = loop.graph.loop().parameters().size();
    streams =
        loop.streams.names().stream()
            .map(name -> RandomStream.of((long) scenario.values()[seed], name))
            .toArray(RandomStream[]::new);
    TrimEquations.Trimmed trimmed = loop.trim == null ? null : loop.trim.solve(scenario.values());
    trimUnknowns = trimmed == null ? NO_UNKNOWNS : trimmed.unknowns();
    obstacle = trimmed == null ? null : trimmed.obstacle(loop.graph.loop());
    wantedEnd = loop.end(scenario);
    tumbling =
        loop.graph.loop().plant().isLinear()
            ? null
            : new TumbleWatch(loop.funnels, loop.system.duration());
  }

  @Override
  public double[] parameters() {
    double[] drawn = loop.graph.scenarioValues(scenario.values());
    List<RandomStreams.StartValue> starts = loop.streams.startValues();
    double[] values = Arrays.copyOf(drawn, drawn.length + starts.size() + trimUnknowns.length);
    System.arraycopy(trimUnknowns, 0, values, drawn.length + starts.size(), trimUnknowns.length);
    for (int i = 0; i < starts.size(); i++) {
      values[drawn.length + i] = streams[starts.get(i).stream()].normal(starts.get(i).index());
    }
    return values;
  }

  @Override
  public double uniform(int stream, long index) {
    return streams[stream].uniform(index);
  }

  @Override
  public double end(double duration) {
    return wantedEnd <= MOST_DURATIONS * duration ? wantedEnd : duration;
  }

  @Override
  public double toleranceFactor() {
    double duration = loop.system.duration();
    return toleranceFactor * Math.min(1, DURATIONS_AT_FULL_TOLERANCE * duration / end(duration));
  }

  @Override
  public void started(Solution solution) {
    loop.gusts.started(solution);
    if (obstacle != null) {
      solution.end(obstacle);
    }
    beyondTables = loop.tables.atStart(solution);
    if (tumbling != null) {
      tumbling.start();
    }
  }

  @Override
  public void attempted(Solution solution) {
    if (tumbling != null) {
      tumbling.attempted(solution);
    }
    for (int i = 0; i < loop.poles.size(); i++) {
      loop.poles.get(i).attempted(solution);
    }
  }

  @Override
  public boolean needsAnotherPass(Solution solution) {
    if (obstacle != null) {
      keep(RunResult.unstarted(layout, scenario, obstacle, trimUnknowns));
      return false;
    }
    if (solution.reason() == null && solution.endTime() < wantedEnd) {
      solution.end(
          "was not watched after its last fault, since t = %s s is more than %d times the duration"
              .formatted(Figures.significant(wantedEnd, 6), MOST_DURATIONS));
    }
    loop.tables.mark(solution, beyondTables);
    RunResult latest =
        ResultReader.read(loop, layout, scenario, trimUnknowns, beyondTables, solution);
    double wanted = RepeatPolicy.after(latest, result, solution, loop).toleranceFactor;
    // A repeat that runs out of steps knows less than the pass before it, but one that finds a
    // formula without a value knows more.
    String reason = latest.reason();
    if (result == null || reason == null || reason.startsWith(LoopGraph.OUTSIDE_DOMAIN)) {
      keep(latest);
    }
    boolean isTighter = wanted < toleranceFactor;
    toleranceFactor = Math.min(toleranceFactor, wanted);
    return isTighter;
  }

  /** Called when the pass that has just ended gives the run's result, for the time being. */
  void keep(RunResult latest) {
    result = latest;
  }

  RunResult result() {
    return Objects.requireNonNull(result, "No pass has ended");
  }
}
