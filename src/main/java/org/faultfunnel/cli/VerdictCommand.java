package org.faultfunnel.cli;

import java.io.IOException;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.store.StoredCampaign;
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
    StoredCampaign campaign;
    try {
      campaign = StoredCampaign.open(resultsFolder);
    } catch (BadInputException e) {
      return noVerdict(String.valueOf(e.getMessage()));
    }
    if (!campaign.wasCompletedBy(submission)) {
      return noVerdict(resultsFolder + " holds the results of another submission.");
    }
    console().print(campaign.verdict() + "\n");
    return ExitStatus.of(Verdict.Kind.valueOf(campaign.verdict()));
  }

  private int noVerdict(String reason) {
    String message = "Submission %s has no verdict; its driver's log says why. %s";
    console().err().println(message.formatted(submission, reason));
    return ExitStatus.FAILED;
  }
}
