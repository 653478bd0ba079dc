package org.faultfunnel.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.faultfunnel.analysis.verdict.Caveat;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.store.StoredCampaign;

/** The folder of a finished campaign. */
public final class CampaignResults {
  private final StoredCampaign campaign;

  private CampaignResults(StoredCampaign campaign) {
    this.campaign = campaign;
  }

  /** Opens a local path or a Hadoop file system URI, without Spark. It must be complete. */
  public static CampaignResults open(String folder) throws IOException {
    return new CampaignResults(StoredCampaign.open(folder));
  }

  /** The same, with the session's Hadoop settings. It starts no Spark job. */
  public static CampaignResults open(SparkSession spark, String folder) throws IOException {
    return new CampaignResults(StoredCampaign.open(folder, FaultJob.hadoopOf(spark)));
  }

  public FaultJob job() {
    return new FaultJob(campaign.job());
  }

  public long runs() {
    return campaign.runs();
  }

  /**
   * {@code PASS}, {@code FAIL} or {@code INCONCLUSIVE}: the exit statuses 0, 1 and 3. A job with no
   * requirement has {@code PASS} too, so show people the {@link #headline}.
   */
  public String verdict() {
    return campaign.verdict().kind().name();
  }

  /**
   * The verdict as the report words it, such as {@code PASS, WITH CAVEATS} or {@code NO VERDICT}.
   */
  public String headline() {
    return campaign.verdict().headline();
  }

  /** What a reader must know before relying on the verdict, each with its remedy. */
  public List<String> caveats() {
    return campaign.verdict().caveats().stream().map(Caveat::textWithSubject).toList();
  }

  /** One stored run, read without Spark. */
  public RunRow run(long run) throws IOException {
    return campaign
        .run(run)
        .map(row -> new RunRow(campaign.job().loop(), row.result().scenario(), row.cells()))
        .orElseThrow(() -> new BadInputException("The campaign has no run " + run + "."));
  }

  /** One of the folder's tables, such as {@code runs} or {@code requirements}. */
  public Dataset<Row> table(SparkSession spark, String name) {
    try {
      // Spark takes a path for a glob pattern.
      return spark.read().parquet(campaign.tableUri(name).replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0"));
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}
