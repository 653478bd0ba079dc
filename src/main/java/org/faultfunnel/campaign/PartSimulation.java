package org.faultfunnel.campaign;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongToIntFunction;
import org.apache.hadoop.util.ShutdownHookManager;
import org.faultfunnel.analysis.Scan;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.campaign.SimulationTask.KernelUsed;
import org.faultfunnel.campaign.results.ScannedRuns;
import org.faultfunnel.campaign.tasks.RunCounter;
import org.faultfunnel.campaign.tasks.SlowExecutors;
import org.faultfunnel.campaign.tasks.Tasks;
import org.faultfunnel.simulation.KernelCache;
import org.faultfunnel.store.FolderWriter;
import org.faultfunnel.store.RunsTable;
import org.faultfunnel.store.SamplingDesign;
import org.faultfunnel.store.ScenarioSource;
import org.faultfunnel.store.file.ProgressListener;
import org.faultfunnel.store.parquet.RunRange;

/** Has tasks compute the missing parts of the runs table, and tells how it is getting on. */
final class PartSimulation implements SamplingDesign.Workers {
  private static final long PROGRESS_MILLISECONDS = 200;

  private final Tasks tasks;
  private final RunsTable table;
  private final long campaignRuns;
  private final FolderWriter writer;
  private final ProgressListener progress;
  private final long missing;
  private final LongToIntFunction partCount;
  private final SlowExecutors slowExecutors;
  private final Set<String> kernels = new TreeSet<>();
  private long done;
  private boolean warned;

  PartSimulation(
      Tasks tasks,
      RunsTable table,
      long campaignRuns,
      long missing,
      LongToIntFunction partCount,
      FolderWriter writer,
      ProgressListener progress) {
    this.tasks = tasks;
    this.table = table;
    this.campaignRuns = campaignRuns;
    this.missing = missing;
    this.partCount = partCount;
    this.writer = writer;
    this.progress = progress;
    slowExecutors = new SlowExecutors(writer.scratch(), progress);
  }

  @Override
  public FolderWriter writer() {
    return writer;
  }

  @Override
  public List<RunRange> split(List<RunRange> gaps) {
    return RunRange.split(gaps, partCount.applyAsInt(RunRange.total(gaps)));
  }

  @Override
  public <S extends Scan<S>> S scan(List<RunRange> parts, StoredRuns.Start<S> empty) {
    return ScannedRuns.scan(tasks, writer.folder(), parts, empty);
  }

  /** One task a part. Each commits on its own, so no core waits for another's commit. */
  @Override
  public void simulate(ScenarioSource source, List<RunRange> parts) throws IOException {
    if (tasks.isLocal()) {
      note(KernelUsed.of(KernelCache.of(table.loop(), campaignRuns)));
    }
    try (RunCounter counter = tasks.newCounter()) {
      SimulationTask task =
          new SimulationTask(table, campaignRuns, source, writer, counter, !tasks.isLocal());
      Future<List<KernelUsed>> work = tasks.start(parts, task);
      long end = done + RunRange.total(parts);
      try {
        do {
          progress.advance(Math.min(done + counter.count(), end - 1), missing);
          slowExecutors.lookNowAndThen();
        } while (!endsSoon(work));
        work.get().forEach(this::note);
        slowExecutors.look();
      } finally {
        work.cancel(true);
      }
      done = end;
      progress.advance(done, missing);
    } catch (ExecutionException e) {
      if (ShutdownHookManager.get().isShutdownInProgress()) {
        throw Tasks.interrupted();
      }
      throw new IllegalStateException("The simulation failed", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Tasks.interrupted();
    }
  }

  /** The names of the kernels that the tasks used. */
  Set<String> kernels() {
    return kernels;
  }

  private void note(KernelUsed kernel) {
    kernels.add(kernel.name());
    if (kernel.fallbackReason() != null && !warned) {
      warned = true;
      progress.warn(
          "using scalar code, which is slower but gives the same results: "
              + kernel.fallbackReason());
    }
  }

  private static boolean endsSoon(Future<?> tasks) throws ExecutionException, InterruptedException {
    try {
      tasks.get(PROGRESS_MILLISECONDS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException e) {
      return false;
    }
  }
}
