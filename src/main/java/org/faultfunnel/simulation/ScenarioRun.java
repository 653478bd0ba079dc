package org.faultfunnel.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.faultfunnel.equations.RandomStreams;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.sampling.RandomStream;
import org.faultfunnel.solver.Run;
import org.faultfunnel.solver.Solution;
import org.jspecify.annotations.Nullable;

/** One scenario in the solver, for as many passes as the {@link RepeatPolicy} asks for. */
class ScenarioRun implements Run {
  private final ClosedLoop loop;
  private final Scenario scenario;
  private final RandomStream[] streams;
  private double toleranceFactor = 1;
  private @Nullable RunResult result;

  ScenarioRun(ClosedLoop loop, Scenario scenario) {
    this.loop = loop;
    this.scenario = scenario;
    // The noise seed follows the parameters, in any job that has a stream.
    int seed = loop.graph.loop().parameters().size();
    streams =
        loop.streams.names().stream()
            .map(name -> RandomStream.of((long) scenario.values()[seed], name))
            .toArray(RandomStream[]::new);
  }

  @Override
  public double[] parameters() {
    double[] drawn = loop.graph.scenarioValues(scenario.values());
    List<RandomStreams.StartValue> starts = loop.streams.startValues();
    double[] values = Arrays.copyOf(drawn, drawn.length + starts.size());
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
  public double toleranceFactor() {
    return toleranceFactor;
  }

  @Override
  public boolean needsAnotherPass(Solution solution) {
    RunResult latest = loop.result(scenario, solution);
    double wanted = RepeatPolicy.after(latest, result, solution, loop).toleranceFactor;
    // A repeat that runs out of steps knows less than the pass before it.
    result = result == null || latest.reason() == null ? latest : result;
    boolean isTighter = wanted < toleranceFactor;
    toleranceFactor = Math.min(toleranceFactor, wanted);
    return isTighter;
  }

  RunResult result() {
    return Objects.requireNonNull(result, "No pass has ended");
  }
}
