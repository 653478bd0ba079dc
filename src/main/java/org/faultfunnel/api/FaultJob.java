package org.faultfunnel.api;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.faultfunnel.campaign.Campaign;
import org.faultfunnel.campaign.tasks.Cluster;
import org.faultfunnel.codegen.FusedMultiplyAdd;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.check.JobWarnings;
import org.faultfunnel.job.table.ScenarioTable;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.report.ReportPage;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.simulation.Kernel;
import org.faultfunnel.store.file.HadoopSettings;
import org.faultfunnel.store.file.JobFiles;
import org.faultfunnel.store.file.ProgressListener;
import org.faultfunnel.theory.Guarantee;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A validated job. It is immutable, and threads may share it. */
public final class FaultJob {
  /** A library has no screen, so its warnings go to Spark's log. */
  private static final ProgressListener LOG =
      message -> LoggerFactory.getLogger(FaultJob.class).warn(message);

  private final Job job;
  private @Nullable Kernel kernel;
  private @Nullable Function<RunResult, AssessedRun> assessor;

  FaultJob(Job job) {
    this.job = job;
  }

  /** Reads a job file from a local path or a Hadoop file system URI. */
  public static FaultJob load(String location) throws IOException {
    return new FaultJob(JobFiles.read(location));
  }

  /** The same, with the session's Hadoop settings. */
  public static FaultJob load(SparkSession spark, String location) throws IOException {
    return new FaultJob(JobFiles.read(location, hadoopOf(spark)));
  }

  public String name() {
    return job.name();
  }

  /** This job with another number of runs. */
  public FaultJob withRuns(long runs) {
    if (runs < 1) {
      throw new BadInputException(runs + " runs: give at least 1.");
    }
    return new FaultJob(job.withSampling(job.sampling().withRuns(runs)));
  }

  /** This job with another seed. */
  public FaultJob withSeed(long seed) {
    return new FaultJob(job.withSampling(job.sampling().withSeed(seed)));
  }

  /**
   * Simulates one scenario in this thread, without Spark. The first call compiles the job.
   *
   * @param values one row of a scenario table, by column. A fault occurs if it has a time.
   */
  public RunRow simulate(Map<String, Double> values) {
    List<String> header = List.copyOf(values.keySet());
    double[] cells = header.stream().mapToDouble(values::get).toArray();
    Scenario scenario =
        ScenarioTable.ofNumbers(job.loop(), header, "the scenario")
            .scenario(0, cells, "the scenario");
    AssessedRun run = assess(kernel().simulate(List.of(scenario)).get(0));
    Map<String, Object> results = new LinkedHashMap<>();
    ResultSchema.of(job.loop()).columns().forEach(each -> results.put(each.name(), each.cell(run)));
    return new RunRow(job.loop(), scenario, results);
  }

  /**
   * Does what the {@code run} command does, on the caller's Spark and with its Hadoop settings, and
   * leaves Spark running. So it continues or extends the campaign that the folder holds, and
   * refuses any other.
   *
   * @param folder a local path or a Hadoop file system URI
   */
  public CampaignResults run(SparkSession spark, String folder) throws IOException {
    FusedMultiplyAdd.warning().ifPresent(LOG::warn);
    JobWarnings.of(job).forEach(LOG::warn);
    try (Cluster cluster = Cluster.borrowing(new JavaSparkContext(spark.sparkContext()))) {
      Campaign.prepare(job, null, folder, false, hadoopOf(spark))
          .run(cluster, LOG, ReportPage::render);
    }
    return CampaignResults.open(spark, folder);
  }

  /** The settings with which the session itself would read a file. */
  static HadoopSettings hadoopOf(SparkSession spark) {
    return HadoopSettings.of(() -> spark.sessionState().newHadoopConf());
  }

  /** A guarantee remembers work from run to run, so threads take turns with it. */
  private synchronized AssessedRun assess(RunResult result) {
    if (assessor == null) {
      assessor = Guarantee.assessor(job.loop());
    }
    return assessor.apply(result);
  }

  private synchronized Kernel kernel() {
    if (kernel == null) {
      FusedMultiplyAdd.warning().ifPresent(LOG::warn);
      kernel = Kernel.scalar(job.loop());
    }
    return kernel;
  }
}
