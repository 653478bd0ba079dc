package org.faultfunnel.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.store.StoredCampaign;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verdict",
    description = "Print the verdict of one submission, and exit as its run would have.")
final class VerdictCommand implements Callable<Integer> {
  @Parameters(paramLabel = "RESULTS", description = "The results folder: a path or a URI.")
  private String folder = "";

  @Option(
      names = "--submission",
      paramLabel = "ID",
      required = true,
      description = "What run was given. The status is 4 unless that run completed the folder.")
  private String submission = "";

  private final Console console;

  VerdictCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    StoredCampaign campaign;
    try {
      campaign = StoredCampaign.open(folder);
    } catch (BadInputException e) {
      return noVerdict(String.valueOf(e.getMessage()));
    }
    if (!campaign.wasCompletedBy(submission)) {
      return noVerdict(folder + " holds the results of another submission.");
    }
    console.print(campaign.verdict() + "\n");
    return ExitStatus.of(Verdict.Kind.valueOf(campaign.verdict()));
  }

  private int noVerdict(String reason) {
    String message = "Submission %s has no verdict; its driver's log says why. %s";
    console.err().println(message.formatted(submission, reason));
    return ExitStatus.FAILED;
  }
}
