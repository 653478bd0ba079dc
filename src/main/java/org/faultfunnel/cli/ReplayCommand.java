package org.faultfunnel.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.analysis.AnnotatedRun;
import org.faultfunnel.analysis.ScenarioDescription;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.model.Loop;
import org.faultfunnel.report.RunFiles;
import org.faultfunnel.report.words.Labels;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.simulation.Kernel;
import org.faultfunnel.store.Replay;
import org.faultfunnel.store.file.UriSyntax;
import org.faultfunnel.text.Figures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "replay",
    description = "Simulate one stored run again, and write its history and plots.")
final class ReplayCommand extends Subcommand.OnResults {
  @Option(names = "--run", paramLabel = "N", required = true, description = "The run's number.")
  private long run;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "A local folder. Default: replays/run-N, in RESULTS if that is local.")
  private @Nullable String out;

  @Override
  public Integer call() throws IOException {
    if (out != null && UriSyntax.isUri(out)) {
      throw new BadInputException("--out " + out + ": replay writes local files. Give a path.");
    }
    Replay replay = Replay.of(resultsFolder, run);
    Path folder = out == null ? replay.home() : Path.of(out);
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder + " is a file. Name a folder with --out.");
    }
    Loop loop = replay.job().loop();
    AnnotatedRun annotated = ScenarioDescription.annotate(loop, "run " + run, replay.history());
    List<String> remarks = new ArrayList<>(Labels.lines(replay.history().result().scenario()));
    remarks.addAll(comparison(replay));
    RunFiles.write(folder, replay.job(), annotated, remarks);

    List<String> lines = new ArrayList<>(List.of(replay.job().name() + ": " + annotated.why()));
    lines.addAll(remarks);
    lines.add("");
    lines.addAll(annotated.words());
    lines.addAll(List.of("", RunFiles.outcome(replay.history().result()), ""));
    lines.addAll(tables(loop, replay.history().result()));
    lines.add("History: " + folder.resolve(RunFiles.HISTORY));
    lines.add("Plots:   " + folder.resolve(RunFiles.PLOTS));
    console().print(String.join("\n", lines) + "\n");
    return replay.agrees() ? ExitStatus.DONE : ExitStatus.UNDECIDED;
  }

  private static List<String> comparison(Replay replay) {
    List<String> lines = new ArrayList<>();
    if (!replay.hasSameNumerics()) {
      lines.add(
          "The row was stored by numerics version %s, and this is version %s."
              .formatted(replay.storedNumerics(), Kernel.numerics(replay.job().loop())));
    }
    for (String correction : replay.corrections()) {
      lines.add("This release applies the theorem otherwise. " + correction);
    }
    if (replay.differences().isEmpty()) {
      String part = replay.corrections().isEmpty() ? "The" : "The rest of the";
      lines.add(part + " stored row is reproduced bit for bit.");
      return lines;
    }
    lines.add(
        replay.agrees()
            ? "It is reproduced within the accuracy contract. These columns differ:"
            : "MISMATCH: the stored row is not reproduced. These columns differ:");
    replay.differences().forEach(difference -> lines.add("  " + difference));
    if (!replay.misses().isEmpty()) {
      lines.add("Beyond the accuracy contract:");
      replay.misses().forEach(miss -> lines.add("  " + miss));
    }
    return lines;
  }

  private static List<String> tables(Loop loop, RunResult result) {
    List<String> inputs = loop.plant().inputs();
    List<String> monitors = loop.flight().monitorNames();
    int width =
        Stream.of(inputs, monitors, loop.trim().names(), List.of("funnel", "monitor"))
            .flatMap(List::stream)
            .mapToInt(String::length)
            .max()
            .orElseThrow();
    List<String> lines = new ArrayList<>();
    List<String> levels =
        IntStream.range(0, result.margins().length).mapToObj(Integer::toString).toList();
    if (loop.controller().hasFunnelLaw()) {
      addTable(
          lines,
          width,
          row(width, "funnel", "margin", "peak gain"),
          levels,
          result.margins(),
          result.gains());
    } else {
      addTable(lines, width, row(width, "funnel", "margin"), levels, result.margins());
    }
    addTable(lines, width, row(width, "trim", "value"), loop.trim().names(), result.trim());
    addTable(
        lines,
        width,
        row(width, "input", "peak commanded", "peak delivered"),
        inputs,
        result.commandPeaks(),
        result.inputPeaks());
    addTable(
        lines, width, row(width, "servo", "peak rate"), loop.servoInputs(), result.ratePeaks());
    RunResult.Monitored monitored = result.monitored();
    addTable(
        lines,
        width,
        row(width, "monitor", "least", "greatest", "rms"),
        monitors,
        monitored.least(),
        monitored.greatest(),
        monitored.rms());
    return lines;
  }

  /** With an empty line after it. A table without values is left out. */
  private static void addTable(
      List<String> lines, int width, String heading, List<String> names, double[]... columns) {
    if (!Arrays.stream(columns[0]).allMatch(Double::isNaN)) {
      lines.add(heading);
      for (int i = 0; i < names.size(); i++) {
        int row = i;
        lines.add(
            row(
                width,
                names.get(i),
                Arrays.stream(columns)
                    .map(column -> Figures.number(column[row]))
                    .toArray(String[]::new)));
      }
      lines.add("");
    }
  }

  private static String row(int width, String name, String... cells) {
    return name
        + " ".repeat(width - name.length())
        + Arrays.stream(cells).map("%17s"::formatted).collect(Collectors.joining());
  }
}
