package org.faultfunnel.campaign.results;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Supplier;
import org.faultfunnel.analysis.ChosenRun;
import org.faultfunnel.analysis.SharedPasses;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.analysis.audit.Audit;
import org.faultfunnel.analysis.audit.Auditor;
import org.faultfunnel.analysis.band.BandSurvey;
import org.faultfunnel.analysis.band.Bands;
import org.faultfunnel.analysis.cause.SingleFault;
import org.faultfunnel.analysis.distribution.ActuatorLimit;
import org.faultfunnel.analysis.distribution.DistributionScan;
import org.faultfunnel.analysis.distribution.LimitScan;
import org.faultfunnel.analysis.distribution.ResultDistributions;
import org.faultfunnel.analysis.effect.EffectScan;
import org.faultfunnel.analysis.effect.Effects;
import org.faultfunnel.analysis.evidence.Evidence;
import org.faultfunnel.analysis.summary.Summary;
import org.faultfunnel.analysis.summary.SummaryScan;
import org.faultfunnel.analysis.summary.WorstRuns;
import org.faultfunnel.analysis.verdict.CampaignVerdict;
import org.faultfunnel.analysis.verdict.Conclusions;
import org.faultfunnel.campaign.tasks.Cluster;
import org.faultfunnel.campaign.tasks.Tasks;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.search.ScenarioCsv;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.statistics.Estimator;
import org.faultfunnel.store.FolderWriter;
import org.faultfunnel.store.ResultsFolder;
import org.faultfunnel.store.StoredCampaign;
import org.faultfunnel.store.StudyCase;
import org.faultfunnel.store.file.FolderLock;
import org.faultfunnel.store.file.ProgressListener;

/** From the stored runs to the other tables and the report. It may be done again at any time. */
public final class PostProcessing {
  private PostProcessing() {}

  /**
   * Rebuilds all of a finished campaign's folder but its runs.
   *
   * @param page makes the report's HTML
   */
  public static Results repeat(
      String location, Cluster cluster, ProgressListener progress, Function<Results, String> page)
      throws IOException {
    StoredCampaign before = StoredCampaign.open(location);
    Tasks tasks = cluster.startFor(before.job().loop(), before.runs());
    try (FolderLock lock = FolderLock.acquire(before.folder().root(), progress)) {
      // Another writer may have come and gone while Spark started.
      StoredCampaign campaign = StoredCampaign.open(location);
      List<PartCheck.Flaw> flaws =
          PartCheck.flaws(tasks, campaign.content(), campaign.design(), campaign.runs());
      if (!flaws.isEmpty()) {
        throw ResultsFolder.needsRepair(flaws.get(0).description());
      }
      FolderWriter writer = new FolderWriter(campaign.folder(), lock.scratch());
      Results results = write(campaign, writer, location, tasks, progress, page);
      writer.writeManifest(campaign.manifest().judgedAgain(results.verdict()));
      return results;
    }
  }

  public static Results write(
      StoredCampaign campaign,
      FolderWriter writer,
      String location,
      Tasks tasks,
      ProgressListener progress,
      Function<Results, String> page)
      throws IOException {
    progress.reviewing("Reading the runs");
    StoredRuns runs = ScannedRuns.of(campaign, tasks);
    ResultSchema schema = runs.schema();
    Estimator estimator = runs.estimator();
    SharedPasses passes = new SharedPasses(runs);
    Supplier<SummaryScan> tally = passes.first(() -> new SummaryScan(schema, estimator));
    Supplier<Evidence> evidence = Evidence.of(passes, progress::reviewing);
    Supplier<Bands> bands = BandSurvey.of(passes);
    Supplier<Effects> effects = EffectScan.of(passes);
    Supplier<ResultDistributions> distributions = DistributionScan.of(passes);
    Supplier<List<ActuatorLimit>> actuatorLimits = LimitScan.of(passes);

    Summary summary = tally.get().summary();
    Conclusions conclusions =
        Conclusions.of(evidence.get(), !campaign.manifest().otherLooks().isEmpty());
    progress.reviewing("Auditing, and writing the report");
    Map<Long, String> worst = WorstRuns.of(runs.job().loop(), summary);
    List<ChosenRun> chosen = Auditor.choose(runs, worst, conclusions.verdicts());
    Future<Audit> audit = startAudit(runs, chosen);

    Findings findings =
        new Findings(
            conclusions,
            bands.get(),
            effects.get(),
            distributions.get(),
            actuatorLimits.get(),
            estimator.byOrder(
                tally.get().count(Outcome.VIOLATED), Estimate.EACH_SIDE_OF_95_PERCENT),
            WorstRuns.annotate(runs, chosen, worst.keySet()),
            Tasks.await(audit));

    boolean drawn = campaign.isDrawn();
    Map<String, String> provenance = campaign.manifest().provenance();
    double seconds = campaign.manifest().simulationSeconds();
    LabelledRuns labelled = LabelledRuns.of(runs, summary, findings);
    CampaignVerdict verdict =
        CampaignVerdict.of(conclusions.verdicts(), CampaignCaveats.of(campaign, summary, findings));
    Results results =
        new Results(
            runs.job(),
            drawn,
            verdict,
            summary,
            findings,
            location,
            provenance,
            seconds,
            labelled,
            StudyCase.nameOf(campaign.folder()).orElse(null));
    SmallTables.write(summary, findings, writer);
    if (!conclusions.singleFaults().isEmpty()) {
      writer.writeText(
          ResultsFolder.SINGLE_FAULT_SCENARIOS,
          ScenarioCsv.text(
              runs.job().loop(),
              conclusions.singleFaults().stream().map(SingleFault::scenario).toList()));
    }
    writer.writeReport(page.apply(results));
    return results;
  }

  /** Its tasks are few and long, so those of the other analyses fill the cores that it leaves. */
  private static Future<Audit> startAudit(StoredRuns runs, List<ChosenRun> chosen) {
    FutureTask<Audit> audit = new FutureTask<>(() -> Auditor.audit(runs, chosen));
    Thread thread = new Thread(audit, "audit");
    thread.setDaemon(true);
    thread.start();
    return audit;
  }
}
