package org.faultfunnel.campaign.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.faultfunnel.campaign.Campaign;
import org.faultfunnel.campaign.Partitioning;
import org.faultfunnel.campaign.results.PartCheck;
import org.faultfunnel.campaign.results.Results;
import org.faultfunnel.campaign.tasks.Cluster;
import org.faultfunnel.campaign.tasks.Tasks;
import org.faultfunnel.campaign.tasks.ThreadTasks;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.writer.JobWriter;
import org.faultfunnel.model.job.Study;
import org.faultfunnel.store.ResultsFolder;
import org.faultfunnel.store.ResumeCheck;
import org.faultfunnel.store.StoredCampaign;
import org.faultfunnel.store.StudyFolder;
import org.faultfunnel.store.file.FolderLock;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.file.ProgressListener;
import org.jspecify.annotations.Nullable;

/**
 * A study with a campaign for each case, checked by {@link #prepare} and ready to run.
 *
 * @param out the study's folder, as the user named it
 */
public record StudyCampaigns(
    Study study, List<Campaign> campaigns, String out, StudyFolder folder) {
  /** Cases run side by side, so that no core idles while one is small or makes its report. */
  private static final int MOST_AT_ONCE = 8;

  /**
   * Refuses bad input, without starting Spark or writing anything. {@code overwrite} replaces only
   * another study's report, and the cases that cannot be continued.
   */
  public static StudyCampaigns prepare(Study study, String out, boolean overwrite)
      throws IOException {
    StudyFolder folder = new StudyFolder(Location.of(out));
    folder.requireOursOrEmpty();
    if (!overwrite) {
      folder.requireNoOther(study);
    }
    List<Campaign> campaigns = new ArrayList<>();
    for (Study.Case each : study.cases()) {
      String own =
          String.join("/", out.replaceFirst("/+$", ""), StudyFolder.RESULTS, each.folder());
      boolean replace =
          overwrite
              && ResumeCheck.obstacle(new ResultsFolder(Location.of(own)), each.job(), null)
                  .isPresent();
      campaigns.add(Campaign.prepare(each.job(), null, own, replace));
    }
    return new StudyCampaigns(study, campaigns, out, folder);
  }

  /** Of all cases together. */
  public long runs() {
    return study.runs() * campaigns.size();
  }

  /**
   * The pages are those of a case and of the study. {@code submission} is stored with the verdict.
   */
  public StudyResults run(
      Cluster cluster,
      ProgressListener progress,
      Function<Results, String> casePage,
      Function<StudyResults, String> page,
      @Nullable String submission)
      throws IOException {
    Tasks tasks = cluster.tasks(runs());
    try (FolderLock lock = FolderLock.acquire(folder.root(), progress)) {
      folder.begin(study, lock.scratch());
      StudyProgress joined = new StudyProgress(progress, study.runs(), campaigns.size());
      List<CaseResult> cases;
      try (ThreadTasks drivers =
          new ThreadTasks(Math.max(2, Math.min(MOST_AT_ONCE, tasks.cores())))) {
        cases =
            drivers.each(
                IntStream.range(0, campaigns.size()).boxed().toList(),
                i -> finish(i, tasks, joined, casePage));
      }
      List<CaseComparison> comparisons = new ArrayList<>();
      for (CaseResult each : cases) {
        Optional<Study.Case> baseline = study.baselineOf(each.definition());
        if (baseline.isPresent()) {
          comparisons.addAll(
              CaseComparison.of(each, cases.get(study.cases().indexOf(baseline.get())), tasks));
        }
      }
      StudyResults results = new StudyResults(study, out, cases, comparisons);
      StudyTables.write(results, folder, lock.scratch());
      folder.complete(study, page.apply(results), results.verdict(), submission, lock.scratch());
      return results;
    }
  }

  private CaseResult finish(
      int place, Tasks tasks, StudyProgress progress, Function<Results, String> page)
      throws IOException {
    Study.Case definition = study.cases().get(place);
    Campaign campaign = campaigns.get(place);
    boolean wasStored = isFinished(campaign, tasks);
    if (!wasStored) {
      campaign.run(
          tasks,
          Partitioning.of(campaign.job().loop(), campaign.runs(), tasks),
          progress.of(definition.name()),
          page,
          System.nanoTime());
    }
    CaseResult result =
        CaseResult.read(definition, campaign.out(), StoredCampaign.open(campaign.out()));
    progress.finish(result, wasStored);
    return result;
  }

  /** Whether running it would change nothing. */
  private static boolean isFinished(Campaign campaign, Tasks tasks) throws IOException {
    ResultsFolder own = campaign.folder();
    if (own.manifest()
            .filter(
                manifest ->
                    manifest.isComplete()
                        && manifest.scenarioTable() == null
                        && manifest.describes(JobWriter.toYaml(campaign.job())))
            .isEmpty()
        || own.successor().root().exists()) {
      return false;
    }
    try {
      StoredCampaign stored = StoredCampaign.open(campaign.out());
      return stored.hasCurrentReport()
          && PartCheck.flaws(tasks, stored.content(), stored.design(), stored.runs()).isEmpty();
    } catch (IOException | BadInputException damaged) {
      return false; // Running the campaign mends it, or says why it cannot.
    }
  }
}
