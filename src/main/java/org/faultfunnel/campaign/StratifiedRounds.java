package org.faultfunnel.campaign;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.LongToIntFunction;
import org.apache.spark.api.java.JavaSparkContext;
import org.faultfunnel.analysis.StratumTally;
import org.faultfunnel.model.Job;
import org.faultfunnel.sampling.Allocation;
import org.faultfunnel.sampling.Plan;
import org.faultfunnel.store.FolderWriter;
import org.faultfunnel.store.PlanTable;
import org.faultfunnel.store.ScenarioSource;
import org.faultfunnel.store.parquet.RunRange;

/**
 * Runs a stratified campaign round by round. A round's plan is stored before any of its runs, and
 * follows from the earlier rounds alone, so a lost one comes out the same again.
 */
final class StratifiedRounds {
  private final Job job;
  private final FolderWriter writer;
  private final JavaSparkContext context;
  private final StratumTally seen;
  private Plan plan;
  private long tallied;

  StratifiedRounds(Job job, FolderWriter writer, JavaSparkContext context) {
    this.job = job;
    this.writer = writer;
    this.context = context;
    plan = PlanTable.empty(job);
    seen = new StratumTally(plan);
  }

  /** Fills the gaps, each with the plan of its round. */
  void complete(SparkSimulation simulation, List<RunRange> gaps, LongToIntFunction parts)
      throws IOException {
    while (plan.end() < job.sampling().runs()) {
      long start = plan.end();
      planNextRound();
      List<RunRange> own =
          gaps.stream()
              .map(
                  gap ->
                      new RunRange(Math.max(gap.start(), start), Math.min(gap.end(), plan.end())))
              .filter(gap -> gap.size() > 0)
              .toList();
      if (!own.isEmpty()) {
        simulation.compute(
            new ScenarioSource.Planned(job, plan),
            RunRange.split(own, parts.applyAsInt(RunRange.total(own))));
      }
    }
  }

  private void planNextRound() throws IOException {
    Optional<Plan> stored = PlanTable.withStoredRound(writer.folder(), plan);
    if (stored.isPresent()) {
      plan = stored.get();
      return;
    }
    Plan past = plan;
    List<RunRange> parts =
        writer.folder().listParts().stream()
            .filter(part -> part.start() >= tallied && part.end() <= past.end())
            .toList();
    if (!parts.isEmpty()) {
      seen.merge(SparkRuns.scan(context, writer.folder(), parts, () -> new StratumTally(past)));
    }
    tallied = past.end();
    plan = Allocation.extend(past, seen::of);
    PlanTable.writeLastRound(writer, job, plan);
  }
}
