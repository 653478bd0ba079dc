package org.faultfunnel.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;

/**
 * Times whole commands of the launcher, on the wall clock. Not a test: docs/performance.md says how
 * to run it.
 */
public final class CampaignBenchmark {
  private static final Path HOME = Path.of("").toAbsolutePath();
  private static final Path RESULTS = Benchmark.OUTPUT.resolve("campaign").toAbsolutePath();
  private static final String JOB = "jobs/b737-faults.yaml";
  private static final int ROUNDS = Integer.getInteger("rounds", 3);

  private final Rounds rounds = new Rounds();

  private CampaignBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    CampaignBenchmark benchmark = new CampaignBenchmark();
    switch (arguments[0]) {
      case "command" -> benchmark.againstRelease(Path.of(arguments[1]).toAbsolutePath());
      case "report" ->
          benchmark.reportAgainstSimulation(List.of(arguments).subList(1, arguments.length));
      case "scale" -> benchmark.slope();
      default -> throw new IllegalArgumentException(arguments[0]);
    }
    benchmark.rounds.print();
  }

  /** In turns with the checkout of another release. */
  private void againstRelease(Path release) throws Exception {
    // Each builds itself on its first call.
    launch(release, JOB, "--runs=1");
    launch(HOME, JOB, "--runs=1");
    for (int round = 0; round < ROUNDS; round++) {
      for (String runs : List.of("--runs=1", "--runs=1000", "--runs=100000")) {
        double before = launch(release, JOB, runs);
        double now = launch(HOME, JOB, runs);
        rounds.add(runs + ", s", now);
        rounds.add(runs + ", speed over the release's", before / now);
      }
    }
  }

  private void reportAgainstSimulation(List<String> jobs) throws Exception {
    for (String job : jobs) {
      launch(HOME, job);
      JsonNode seconds =
          new ObjectMapper().readTree(RESULTS.resolve("manifest.json").toFile()).path("timings");
      rounds.add(job + ", simulation, s", seconds.path("simulation_seconds").asDouble());
      rounds.add(job + ", report, s", seconds.path("report_seconds").asDouble());
    }
  }

  /** The cost of each further run through Spark, which sizes a cluster. */
  private void slope() throws Exception {
    for (int cores = 1; cores <= 2; cores++) {
      String master = "--master=local[" + cores + "]";
      double few = launch(HOME, JOB, "--runs=100000", master);
      rounds.add(
          "further runs a second, " + master,
          500_000 / (launch(HOME, JOB, "--runs=600000", master) - few));
    }
    rounds.add(
        "bytes a run",
        (double) FileUtils.sizeOfDirectory(RESULTS.resolve("runs").toFile()) / 600_000);
  }

  /** In seconds. */
  private static double launch(Path home, String job, String... options)
      throws IOException, InterruptedException {
    FileUtils.deleteDirectory(RESULTS.toFile());
    Path log = Files.createDirectories(Benchmark.OUTPUT).resolve("campaign.log");
    List<String> words =
        new ArrayList<>(
            List.of(
                home.resolve("faultfunnel").toString(),
                "run",
                home.resolve(job).toString(),
                "--out=" + RESULTS));
    words.addAll(List.of(options));
    long start = System.nanoTime();
    new ProcessBuilder(words)
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start()
        .waitFor();
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    // The exit status tells the verdict, which is beside the point here.
    if (!Files.exists(RESULTS.resolve("report.html"))) {
      throw new IOException("The campaign failed. See " + log);
    }
    return seconds;
  }
}
