package org.faultfunnel.cli;

import org.faultfunnel.campaign.tasks.Cluster;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.store.file.UriSyntax;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code run} and {@code study} share. */
final class CampaignOptions {
  @Option(names = "--runs", paramLabel = "N", description = "Replaces the job's number of runs.")
  @Nullable Long runs;

  @Option(names = "--seed", paramLabel = "S", description = "Replaces the job's seed.")
  @Nullable Long seed;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "A path or a Hadoop file system URI. Default: reports/<the file's stem>.")
  private @Nullable String out;

  @Option(names = "--master", paramLabel = "URL", description = Subcommand.MASTER_HELP)
  @Nullable String master;

  @Option(names = "--overwrite", description = "Replace the results that FOLDER holds.")
  boolean overwrite;

  @Option(
      names = "--submission",
      paramLabel = "ID",
      description = "A new id, to be stored with the verdict. The verdict command asks for it.")
  @Nullable String submission;

  void check() {
    if (runs != null && runs < 1) {
      throw new BadInputException("--runs " + runs + ": give at least 1.");
    }
    if (Cluster.managesDriver()
        && (out == null || !(out.startsWith("/") || UriSyntax.isUri(out)))) {
      throw new BadInputException(
          "In cluster deploy mode the driver's working folder is temporary. Give --out a URI, or an absolute path that all machines share.");
    }
    if (submission != null && submission.isBlank()) {
      throw new BadInputException("--submission is empty. Give an id that no earlier run had.");
    }
    if (out != null && out.isBlank()) {
      throw new BadInputException("--out is empty. Name a folder, or leave the option out.");
    }
  }

  /** Where the results of this job or study go. */
  String folder(String file) {
    return out != null ? out : defaultFolder(file);
  }

  static String defaultFolder(String file) {
    return "reports/" + JobReader.stem(file);
  }
}
