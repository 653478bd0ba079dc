package org.faultfunnel.campaign;

import java.io.IOException;
import java.io.Serializable;
import java.util.stream.Stream;
import org.faultfunnel.campaign.tasks.RunCounter;
import org.faultfunnel.campaign.tasks.SlowExecutors;
import org.faultfunnel.campaign.tasks.Tasks;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.simulation.Kernel;
import org.faultfunnel.simulation.KernelCache;
import org.faultfunnel.store.FolderWriter;
import org.faultfunnel.store.RunsTable;
import org.faultfunnel.store.ScenarioSource;
import org.faultfunnel.store.parquet.RunRange;
import org.faultfunnel.theory.Guarantee;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** What an executor does: simulate a range of runs, and commit it as one part of the runs table. */
record SimulationTask(
    RunsTable table,
    long campaignRuns,
    ScenarioSource source,
    FolderWriter writer,
    RunCounter counter,
    boolean onCluster)
    implements Tasks.Work<RunRange, SimulationTask.KernelUsed> {
  record KernelUsed(String name, @Nullable String fallbackReason) implements Serializable {
    static KernelUsed of(Kernel kernel) {
      return new KernelUsed(kernel.name(), kernel.fallbackReason().orElse(null));
    }
  }

  @Override
  public KernelUsed on(RunRange range) throws IOException {
    if (onCluster) {
      SlowExecutors.leaveNote(writer.scratch());
    }
    Kernel kernel = KernelCache.of(table.loop(), campaignRuns);
    LoggerFactory.getLogger(SimulationTask.class)
        .info("Simulating {} with the {} kernel", range.inWords(), kernel.name());

    Runnable count = counter.forTask();
    try (Stream<Scenario> scenarios = source.open(range)) {
      Stream<Scenario> watched = scenarios.peek(scenario -> count.run());
      writer.commit(
          range,
          table.columns(source),
          kernel.simulate(watched.iterator(), Guarantee.assessor(table.loop())));
    }
    return KernelUsed.of(kernel);
  }
}
