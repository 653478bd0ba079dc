package org.faultfunnel.cli;

import java.io.IOException;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.stability.LocalAnalysis;
import org.faultfunnel.theory.Assessment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description = "Check the theorem's assumptions or the loop's stability, without a campaign.")
final class CheckCommand extends Subcommand.OnJob {
  @Option(names = "--json", description = "Print JSON, for programs.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    Job job = job();
    Assessment assessment = Assessment.ifApplicable(job.loop()).orElse(null);
    CheckWarnings warnings = CheckWarnings.of(job);
    String text;
    if (assessment == null) {
      LocalAnalysis analysis = LocalAnalysis.of(job.loop());
      text =
          json
              ? CheckJson.withoutTheorem(job, analysis, warnings)
              : CheckScreen.withoutTheorem(job, analysis, warnings);
    } else {
      text =
          json
              ? CheckJson.of(job, assessment, warnings)
              : CheckScreen.of(job, assessment, warnings);
    }
    console().print(text);
    return assessment == null || assessment.holds() ? ExitStatus.DONE : ExitStatus.DESIGN_FAILS;
  }
}
