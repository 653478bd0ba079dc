package org.faultfunnel.cli;

import java.io.IOException;
import java.util.Objects;
import org.faultfunnel.campaign.study.StudyCampaigns;
import org.faultfunnel.campaign.study.StudyResults;
import org.faultfunnel.campaign.tasks.Cluster;
import org.faultfunnel.model.job.Study;
import org.faultfunnel.report.ReportPage;
import org.faultfunnel.report.StudyPage;
import org.faultfunnel.store.file.JobFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "study",
    description = "Run several designs or a sweep on the same draws, and compare them.")
final class StudyCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The study file: a path or a URI.")
  private String file = "";

  @Mixin private CampaignOptions options = new CampaignOptions();

  @Override
  public Integer call() throws IOException {
    options.check();
    Study written = JobFiles.readStudy(file);
    Study study =
        written.sampled(
            Objects.requireNonNullElse(options.runs, written.runs()),
            Objects.requireNonNullElse(options.seed, written.seed()));
    StudyCampaigns campaigns =
        StudyCampaigns.prepare(study, options.folder(file), options.overwrite);
    try (Cluster cluster = cluster(options.master);
        ProgressDisplay progress = new ProgressDisplay(console(), System::nanoTime)) {
      for (Study.Case each : study.cases()) {
        RunCommand.warnings(each.job())
            .forEach(warning -> progress.warn(each.name() + ": " + warning));
        if (each.job().requirements().isEmpty()) {
          progress.warn(
              each.name()
                  + ": the job has no requirements, so the study can neither judge nor compare it.");
        }
      }
      if (cluster.usesSpark(campaigns.runs())) {
        progress.announce("Starting Spark");
      }
      StudyResults results =
          campaigns.run(
              cluster, progress, ReportPage::render, StudyPage::render, options.submission);
      console().print(StudyScreen.of(results));
      return ExitStatus.of(results.verdict());
    }
  }
}
