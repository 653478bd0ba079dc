package org.faultfunnel.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Set;
import java.util.function.Function;
import org.faultfunnel.campaign.tasks.Cluster;
import org.faultfunnel.codegen.FusedMultiplyAdd;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.store.Release;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code faultfunnel} command. */
@Command(
    name = "faultfunnel",
    description = "Monte Carlo fault campaigns for fault tolerant funnel control.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:Done, and every requirement passed.",
      "1:A requirement failed. For check: an assumption of the theorem fails.",
      "2:Bad input. Nothing was written.",
      "3:Done, but a requirement is inconclusive, a run is unresolved, or the audit disagrees.",
      "4:The environment or the program failed.",
      "130:Ctrl-C."
    })
public final class Main {
  private static final Set<String> SIMULATING =
      Set.of("run", "study", "report", "replay", "search");

  final Console console;
  final Function<@Nullable String, Cluster> clusters;

  private Main(Console console, Function<@Nullable String, Cluster> clusters) {
    this.console = console;
    this.clusters = clusters;
  }

  public static void main(String[] arguments) {
    Console console = Console.ofProcess();
    int status = execute(console, Cluster::at, arguments);
    if (!Cluster.managesDriver()) {
      System.exit(status);
    }
    endUnderManager(status, console.err());
  }

  /**
   * A cluster manager would run a finished campaign again for any status but 0. YARN also takes
   * System.exit(0) for a crash: it expects main to return or to throw.
   */
  static void endUnderManager(int status, PrintWriter err) {
    if (status == ExitStatus.DESIGN_FAILS || status == ExitStatus.UNDECIDED) {
      String notice =
          "Exit status %s becomes 0 in cluster deploy mode, so that it is not retried as a crash."
              + " `faultfunnel verdict` gives the result of a run with --submission.";
      err.println(notice.formatted(status));
    } else if (status != ExitStatus.DONE) {
      throw new IllegalStateException(
          "faultfunnel ended with status " + status + ". The driver's standard error says why.");
    }
  }

  /** Returns the exit status. {@code clusters} gives the Spark for a --master, or for none. */
  static int execute(
      Console console, Function<@Nullable String, Cluster> clusters, String... arguments) {
    try {
      return new CommandLine(new Main(console, clusters))
          .addSubcommand(new NewCommand())
          .addSubcommand(new RunCommand())
          .addSubcommand(new StudyCommand())
          .addSubcommand(new CheckCommand())
          .addSubcommand(new ReportCommand())
          .addSubcommand(new ReplayCommand())
          .addSubcommand(new SearchCommand())
          .addSubcommand(new ExportCommand())
          .addSubcommand(new VerdictCommand())
          .setExpandAtFiles(false)
          .setExecutionStrategy(parsed -> warnAndExecute(parsed, console.err()))
          .setOut(new PrintWriter(console.out()))
          .setErr(console.err())
          .setParameterExceptionHandler((mistake, given) -> explain(mistake, console.err()))
          .setExecutionExceptionHandler((failure, line, parsed) -> report(failure, console.err()))
          .execute(arguments);
    } catch (Error failure) { // The JVM's own status for it is 1, which would blame the design.
      return report(failure, console.err());
    }
  }

  private static int warnAndExecute(ParseResult parsed, PrintWriter err) {
    ParseResult command = parsed.subcommand();
    if (command != null
        && SIMULATING.contains(command.commandSpec().name())
        && !command.isUsageHelpRequested()) {
      FusedMultiplyAdd.warning().ifPresent(warning -> err.println("Warning: " + warning));
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private static int explain(ParameterException mistake, PrintWriter err) {
    err.println(mistake.getMessage());
    if (!UnmatchedArgumentException.printSuggestions(mistake, err)) {
      mistake.getCommandLine().usage(err);
    }
    return ExitStatus.BAD_INPUT;
  }

  /** A stack trace is only for our own faults. */
  private static int report(Throwable failure, PrintWriter err) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInputException) {
        err.println(cause.getMessage());
        return ExitStatus.BAD_INPUT;
      }
      if (cause instanceof IOException) {
        err.println("faultfunnel: " + (cause.getMessage() != null ? cause.getMessage() : cause));
        return ExitStatus.FAILED;
      }
      if (cause instanceof OutOfMemoryError) {
        err.println("faultfunnel: out of memory. Allow more, as in JAVA_OPTS=-Xmx4g.");
        return ExitStatus.FAILED;
      }
    }
    err.println("faultfunnel failed unexpectedly:");
    failure.printStackTrace(err);
    return ExitStatus.FAILED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"faultfunnel " + Release.version()};
    }
  }
}
