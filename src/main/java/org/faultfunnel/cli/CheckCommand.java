package org.faultfunnel.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.faultfunnel.model.Job;
import org.faultfunnel.store.file.JobFiles;
import org.faultfunnel.theory.Assessment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Check the theorem's assumptions, without simulating.")
final class CheckCommand implements Callable<Integer> {
  @Parameters(paramLabel = "JOB", description = "The job file: a path or a URI.")
  private String file = "";

  @Option(names = "--json", description = "Print JSON, for programs.")
  private boolean json;

  private final Console console;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Job job = JobFiles.read(file);
    Assessment assessment = Assessment.of(job.loop());
    console.out().write(json ? CheckJson.of(job, assessment) : CheckScreen.of(job, assessment));
    console.out().flush();
    return assessment.holds() ? ExitStatus.DONE : ExitStatus.DESIGN_FAILS;
  }
}
