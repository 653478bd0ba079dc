package org.faultfunnel.store;

import static org.apache.commons.codec.digest.DigestUtils.sha256Hex;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultfunnel.analysis.verdict.CampaignVerdict;
import org.faultfunnel.analysis.verdict.Caveat;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.writer.JobDifferences;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.simulation.Kernel;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.text.Figures;
import org.jspecify.annotations.Nullable;

/**
 * manifest.json: what a results folder holds, and what made it.
 *
 * @param verdict of the whole campaign; null until it is complete
 * @param headline the verdict as people are told it
 * @param caveats of the verdict; null until it is complete, and if a release before 0.3.0 gave it
 * @param earlierVerdicts that these draws were given, the oldest first
 * @param judgedBy the release that gave the verdict; null as {@code caveats} is
 * @param submission the id that was given to the run which completed it
 * @param simulationSha256 of what decides the runs: the job without title, requirements and runs
 * @param scenarioSha256 of the rows of a scenario table
 * @param partStamp see {@link #stamp}; null where it follows from the other fields
 * @param seed null if the scenarios came from a table
 * @param scenarioTable null if the scenarios were drawn
 * @param resultColumns the families of columns that the campaign began with, and keeps
 */
public record Manifest(
    String product,
    int format,
    String state,
    @Nullable String verdict,
    @Nullable String headline,
    @Nullable List<Caveat> caveats,
    List<Look> earlierVerdicts,
    @Nullable String judgedBy,
    @Nullable String submission,
    String name,
    String jobSha256,
    @Nullable String simulationSha256,
    @Nullable Long seed,
    @Nullable String method,
    @Nullable String scenarioTable,
    @Nullable String scenarioSha256,
    @Nullable String partStamp,
    long runs,
    List<String> resultColumns,
    Versions versions,
    List<String> kernels,
    String started,
    @Nullable Timings timings) {
  /** In place of a version of Spark. */
  public static final String NO_SPARK = "none";

  private static final String PRODUCT = "faultfunnel";
  private static final int FORMAT = 1;
  private static final String RUNNING = "running";
  private static final String COMPLETE = "complete";

  /** The result columns of a manifest that lists none. This never changes. */
  private static final List<String> FIRST_RESULT_COLUMNS =
      List.of(
          ("run outcome reason margin_<i> violation_time gain_<i> command_peak_<input>"
                  + " input_peak_<input> final_<state> alpha stop_reached gain_limited guaranteed"
                  + " steps weight")
              .split(" "));

  private static final ObjectMapper JSON =
      new ObjectMapper()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  /** A verdict, and the number of runs at which it was given. */
  public record Look(long runs, String verdict) {}

  record Versions(String faultfunnel, int numerics, String spark, String java) {}

  record Timings(double startSeconds, double simulationSeconds, double reportSeconds) {}

  public Manifest {
    earlierVerdicts = Objects.requireNonNullElse(earlierVerdicts, List.of());
    resultColumns = Objects.requireNonNullElse(resultColumns, FIRST_RESULT_COLUMNS);
  }

  public static Manifest running(
      Job job, String jobYaml, @Nullable UserTable table, String sparkVersion) {
    return new Manifest(
        PRODUCT,
        FORMAT,
        RUNNING,
        null,
        null,
        null,
        List.of(),
        null,
        null,
        job.name(),
        sha256Hex(jobYaml),
        simulationSha256(job),
        table == null ? job.sampling().seed() : null,
        table == null ? job.sampling().method().key() : null,
        table == null ? null : table.location().toString(),
        table == null ? null : table.sha256(),
        null,
        table == null ? job.sampling().runs() : table.rows(),
        ResultSchema.of(job.loop()).families(),
        new Versions(
            Release.version(),
            Kernel.numerics(job.loop()),
            sparkVersion,
            Runtime.version().toString()),
        List.of(),
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        null);
  }

  static String simulationSha256(Job job) {
    return sha256Hex(JobDifferences.essence(job));
  }

  /**
   * What decides the rows, as each part carries it. It is fixed when the campaign begins, since
   * another release may spell the same job otherwise.
   */
  String stamp() {
    return partStamp != null
        ? partStamp
        : sha256Hex("%s %s %s".formatted(simulationSha256, scenarioSha256, versions.numerics()));
  }

  /**
   * This job's manifest, with the start, versions, columns and verdicts of the runs already stored.
   */
  public Manifest continuing(Manifest former) {
    return with(
        null, null, former.verdicts(), former, former.versions, former.kernels, former.timings);
  }

  /** This job's manifest, with the verdicts of the campaign that it replaces. */
  public Manifest after(Manifest replaced) {
    return with(null, null, replaced.verdicts(), this, versions, kernels, timings);
  }

  /** After more runs were added. */
  public Manifest simulated(
      Set<String> usedKernels, String spark, double startSeconds, double seconds) {
    List<String> all =
        Stream.concat(kernels.stream(), usedKernels.stream()).distinct().sorted().toList();
    double before = timings == null ? 0 : timings.simulationSeconds();
    Timings taken = new Timings(startSeconds, Math.rint(1000 * (before + seconds)) / 1000, 0);
    Versions used =
        spark.equals(NO_SPARK)
            ? versions
            : new Versions(versions.faultfunnel(), versions.numerics(), spark, versions.java());
    return with(null, null, earlierVerdicts, this, used, all, taken);
  }

  public Manifest completed(
      CampaignVerdict given, @Nullable String submission, double reportSeconds) {
    Timings taken =
        timings == null
            ? null
            : new Timings(timings.startSeconds(), timings.simulationSeconds(), reportSeconds);
    // Saying the same thing again is no new verdict.
    List<Look> earlier = new ArrayList<>(verdicts());
    if (!earlier.isEmpty()
        && earlier.get(earlier.size() - 1).equals(new Look(runs, given.kind().name()))) {
      earlier.remove(earlier.size() - 1);
    }
    return with(given, submission, earlier, this, versions, kernels, taken);
  }

  /** After {@code report}, whose rules may be newer than the stored verdict's. */
  public Manifest judgedAgain(CampaignVerdict given) {
    return completed(given, submission, timings == null ? 0 : timings.reportSeconds());
  }

  /**
   * The earlier verdicts at other numbers of runs. With any, the number was not fixed beforehand.
   */
  public List<Look> otherLooks() {
    return earlierVerdicts.stream().filter(look -> look.runs() != runs).toList();
  }

  /** The earlier ones, and its own. */
  private List<Look> verdicts() {
    return verdict == null
        ? earlierVerdicts
        : Stream.concat(earlierVerdicts.stream(), Stream.of(new Look(runs, verdict))).toList();
  }

  Manifest reopened() {
    return continuing(this);
  }

  public RunsTable runsTable(Loop loop) {
    return new RunsTable(loop, ResultSchema.of(loop).only(resultColumns));
  }

  /** Whether this is the text of job.yaml. */
  public boolean describes(String jobYaml) {
    return sha256Hex(jobYaml).equals(jobSha256);
  }

  /** It is complete if it has a verdict. {@code origin} says when and with what the runs began. */
  private Manifest with(
      @Nullable CampaignVerdict given,
      @Nullable String submission,
      List<Look> earlier,
      Manifest origin,
      Versions versions,
      List<String> kernels,
      @Nullable Timings timings) {
    return new Manifest(
        product,
        format,
        given == null ? RUNNING : COMPLETE,
        given == null ? null : given.kind().name(),
        given == null ? null : given.headline(),
        given == null ? null : given.caveats(),
        List.copyOf(earlier),
        given == null ? null : Release.version(),
        submission,
        name,
        jobSha256,
        simulationSha256,
        seed,
        method,
        scenarioTable,
        scenarioSha256,
        origin.stamp(),
        runs,
        origin.resultColumns,
        versions,
        kernels,
        origin.started,
        timings);
  }

  /** The version of the stored rows' bits. */
  public int numerics() {
    return versions.numerics();
  }

  public double simulationSeconds() {
    return timings == null ? Double.NaN : timings.simulationSeconds();
  }

  /** Labels and values for the report. */
  public Map<String, String> provenance() {
    Map<String, String> shown = new LinkedHashMap<>();
    shown.put("Started", started);
    shown.put("Runs", Long.toString(runs));
    shown.put(
        seed != null ? "Seed" : "Scenario table",
        String.valueOf(seed != null ? seed : scenarioTable));
    if (method != null) {
      shown.put("Sampling", method);
    }
    if (!otherLooks().isEmpty()) {
      shown.put(
          "Judged before at",
          otherLooks().stream()
              .map(look -> Figures.runs(look.runs()))
              .collect(Collectors.joining(", ")));
    }
    shown.put("SHA-256 of job.yaml", jobSha256);
    shown.put(
        "faultfunnel",
        "%s (numerics %s, results format %s)"
            .formatted(versions.faultfunnel(), versions.numerics(), format));
    shown.put("Spark", versions.spark());
    shown.put("Java", versions.java());
    shown.put("Kernel", kernels.isEmpty() ? "not recorded" : String.join(", ", kernels));
    shown.put("Simulation time", timings == null ? "not recorded" : simulationSeconds() + " s");
    return shown;
  }

  public boolean isComplete() {
    return COMPLETE.equals(state);
  }

  /** Empty if there is no such file, or if it is another program's. */
  static Optional<Manifest> read(Location file) throws IOException {
    if (!file.exists() || file.isFolder()) {
      return Optional.empty();
    }
    try {
      JsonNode tree = JSON.readTree(file.readText());
      if (!tree.path("product").asText().equals(PRODUCT)) {
        return Optional.empty();
      }
      if (tree.path("format").asInt() > FORMAT) {
        throw new BadInputException(
            "%s: format %s is newer than format %s, which this version reads. Use a newer faultfunnel."
                .formatted(file, tree.path("format"), FORMAT));
      }
      return Optional.of(JSON.treeToValue(tree, Manifest.class));
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }

  public String toJson() throws IOException {
    return JSON.writerWithDefaultPrettyPrinter().writeValueAsString(this) + "\n";
  }
}
