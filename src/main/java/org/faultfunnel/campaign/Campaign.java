package org.faultfunnel.campaign;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.api.java.JavaSparkContext;
import org.faultfunnel.campaign.SimulationTask.KernelUsed;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.JobWriter;
import org.faultfunnel.model.Job;
import org.jspecify.annotations.Nullable;

/** A job with its scenarios and its results folder, checked and ready to run. */
public final class Campaign {
  /** As many as the names of parts can number. */
  private static final long MOST_RUNS = 1_000_000_000_000L;

  private static final long PROGRESS_MILLISECONDS = 200;

  private final Job job;
  private final @Nullable UserTable table;
  private final String out;
  private final ResultsFolder folder;
  private final long runs;

  private Campaign(Job job, @Nullable UserTable table, String out, ResultsFolder folder) {
    this.out = out;
    this.job = job;
    this.table = table;
    this.folder = folder;
    this.runs = table != null ? table.rows() : job.sampling().runs();
  }

  /**
   * Refuses bad input, without starting Spark or writing anything.
   *
   * @param scenarioTable a path or URI; null to draw the scenarios
   * @param out a path or URI
   */
  public static Campaign prepare(
      Job job, @Nullable String scenarioTable, String out, boolean overwrite) throws IOException {
    if (scenarioTable == null && job.sampling().runs() > MOST_RUNS) {
      throw new BadInputException(
          "%s runs are too many. Ask for at most %s.".formatted(job.sampling().runs(), MOST_RUNS));
    }
    ResultsFolder folder = new ResultsFolder(Location.of(out));
    UserTable table = scenarioTable == null ? null : UserTable.check(scenarioTable, job.loop());
    folder.checkWritable(overwrite);
    return new Campaign(job, table, out, folder);
  }

  /** Simulates, then writes the tables and the HTML that {@code page} makes. */
  public Results run(Cluster cluster, Progress progress, Function<Results, String> page)
      throws IOException {
    long began = System.nanoTime();
    JavaSparkContext context = Kernels.warmUpWhileStarting(job.loop(), runs, cluster);
    int parts = Partitioning.parts(job.loop(), runs, context.defaultParallelism());
    return run(context, parts, progress, page, began);
  }

  Results run(
      JavaSparkContext context,
      int parts,
      Progress progress,
      Function<Results, String> page,
      long began)
      throws IOException {
    List<RunRange> ranges = new RunRange(0, runs).split(parts);
    // Before the old runs go, since they may be the table.
    ScenarioSource source =
        table != null
            ? StagedScenarios.stage(folder.scratch(), table, ranges)
            : new ScenarioSource.Drawn(job);
    String jobYaml = JobWriter.toYaml(job);
    Manifest manifest =
        Manifest.running(
            job,
            jobYaml,
            table != null ? table.location().toString() : null,
            runs,
            context.version());
    folder.begin(manifest, jobYaml);

    long started = System.nanoTime();
    if (context.isLocal()) {
      warnOfFallback(List.of(KernelUsed.of(Kernels.of(job.loop(), runs))), progress);
    }
    List<KernelUsed> kernels = simulate(context, source, ranges, progress);
    if (!context.isLocal()) {
      warnOfFallback(kernels, progress);
    }

    long simulated = System.nanoTime();
    List<String> names = kernels.stream().map(KernelUsed::name).distinct().sorted().toList();
    double starting = seconds(began, started);
    double simulating = seconds(started, simulated);
    Manifest beforeReport =
        manifest.completed(names, new Manifest.Timings(starting, simulating, 0));
    progress.reviewing();
    Results results =
        Review.write(new StoredCampaign(folder, beforeReport, job), out, context, page);
    folder.finish(
        manifest.completed(
            names,
            new Manifest.Timings(starting, simulating, seconds(simulated, System.nanoTime()))));
    return results;
  }

  private List<KernelUsed> simulate(
      JavaSparkContext context, ScenarioSource source, List<RunRange> ranges, Progress progress)
      throws IOException {
    try (RunCounter counter = new RunCounter(context)) {
      Future<List<KernelUsed>> tasks =
          context
              .parallelize(ranges, ranges.size())
              .map(new SimulationTask(job.loop(), runs, source, folder, counter))
              .collectAsync();
      do {
        progress.advance(Math.min(counter.count(), runs - 1), runs);
      } while (!endsSoon(tasks));
      progress.advance(runs, runs);
      return tasks.get();
    } catch (ExecutionException e) {
      if (ShutdownHookManager.get().isShutdownInProgress()) {
        throw interrupted();
      }
      throw new IllegalStateException("The simulation failed", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw interrupted();
    }
  }

  private static void warnOfFallback(List<KernelUsed> kernels, Progress progress) {
    kernels.stream()
        .map(KernelUsed::fallbackReason)
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(
            reason ->
                progress.warn(
                    "using scalar code, which is slower but gives the same results: " + reason));
  }

  private static boolean endsSoon(Future<?> tasks) throws ExecutionException, InterruptedException {
    try {
      tasks.get(PROGRESS_MILLISECONDS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException e) {
      return false;
    }
  }

  private IOException interrupted() {
    return new InterruptedIOException("Interrupted. The campaign in " + folder + " is unfinished.");
  }

  private static double seconds(long fromNanoseconds, long toNanoseconds) {
    return (double) TimeUnit.NANOSECONDS.toMillis(toNanoseconds - fromNanoseconds) / 1000;
  }
}
