package org.faultfunnel.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.faultfunnel.campaign.tasks.Cluster;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.yaml.Assignment;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.store.file.JobFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** What the commands share. A call returns the exit status. */
abstract class Subcommand implements Callable<Integer> {
  static final String MASTER_HELP =
      "The Spark master. Default: spark-submit's, or else all of this machine's cores.";

  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @ParentCommand
  private Main main;

  Console console() {
    return main.console;
  }

  Cluster cluster(@Nullable String master) {
    return main.clusters.apply(master);
  }

  abstract static class OnJob extends Subcommand {
    @Parameters(paramLabel = "JOB", description = "The job file: a path or a URI.")
    String jobFile = "";

    @Option(
        names = "--set",
        paramLabel = "PATH=VALUE",
        description = "Replaces a value of the job, as in computer.delay=0.05. It may be repeated.")
    private List<String> settings = new ArrayList<>();

    /** Refuses a --set of a value that an option replaces. */
    void refuseToSet(String path, String option) {
      if (settings.stream().map(Assignment::parse).anyMatch(each -> each.path().equals(path))) {
        throw new BadInputException("%s replaces --set %s; keep one of them.", option, path);
      }
    }

    Job job() {
      return JobFiles.read(jobFile, settings.stream().map(Assignment::parse).toList());
    }
  }

  abstract static class OnResults extends Subcommand {
    @Parameters(paramLabel = "RESULTS", description = "The results folder: a path or a URI.")
    String resultsFolder = "";
  }
}
