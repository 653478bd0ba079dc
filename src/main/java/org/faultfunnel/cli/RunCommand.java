package org.faultfunnel.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.faultfunnel.campaign.Campaign;
import org.faultfunnel.campaign.results.Results;
import org.faultfunnel.campaign.tasks.Cluster;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.check.JobWarnings;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.job.Sampling;
import org.faultfunnel.report.ReportPage;
import org.faultfunnel.simulation.KernelCache;
import org.faultfunnel.stability.LocalAnalysis;
import org.faultfunnel.theory.Assessment;
import org.faultfunnel.theory.Finding;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Simulate a job's scenarios, and store the results.")
final class RunCommand extends Subcommand.OnJob {
  @Mixin private CampaignOptions options = new CampaignOptions();

  @Option(
      names = "--scenarios",
      paramLabel = "TABLE",
      description = "Run the rows of this CSV, xlsx or Parquet table, and draw nothing.")
  private @Nullable String scenarios;

  @Override
  public Integer call() throws IOException {
    options.check();
    if (scenarios != null && (options.runs != null || options.seed != null)) {
      throw new BadInputException(
          "--scenarios runs each row of its table and draws nothing. Leave out --runs and --seed.");
    }
    Job job = withOptions(job());
    if (scenarios == null) {
      KernelCache.prepare(job.loop(), job.sampling().runs());
    }
    String folder = options.folder(jobFile);
    Campaign campaign =
        Campaign.prepare(job, scenarios, folder, options.overwrite).submittedAs(options.submission);
    try (Cluster cluster = cluster(options.master);
        ProgressDisplay progress = new ProgressDisplay(console(), System::nanoTime)) {
      warnings(job).forEach(progress::warn);
      if (cluster.usesSpark(campaign.runs())) {
        progress.announce("Starting Spark");
      }
      Results results = campaign.run(cluster, progress, ReportPage::render);
      console().print(FinalScreen.of(results, folder));
      return ExitStatus.of(results.verdict());
    }
  }

  /** Studying a design that the theorem does not cover is a use, so the campaign goes on. */
  static List<String> warnings(Job job) {
    List<String> warnings = new ArrayList<>(JobWarnings.of(job));
    if (!job.loop().isSubjectOfTheorem()) {
      warnings.addAll(LocalAnalysis.of(job.loop()).warnings());
    }
    for (Finding finding :
        Assessment.ifApplicable(job.loop()).map(Assessment::findings).orElse(List.of())) {
      if (finding.verdict() != Finding.Verdict.HOLDS) {
        String verb = finding.verdict() == Finding.Verdict.FAILS ? "fails" : "is in doubt";
        warnings.add(
            "%s %s: %s. %s".formatted(finding.name(), verb, finding.evidence(), finding.remedy()));
      }
    }
    return warnings;
  }

  private Job withOptions(Job job) {
    if (options.runs != null || scenarios != null) {
      refuseToSet("sampling.runs", scenarios == null ? "--runs" : "--scenarios");
    }
    if (options.seed != null) {
      refuseToSet("sampling.seed", "--seed");
    }
    Sampling own = job.sampling();
    return job.withSampling(
        own.withRuns(Objects.requireNonNullElse(options.runs, own.runs()))
            .withSeed(Objects.requireNonNullElse(options.seed, own.seed())));
  }
}
