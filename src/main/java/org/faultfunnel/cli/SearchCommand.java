package org.faultfunnel.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.faultfunnel.analysis.AnnotatedRun;
import org.faultfunnel.analysis.ScenarioDescription;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.check.JobWarnings;
import org.faultfunnel.job.scope.ResultExpressions;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.report.RunFiles;
import org.faultfunnel.report.RunRequirements;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.search.Objective;
import org.faultfunnel.search.ScenarioCsv;
import org.faultfunnel.search.Search;
import org.faultfunnel.search.SearchResult;
import org.faultfunnel.search.space.SearchSpace;
import org.faultfunnel.store.file.UriSyntax;
import org.faultfunnel.text.Figures;
import org.faultfunnel.theory.RoundOff;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "search", description = "Look for the worst scenario within the job's ranges.")
final class SearchCommand extends Subcommand.OnJob {
  private static final String SCENARIO = "scenario.csv";
  private static final String SET_ASIDE = "set-aside.csv";
  private static final int MOST_SIMULATIONS = 10_000_000;

  @Option(
      names = "--minimize",
      paramLabel = "EXPRESSION",
      description = "Of result columns, such as margin_0. Give this or --maximize.")
  private @Nullable String minimize;

  @Option(names = "--maximize", paramLabel = "EXPRESSION", description = "Such as gain_0.")
  private @Nullable String maximize;

  @Option(
      names = "--max-faults",
      paramLabel = "K",
      description = "The most faults and common causes at once, besides certain ones. Default: 2.")
  private int maxFaults = 2;

  @Option(
      names = "--simulations",
      paramLabel = "N",
      description = "The most scenarios to try. Default: 10000.")
  private int simulations = 10_000;

  @Option(names = "--seed", paramLabel = "S", description = "Default: the job's seed.")
  private @Nullable Long seed;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "A local folder. Default: reports/<JOB's stem>-search.")
  private @Nullable String out;

  @Override
  public Integer call() throws IOException {
    String text = minimize != null ? minimize : maximize;
    if (text == null || (minimize != null && maximize != null)) {
      throw new BadInputException("Give one of --minimize and --maximize, as --minimize margin_0.");
    }
    checkLimits();
    Job job = job();
    JobWarnings.of(job).forEach(warning -> console().err().println("Warning: " + warning));
    boolean least = minimize != null;
    String option = least ? "--minimize" : "--maximize";
    Expression expression = ResultExpressions.parse(text, job.loop(), option);
    Objective objective = new Objective(expression, least, job.loop());
    Path folder = folder();
    Search.Limits limits =
        new Search.Limits(maxFaults, simulations, seed == null ? job.sampling().seed() : seed);
    SearchResult found = Search.run(job.loop(), objective, limits, this::showProgress);
    if (console().terminal()) {
      console().err().append("\r\033[K").flush();
    }
    String sought = (least ? "smallest " : "largest ") + text;
    List<String> lines = write(folder, job, sought, found, remarks(job.loop(), found, limits));
    console().print(String.join("\n", lines) + "\n");
    return found.worst() == null ? ExitStatus.UNDECIDED : ExitStatus.DONE;
  }

  private void checkLimits() {
    if (maxFaults < 0) {
      throw new BadInputException("--max-faults is " + maxFaults + ". Give 0 or more.");
    }
    if (simulations < 1 || simulations > MOST_SIMULATIONS) {
      throw new BadInputException(
          "--simulations is %s. Give 1 to %s.".formatted(simulations, MOST_SIMULATIONS));
    }
  }

  /** Made before the search, so that no search is lost for want of a folder. */
  private Path folder() {
    if (out != null && UriSyntax.isUri(out)) {
      throw new BadInputException("--out " + out + ": search writes local files. Give a path.");
    }
    Path folder = Path.of(out == null ? CampaignOptions.defaultFolder(jobFile) + "-search" : out);
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot make the folder %s (%s). Name another with --out.".formatted(folder, e));
    }
    return folder;
  }

  private void showProgress(int done) {
    if (console().terminal()) {
      String line = "\r%s of %s simulations";
      console()
          .err()
          .append(line.formatted(Figures.count(done), Figures.count(simulations)))
          .flush();
    }
  }

  /** Writes the files, and returns the screen. */
  private static List<String> write(
      Path folder, Job job, String sought, SearchResult found, List<String> remarks)
      throws IOException {
    // No file of an earlier search may pass for one of this search.
    for (String name : List.of(SCENARIO, SET_ASIDE, RunFiles.HISTORY, RunFiles.PLOTS)) {
      Files.deleteIfExists(folder.resolve(name));
    }
    List<String> lines = new ArrayList<>();
    SearchResult.Worst worst = found.worst();
    if (worst == null) {
      lines.addAll(List.of(job.name() + ": no run gave a value for the " + sought + ".", ""));
      lines.addAll(remarks);
      lines.add("");
    } else {
      RunResult result = worst.history().result();
      String why = "the %s found is %s".formatted(sought, Figures.number(worst.value()));
      AnnotatedRun annotated = ScenarioDescription.annotate(job, why, worst.history());
      RunFiles.write(folder, job, "Worst found", annotated, remarks);
      ScenarioCsv.write(folder.resolve(SCENARIO), job.loop(), List.of(result.scenario()));
      lines.addAll(List.of(job.name() + ": " + why, ""));
      lines.addAll(annotated.words());
      lines.addAll(List.of("", RunFiles.outcome(result)));
      lines.addAll(new RunRequirements(job, result).lines());
      lines.add("");
      lines.addAll(remarks);
      lines.add("");
      lines.add("Scenario:  " + folder.resolve(SCENARIO));
      lines.add("History:   " + folder.resolve(RunFiles.HISTORY));
      lines.add("Plots:     " + folder.resolve(RunFiles.PLOTS));
    }
    if (!found.setAside().isEmpty()) {
      ScenarioCsv.write(folder.resolve(SET_ASIDE), job.loop(), found.setAside());
      lines.add("Set aside: " + folder.resolve(SET_ASIDE));
    }
    return lines;
  }

  private static List<String> remarks(Loop loop, SearchResult found, Search.Limits limits) {
    Plant plant = loop.plant();
    List<String> remarks = new ArrayList<>();
    if (!plant.roundOff().isEmpty()) {
      remarks.add("Round-off in the model was " + RoundOff.describeRemoval(plant) + ".");
    }
    remarks.add(
        "Simulations: %s, with seed %s. Combinations tried: %s of %s, with --max-faults %s."
            .formatted(
                Figures.count(found.simulations()),
                limits.seed(),
                Figures.count(found.tried()),
                Figures.count(found.combinations()),
                limits.maxFaults()));
    if (!found.setAside().isEmpty()) {
      remarks.add(
          "Set aside, though they may be worse: %s unresolved, and %s whose objective is no number."
              .formatted(Figures.count(found.unresolved()), Figures.count(found.undefined())));
    }
    if (found.cut()) {
      String tail = Figures.scientific(SearchSpace.TAIL, 1);
      remarks.add("Unbounded ranges were cut where " + tail + " lies beyond.");
    }
    if (loop.flight().isNoisy()) {
      remarks.add(
          "Noise and turbulence came from the noise seeds 0 to %s alone. Others may be worse."
              .formatted(SearchSpace.NOISE_SEEDS - 1));
    }
    remarks.add("A search proves nothing about what it did not find, and gives no probability.");
    return remarks;
  }
}
