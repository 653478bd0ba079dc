package org.faultfunnel.cli;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.faultfunnel.campaign.Campaign;
import org.faultfunnel.campaign.Cluster;
import org.faultfunnel.campaign.Results;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.model.Job;
import org.faultfunnel.model.Sampling;
import org.faultfunnel.report.ReportPage;
import org.faultfunnel.simulation.KernelCache;
import org.faultfunnel.store.file.JobFiles;
import org.faultfunnel.store.file.UriSyntax;
import org.faultfunnel.theory.Assessment;
import org.faultfunnel.theory.Finding;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Simulate a job's scenarios, and store the results.")
final class RunCommand extends Subcommand.OnJob {
  @Option(names = "--runs", paramLabel = "N", description = "Replaces the job's number of runs.")
  private @Nullable Long runs;

  @Option(names = "--seed", paramLabel = "S", description = "Replaces the job's seed.")
  private @Nullable Long seed;

  @Option(
      names = "--scenarios",
      paramLabel = "TABLE",
      description = "Run the rows of this CSV, xlsx or Parquet table, and draw nothing.")
  private @Nullable String scenarios;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "A path or a Hadoop file system URI. Default: reports/<JOB's stem>.")
  private @Nullable String out;

  @Option(names = "--master", paramLabel = "URL", description = MASTER_HELP)
  private @Nullable String master;

  @Option(names = "--overwrite", description = "Replace the results that FOLDER holds.")
  private boolean overwrite;

  @Option(
      names = "--submission",
      paramLabel = "ID",
      description = "A new id, to be stored with the verdict. The verdict command asks for it.")
  private @Nullable String submission;

  @Override
  public Integer call() throws IOException {
    checkOptions();
    Job job = withOptions(JobFiles.read(jobFile));
    if (scenarios == null) {
      KernelCache.prepare(job.loop(), job.sampling().runs());
    }
    String folder = out != null ? out : defaultFolder(jobFile);
    Campaign campaign = Campaign.prepare(job, scenarios, folder, overwrite).submittedAs(submission);
    try (Cluster cluster = cluster(master);
        ProgressDisplay progress = new ProgressDisplay(console(), System::nanoTime)) {
      warnOfAssumptions(job, progress);
      if (cluster.usesSpark(campaign.runs())) {
        progress.announce("Starting Spark");
      }
      Results results = campaign.run(cluster, progress, ReportPage::render);
      console().print(FinalScreen.of(results, folder));
      return ExitStatus.of(results.verdict());
    }
  }

  /** Studying a design that the theorem does not cover is a use, so the campaign goes on. */
  private static void warnOfAssumptions(Job job, ProgressDisplay progress) {
    if (!job.loop().isSubjectOfTheorem()) {
      LocalAnalysis.warnings(job.loop()).forEach(progress::warn);
    }
    for (Finding finding :
        Assessment.ifApplicable(job.loop()).map(Assessment::findings).orElse(List.of())) {
      if (finding.verdict() != Finding.Verdict.HOLDS) {
        String verb = finding.verdict() == Finding.Verdict.FAILS ? "fails" : "is in doubt";
        progress.warn(
            "%s %s: %s. %s".formatted(finding.name(), verb, finding.evidence(), finding.remedy()));
      }
    }
  }

  private void checkOptions() {
    if (runs != null && runs < 1) {
      throw new BadInputException("--runs " + runs + ": give at least 1.");
    }
    if (scenarios != null && (runs != null || seed != null)) {
      throw new BadInputException(
          "--scenarios runs each row of its table and draws nothing. Leave out --runs and --seed.");
    }
    if (Cluster.managesDriver()
        && (out == null || !(out.startsWith("/") || UriSyntax.isUri(out)))) {
      throw new BadInputException(
          "In cluster deploy mode the driver's working folder is temporary. Give --out a URI, or"
              + " an absolute path that all machines share.");
    }
    if (submission != null && submission.isBlank()) {
      throw new BadInputException("--submission is empty. Give an id that no earlier run had.");
    }
    if (out != null && out.isBlank()) {
      throw new BadInputException("--out is empty. Name a folder, or leave the option out.");
    }
  }

  private Job withOptions(Job job) {
    long count = Objects.requireNonNullElse(runs, job.sampling().runs());
    long chosenSeed = Objects.requireNonNullElse(seed, job.sampling().seed());
    return job.withSampling(new Sampling(count, chosenSeed, job.sampling().method()));
  }

  /** Where the results of this job go without --out. */
  static String defaultFolder(String jobFile) {
    return "reports/" + new File(jobFile).getName().replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
