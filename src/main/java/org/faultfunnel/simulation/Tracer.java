package org.faultfunnel.simulation;

import java.util.ArrayList;
import java.util.List;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.History;
import org.faultfunnel.result.ResultLayout;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.solver.Solution;

/**
 * Keeps a coarse history of one run, which costs far less than a {@link Recorder}'s. It leaves out
 * what the law reads.
 */
final class Tracer extends ScenarioRun {
  private final SampleReader reader;

  /** In seconds: a step that ends sooner after the last kept one is left out. */
  private final double spacing;

  private final double duration;
  private List<double[]> samples = new ArrayList<>();
  private List<double[]> kept = List.of();

  Tracer(ClosedLoop loop, ResultLayout layout, Scenario scenario, SampleReader reader, int slices) {
    super(loop, layout, scenario);
    this.reader = reader;
    duration = loop.system.duration();
    spacing = duration / slices;
  }

  @Override
  public void started(Solution solution) {
    super.started(solution);
    samples = new ArrayList<>(List.of(solution.now(reader.signals)));
  }

  @Override
  public void attempted(Solution solution) {
    super.attempted(solution);
    double last = samples.get(samples.size() - 1)[0];
    if (solution.time()
        >= Math.min(last < duration ? duration : solution.endTime(), last + spacing)) {
      samples.addAll(solution.atStages(reader.signals));
    }
  }

  @Override
  void keep(RunResult latest) {
    super.keep(latest);
    kept = samples;
  }

  History history() {
    return new History(result(), kept.stream().map(reader::withoutReadings).toList());
  }
}
