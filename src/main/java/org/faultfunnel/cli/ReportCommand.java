package org.faultfunnel.cli;

import java.io.IOException;
import org.faultfunnel.campaign.results.PostProcessing;
import org.faultfunnel.campaign.results.Results;
import org.faultfunnel.campaign.tasks.Cluster;
import org.faultfunnel.report.ReportPage;
import org.faultfunnel.store.StoredCampaign;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "report", description = "Rebuild the tables and the report from the stored runs.")
final class ReportCommand extends Subcommand.OnResults {
  @Option(names = "--master", paramLabel = "URL", description = MASTER_HELP)
  private @Nullable String master;

  @Override
  public Integer call() throws IOException {
    try (Cluster cluster = cluster(master);
        ProgressDisplay progress = new ProgressDisplay(console(), System::nanoTime)) {
      StoredCampaign.open(resultsFolder); // Bad input ends here, before Spark starts.
      cluster.warnOfSlowExecutors(progress);
      Results results = PostProcessing.repeat(resultsFolder, cluster, progress, ReportPage::render);
      console().print(FinalScreen.of(results, resultsFolder));
      return ExitStatus.of(results.verdict());
    }
  }
}
