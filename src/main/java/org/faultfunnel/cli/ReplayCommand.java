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
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.BasicEvent;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.report.RunFiles;
import org.faultfunnel.report.RunRequirements;
import org.faultfunnel.report.words.Labels;
import org.faultfunnel.result.History;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.simulation.Kernel;
import org.faultfunnel.store.Replay;
import org.faultfunnel.store.ResultsFolder;
import org.faultfunnel.store.SingleFaultScenarios;
import org.faultfunnel.store.StoredCampaign;
import org.faultfunnel.store.file.UriSyntax;
import org.faultfunnel.text.Figures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "replay",
    description =
        "Simulate a stored run or a single fault's scenario again, and write its history and plots.")
final class ReplayCommand extends Subcommand.OnResults {
  @Option(names = "--run", paramLabel = "N", description = "The run's number.")
  private @Nullable Long run;

  @Option(
      names = "--single-fault",
      paramLabel = "NAME",
      description = "Instead of a run: the worst scenario of this fault or common cause alone.")
  private @Nullable String singleFault;

  @Option(names = "--no-fault", description = "Instead of a run: the worst scenario with no fault.")
  private boolean noFault;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description =
          "A local folder. Default: replays/run-N, replays/single-fault-NAME or replays/no-fault, in RESULTS if that is local.")
  private @Nullable String out;

  @Override
  public Integer call() throws IOException {
    if (Stream.of(run != null, singleFault != null, noFault).filter(given -> given).count() != 1) {
      throw new BadInputException("Give one of --run N, --single-fault NAME and --no-fault.");
    }
    if (out != null && UriSyntax.isUri(out)) {
      throw new BadInputException("--out " + out + ": replay writes local files. Give a path.");
    }
    StoredCampaign campaign = StoredCampaign.open(resultsFolder);
    if (run != null) {
      Replay replay = Replay.of(campaign, run);
      List<String> remarks = new ArrayList<>(Labels.lines(replay.history().result().scenario()));
      remarks.addAll(comparison(replay));
      show(
          campaign,
          "run " + run,
          "Run " + run,
          folder(campaign, "run-" + run),
          replay.history(),
          remarks);
      return replay.agrees() ? ExitStatus.DONE : ExitStatus.UNDECIDED;
    }
    SingleFaultScenarios rows = new SingleFaultScenarios(campaign);
    Scenario scenario = singleFault == null ? rows.withoutFault() : rows.of(singleFault);
    Loop loop = campaign.job().loop();
    boolean hasCertain = BasicEvent.of(loop).stream().anyMatch(event -> event.probability() == 1);
    String none = hasCertain ? "no uncertain fault" : "no fault";
    String faults = singleFault == null ? none : singleFault + " alone";
    show(
        campaign,
        "the worst scenario with " + faults,
        "With " + faults,
        folder(campaign, singleFault == null ? "no-fault" : "single-fault-" + singleFault),
        Kernel.scalar(loop).history(scenario),
        List.of(
            "It comes from %s, which holds no results to compare this replay with."
                .formatted(ResultsFolder.SINGLE_FAULT_SCENARIOS)));
    return ExitStatus.DONE;
  }

  private Path folder(StoredCampaign campaign, String name) {
    Path results = campaign.folder().root().localPath().orElse(Path.of(""));
    Path folder = out == null ? results.resolve(ResultsFolder.REPLAYS).resolve(name) : Path.of(out);
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder + " is a file. Name a folder with --out.");
    }
    return folder;
  }

  private void show(
      StoredCampaign campaign,
      String why,
      String label,
      Path folder,
      History history,
      List<String> remarks)
      throws IOException {
    Job job = campaign.job();
    AnnotatedRun annotated = ScenarioDescription.annotate(job, why, history);
    RunFiles.write(folder, job, label, annotated, remarks);

    List<String> lines = new ArrayList<>(List.of(job.name() + ": " + why));
    lines.addAll(remarks);
    lines.add("");
    lines.addAll(annotated.words());
    lines.addAll(List.of("", RunFiles.outcome(history.result())));
    lines.addAll(new RunRequirements(job, history.result()).lines());
    lines.add("");
    lines.addAll(tables(job.loop(), history.result()));
    lines.add("History: " + folder.resolve(RunFiles.HISTORY));
    lines.add("Plots:   " + folder.resolve(RunFiles.PLOTS));
    console().print(String.join("\n", lines) + "\n");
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
            : RunFiles.MISMATCH + ": the stored row is not reproduced. These columns differ:");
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
    if (loop.controller().law().hasGains()) {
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
