package org.faultfunnel.campaign;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongToIntFunction;
import org.faultfunnel.campaign.results.PartCheck;
import org.faultfunnel.campaign.results.PartCheck.Flaw;
import org.faultfunnel.campaign.results.PostProcessing;
import org.faultfunnel.campaign.results.Results;
import org.faultfunnel.campaign.tasks.SlowExecutors;
import org.faultfunnel.campaign.tasks.Tasks;
import org.faultfunnel.job.writer.JobWriter;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.store.FolderWriter;
import org.faultfunnel.store.Manifest;
import org.faultfunnel.store.PartContent;
import org.faultfunnel.store.ResultsFolder;
import org.faultfunnel.store.ResumeCheck;
import org.faultfunnel.store.SamplingDesign;
import org.faultfunnel.store.StoredCampaign;
import org.faultfunnel.store.file.ProgressListener;
import org.faultfunnel.store.parquet.RunRange;

/** Takes a locked folder from whatever it holds of this campaign to the finished results. */
record CampaignExecution(
    Campaign campaign, FolderWriter target, Tasks tasks, ProgressListener progress) {

  Results finish(LongToIntFunction parts, Function<Results, String> page, long began)
      throws IOException {
    Job job = campaign.job();
    long runs = campaign.runs();
    Optional<Manifest> former = target.folder().manifest();
    String jobYaml = JobWriter.toYaml(job);
    Manifest fresh = Manifest.running(job, jobYaml, campaign.table(), tasks.sparkVersion());

    Manifest manifest =
        former.isPresent() ? fresh.continuing(former.get()) : withEarlierLooks(fresh);
    ResultsFolder folder = target.folder().holding(manifest);
    FolderWriter writer = new FolderWriter(folder, target.scratch());

    // A part beyond what the folder was ever asked for came from elsewhere.
    long formerRuns = Math.min(runs, former.map(Manifest::runs).orElse(0L));
    SamplingDesign design = SamplingDesign.of(folder, manifest, job, campaign.table());
    PartContent content = PartContent.of(folder, manifest, job.loop(), design);
    List<Flaw> flaws = PartCheck.flaws(tasks, content, design, formerRuns);
    List<RunRange> kept = new ArrayList<>(folder.listParts());
    flaws.forEach(flaw -> kept.remove(flaw.part()));
    List<RunRange> gaps = new RunRange(0, runs).without(kept);
    if (former.isPresent()) {
      explain(former.get(), flaws, gaps);
    }
    if (former.filter(Manifest::isComplete).isPresent()) {
      design
          .lostPlan(formerRuns)
          .ifPresent(loss -> progress.warn(loss + " Planning its round again."));
    }
    boolean upToDate =
        flaws.isEmpty()
            && gaps.isEmpty()
            && former.isPresent()
            && folder.jobText(former.get()).equals(Optional.of(jobYaml));
    if (!upToDate) {
      writer.begin(manifest, jobYaml);
    }
    for (Flaw flaw : flaws) {
      folder.part(flaw.part()).deleteTree();
    }

    long started = System.nanoTime();
    long missing = RunRange.total(gaps);
    PartSimulation simulation =
        new PartSimulation(tasks, content.table(), runs, missing, parts, writer, progress);
    design.complete(gaps, simulation);
    if (gaps.isEmpty()) {
      SlowExecutors.ask(tasks, progress);
    } else {
      double taken = seconds(started, System.nanoTime());
      manifest =
          manifest.simulated(
              simulation.kernels(), tasks.sparkVersion(), seconds(began, started), taken);
      writer.writeManifest(manifest);
    }
    long simulated = System.nanoTime();

    StoredCampaign stored = new StoredCampaign(folder, manifest, job);
    if (kept.stream().anyMatch(content::awaitsPlan)) {
      // Their plan was lost, and has only now been made again.
      stored.requireOwnParts();
    }
    Results results = PostProcessing.write(stored, writer, campaign.out(), tasks, progress, page);
    double reporting = seconds(simulated, System.nanoTime());
    writer.writeManifest(manifest.completed(results.verdict(), campaign.submission(), reporting));
    return results;
  }

  /** An overwrite that flies the same runs again has seen the verdicts that it replaces. */
  private Manifest withEarlierLooks(Manifest fresh) throws IOException {
    Optional<Manifest> replaced = campaign.folder().manifest();
    return replaced.isPresent()
            && ResumeCheck.fliesAlike(
                campaign.folder(), replaced.get(), campaign.job(), campaign.table())
        ? fresh.after(replaced.get())
        : fresh;
  }

  private void explain(Manifest former, List<Flaw> flaws, List<RunRange> gaps) throws IOException {
    ResultsFolder folder = target.folder();
    Optional<String> otherRelease = ResumeCheck.otherRelease(folder, former, campaign.job());
    if (!gaps.isEmpty() && otherRelease.isPresent()) {
      String damage = flaws.isEmpty() ? "" : flaws.get(0).description() + "\n";
      throw Campaign.refusal(damage + otherRelease.get());
    }
    flaws.forEach(flaw -> progress.warn(flaw.description() + " Replacing it."));
    if (former.isComplete()) {
      RunRange promised = new RunRange(0, Math.min(former.runs(), campaign.runs()));
      for (RunRange gap : promised.without(folder.listParts())) {
        progress.warn("%s lacks %s. Computing them again.".formatted(folder, gap.inWords()));
      }
    }
    long stored = campaign.runs() - RunRange.total(gaps);
    progress.note(
        gaps.isEmpty()
            ? "All runs are stored, so none is simulated"
            : "Continuing: %s of %s runs are stored".formatted(stored, campaign.runs()));
  }

  private static double seconds(long fromNanoseconds, long toNanoseconds) {
    return (double) TimeUnit.NANOSECONDS.toMillis(toNanoseconds - fromNanoseconds) / 1000;
  }
}
