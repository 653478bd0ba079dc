package org.faultfunnel.cli;

import java.io.IOException;
import org.faultfunnel.store.CsvExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Print a table of a results folder as CSV.")
final class ExportCommand extends Subcommand.OnResults {
  @Option(
      names = "--table",
      paramLabel = "NAME",
      description =
          "runs (the default), outcomes, summary, requirements, cut_sets or causes. Of a study: cases or comparisons.")
  private String table = "runs";

  @Override
  public Integer call() throws IOException {
    try {
      CsvExport.write(resultsFolder, table, console().out());
      console().out().flush();
    } catch (IOException e) {
      // A reader such as head may leave when it has seen enough.
      if (!"Broken pipe".equals(e.getMessage())) {
        throw e;
      }
    }
    return ExitStatus.DONE;
  }
}
