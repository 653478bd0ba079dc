package org.faultfunnel.cli;

import java.io.IOException;
import java.util.Optional;
import org.faultfunnel.analysis.verdict.CampaignVerdict;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.store.StoredCampaign;
import org.faultfunnel.store.StudyFolder;
import org.faultfunnel.store.file.Location;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "verdict",
    description = "Print the verdict of one submission, and exit as its run would have.")
final class VerdictCommand extends Subcommand.OnResults {
  @Option(
      names = "--submission",
      paramLabel = "ID",
      required = true,
      description = "What run was given. The status is 4 unless that run completed the folder.")
  private String submission = "";

  @Override
  public Integer call() throws IOException {
    StudyFolder study = new StudyFolder(Location.of(resultsFolder));
    if (study.exists()) {
      Optional<CampaignVerdict> verdict = study.verdictOf(submission);
      return verdict.isPresent()
          ? print(verdict.get())
          : noVerdict(resultsFolder + " holds an unfinished study, or that of another submission.");
    }
    StoredCampaign campaign;
    try {
      campaign = StoredCampaign.open(resultsFolder);
    } catch (BadInputException e) {
      return noVerdict(String.valueOf(e.getMessage()));
    }
    if (!campaign.wasCompletedBy(submission)) {
      return noVerdict(resultsFolder + " holds the results of another submission.");
    }
    return print(campaign.verdict());
  }

  /** Scripts read the one word on standard output, so what people need goes to standard error. */
  private int print(CampaignVerdict verdict) throws IOException {
    console().print(verdict.kind() + "\n");
    if (!verdict.caveats().isEmpty()) {
      console().err().print(verdict.headline() + "\n" + FindingsScreen.caveats(verdict));
      console().err().flush();
    }
    return ExitStatus.of(verdict);
  }

  private int noVerdict(String reason) {
    String message = "Submission %s has no verdict; its driver's log says why. %s";
    console().err().println(message.formatted(submission, reason));
    return ExitStatus.FAILED;
  }
}
