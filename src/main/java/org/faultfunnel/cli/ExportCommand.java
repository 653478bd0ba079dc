package org.faultfunnel.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.faultfunnel.store.CsvExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Print a table of a results folder as CSV.")
final class ExportCommand implements Callable<Integer> {
  @Parameters(paramLabel = "RESULTS", description = "The results folder: a path or a URI.")
  private String results = "";

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description = "runs (the default), outcomes, summary, requirements or cut_sets.")
  private String table = "runs";

  private final Console console;

  ExportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    try {
      CsvExport.write(results, table, console.out());
      console.out().flush();
    } catch (IOException e) {
      // A reader such as head may leave when it has seen enough.
      if (!"Broken pipe".equals(e.getMessage())) {
        throw e;
      }
    }
    return ExitStatus.DONE;
  }
}
