package org.faultfunnel.campaign;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.kernel.Kernel;
import org.faultfunnel.model.Job;
import org.jspecify.annotations.Nullable;

/**
 * manifest.json: what a results folder holds, and what made it.
 *
 * @param seed null if the scenarios came from a table
 * @param scenarioTable null if the scenarios were drawn
 */
record Manifest(
    String product,
    int format,
    String state,
    String name,
    String jobSha256,
    @Nullable Long seed,
    @Nullable String scenarioTable,
    long runs,
    Versions versions,
    List<String> kernels,
    String started,
    @Nullable Timings timings) {
  private static final String PRODUCT = "faultfunnel";
  private static final int FORMAT = 1;
  private static final String RUNNING = "running";
  private static final String COMPLETE = "complete";
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  record Versions(String faultfunnel, int numerics, String spark, String java) {}

  record Timings(double startSeconds, double simulationSeconds, double reportSeconds) {}

  static Manifest running(
      Job job, String jobYaml, @Nullable String scenarioTable, long runs, String sparkVersion) {
    return new Manifest(
        PRODUCT,
        FORMAT,
        RUNNING,
        job.name(),
        sha256(jobYaml),
        scenarioTable == null ? job.sampling().seed() : null,
        scenarioTable,
        runs,
        new Versions(
            Product.version(), Kernel.NUMERICS_VERSION, sparkVersion, Runtime.version().toString()),
        List.of(),
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        null);
  }

  Manifest completed(List<String> usedKernels, Timings taken) {
    return new Manifest(
        product,
        format,
        COMPLETE,
        name,
        jobSha256,
        seed,
        scenarioTable,
        runs,
        versions,
        usedKernels,
        started,
        taken);
  }

  double simulationSeconds() {
    return timings == null ? Double.NaN : timings.simulationSeconds();
  }

  /** Labels and values for the report. */
  Map<String, String> provenance() {
    Map<String, String> shown = new LinkedHashMap<>();
    shown.put("Started", started);
    shown.put("Runs", Long.toString(runs));
    shown.put(
        seed != null ? "Seed" : "Scenario table",
        String.valueOf(seed != null ? seed : scenarioTable));
    shown.put("SHA-256 of job.yaml", jobSha256);
    shown.put(
        "faultfunnel",
        "%s (numerics %s, results format %s)"
            .formatted(versions.faultfunnel(), versions.numerics(), format));
    shown.put("Spark", versions.spark());
    shown.put("Java", versions.java());
    shown.put("Kernel", String.join(", ", kernels));
    shown.put("Simulation time", simulationSeconds() + " s");
    return shown;
  }

  boolean isComplete() {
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

  String toJson() throws IOException {
    return JSON.writerWithDefaultPrettyPrinter().writeValueAsString(this) + "\n";
  }

  private static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256", e);
    }
  }
}
