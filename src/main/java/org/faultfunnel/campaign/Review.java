package org.faultfunnel.campaign;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.faultfunnel.analysis.Auditor;
import org.faultfunnel.analysis.ChosenRun;
import org.faultfunnel.analysis.CutSetSearch;
import org.faultfunnel.analysis.CutSets;
import org.faultfunnel.analysis.DistributionScan;
import org.faultfunnel.analysis.Distributions;
import org.faultfunnel.analysis.EffectScan;
import org.faultfunnel.analysis.Effects;
import org.faultfunnel.analysis.Findings;
import org.faultfunnel.analysis.Judge;
import org.faultfunnel.analysis.OrderShare;
import org.faultfunnel.analysis.SharedPasses;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.analysis.Verdict;
import org.faultfunnel.model.Outcome;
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
      List<PartCheck.Flaw> flaws = PartCheck.flaws(context, campaign);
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
    SharedPasses passes = new SharedPasses(runs);
    Supplier<Tally> tally = passes.first(() -> new Tally(metrics, estimator));
    Supplier<List<Verdict>> judged = Judge.verdicts(passes);
    Supplier<CutSets> cutSets = CutSetSearch.of(passes);
    Supplier<Effects> effects = EffectScan.of(passes);
    Supplier<Distributions> distributions = DistributionScan.of(passes);

    Summary summary = tally.get().summary();
    List<Verdict> verdicts = judged.get();
    Map<Long, String> worst = WorstRuns.of(runs.job().loop(), summary);
    List<ChosenRun> chosen = Auditor.choose(runs, worst, verdicts);
    Findings findings =
        new Findings(
            verdicts,
            cutSets.get(),
            effects.get(),
            distributions.get(),
            OrderShare.ofViolations(estimator, tally.get().count(Outcome.VIOLATED)),
            WorstRuns.stories(runs, chosen, worst.keySet()),
            Auditor.audit(runs, chosen));

    Manifest manifest = campaign.manifest();
    Results results =
        new Results(
            runs.job(),
            campaign.isDrawn(),
            summary,
            findings,
            location,
            manifest.provenance(),
            manifest.simulationSeconds(),
            LabelledRuns.of(runs, summary, findings));
    SummaryTables.write(summary, writer);
    FindingTables.write(findings, summary.runs(), writer);
    writer.writeReport(page.apply(results));
    return results;
  }
}
