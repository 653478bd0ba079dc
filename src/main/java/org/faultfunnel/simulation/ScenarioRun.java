package org.faultfunnel.simulation;

import java.util.Objects;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.solver.Run;
import org.faultfunnel.solver.Solution;
import org.jspecify.annotations.Nullable;

/** One scenario in the solver, for as many passes as the {@link RepeatPolicy} asks for. */
class ScenarioRun implements Run {
  private final ClosedLoop loop;
  private final Scenario scenario;
  private double toleranceFactor = 1;
  private @Nullable RunResult result;

  ScenarioRun(ClosedLoop loop, Scenario scenario) {
    this.loop = loop;
    this.scenario = scenario;
  }

  @Override
  public double[] parameters() {
    return loop.graph.scenarioValues(scenario.values());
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
