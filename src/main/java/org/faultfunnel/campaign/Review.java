package org.faultfunnel.campaign;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.api.java.JavaSparkContext;
import org.faultfunnel.analysis.Auditor;
import org.faultfunnel.analysis.CutSetSearch;
import org.faultfunnel.analysis.DistributionScan;
import org.faultfunnel.analysis.EffectScan;
import org.faultfunnel.analysis.Findings;
import org.faultfunnel.analysis.Judge;
import org.faultfunnel.analysis.OrderShare;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.analysis.Verdict;
import org.faultfunnel.statistics.Estimator;

/** From the stored runs to the other tables and the report. It may be done again at any time. */
public final class Review {
  private Review() {}

  /**
   * Rebuilds all of a finished campaign's folder but its runs.
   *
   * @param page makes the report's HTML
   */
  public static Results repeat(
      String location, Cluster cluster, Progress progress, Function<Results, String> page)
      throws IOException {
    StoredCampaign before = StoredCampaign.open(location);
    JavaSparkContext context =
        Kernels.warmUpWhileStarting(before.job().loop(), before.manifest().runs(), cluster);
    try (FolderLock lock = FolderLock.acquire(before.folder().root(), progress)) {
      // Another writer may have come and gone while Spark started.
      StoredCampaign campaign = StoredCampaign.open(location);
      List<PartCheck.Flaw> flaws =
          PartCheck.flaws(
              context,
              campaign.folder(),
              campaign.manifest().runs(),
              RunsTable.names(campaign.job().loop()),
              campaign.isDrawn());
      if (!flaws.isEmpty()) {
        throw ResultsFolder.needsRepair(flaws.get(0).description());
      }
      progress.reviewing();
      return write(
          campaign, new FolderWriter(campaign.folder(), lock.scratch()), location, context, page);
    }
  }

  static Results write(
      StoredCampaign campaign,
      FolderWriter writer,
      String location,
      JavaSparkContext context,
      Function<Results, String> page)
      throws IOException {
    StoredRuns runs = new SparkRuns(campaign, context);
    List<Metric> metrics = Metric.of(runs.job().loop());
    Estimator estimator = runs.estimator();
    Summary summary = runs.scan(() -> new Tally(metrics, estimator)).summary();
    Findings findings = find(runs, summary);
    Manifest manifest = campaign.manifest();
    Results results =
        new Results(
            runs.job(),
            campaign.isDrawn(),
            summary,
            findings,
            location,
            manifest.provenance(),
            manifest.simulationSeconds());
    SummaryTables.write(summary, writer);
    FindingTables.write(findings, summary.runs(), writer);
    writer.writeReport(page.apply(results));
    return results;
  }

  private static Findings find(StoredRuns runs, Summary summary) throws IOException {
    List<Verdict> verdicts = Judge.verdicts(runs);
    Map<Long, String> worst = WorstRuns.of(runs.job().loop(), summary);
    return new Findings(
        verdicts,
        CutSetSearch.of(runs),
        EffectScan.of(runs),
        DistributionScan.of(runs),
        OrderShare.ofViolations(runs),
        WorstRuns.stories(runs, worst),
        Auditor.audit(runs, worst, verdicts));
  }
}
