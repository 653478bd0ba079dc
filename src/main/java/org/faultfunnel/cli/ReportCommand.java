package org.faultfunnel.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.faultfunnel.campaign.Cluster;
import org.faultfunnel.campaign.PostProcessing;
import org.faultfunnel.campaign.Results;
import org.faultfunnel.report.ReportPage;
import org.faultfunnel.store.StoredCampaign;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Rebuild the tables and the report from the stored runs.")
final class ReportCommand implements Callable<Integer> {
  @Parameters(paramLabel = "RESULTS", description = "The results folder: a path or a URI.")
  private String folder = "";

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "The Spark master. Default: spark-submit's, or else local[*].")
  private @Nullable String master;

  private final Console console;
  private final Function<@Nullable String, Cluster> clusters;

  ReportCommand(Console console, Function<@Nullable String, Cluster> clusters) {
    this.console = console;
    this.clusters = clusters;
  }

  @Override
  public Integer call() throws IOException {
    try (Cluster cluster = clusters.apply(master);
        ProgressDisplay progress = new ProgressDisplay(console, System::nanoTime)) {
      StoredCampaign.open(folder); // Bad input ends here, before Spark starts.
      cluster.warnOfSlowExecutors(progress);
      Results results = PostProcessing.repeat(folder, cluster, progress, ReportPage::render);
      console.print(FinalScreen.of(results, folder));
      return ExitStatus.of(results.verdict());
    }
  }
}
