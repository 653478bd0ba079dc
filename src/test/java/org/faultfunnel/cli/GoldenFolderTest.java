package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.campaign.DuckDb;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A folder that version 0.1.0 wrote, which every version must read. Never write it anew. */
class GoldenFolderTest {
  private static final Path GOLDEN = Path.of("src/test/resources/golden/format-1");
  private static final String PART = "runs/part-000000000000-000000000039.parquet";

  @TempDir Path folder;
  private Path copy;

  @BeforeEach
  void copyIt() throws IOException {
    copy = folder.resolve("results");
    try (Stream<Path> files = Files.walk(GOLDEN)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(GOLDEN.relativize(file)));
      }
    }
  }

  @Test
  void exportGivesTheRowsThatDuckDbReads() throws IOException, SQLException {
    Path csv = Files.writeString(folder.resolve("runs.csv"), export("runs"));
    String both = "from '%s' intersect from '%s'".formatted(GOLDEN.resolve(PART), csv);

    assertThat(DuckDb.query("select count(*) from (" + both + ")")).containsExactly(List.of(40L));
    assertThat(export("outcomes")).contains("\nheld,35,", "\nviolated,4,");
  }

  @Test
  void reportComesToTheStoredVerdicts() {
    String screen = Invocation.onThreads("report", copy).expecting(3).out();

    assertThat(screen).contains("margin_0 > 0 fails in 4 of 40 runs");
    assertThat(copy.resolve("report.html")).content().contains("Boeing 737", "aileron1_loss");
    assertThat(copy.resolve("manifest.json"))
        .content()
        .contains("INCONCLUSIVE", "\"numerics\" : 1");
    assertThat(copy.resolve(PART)).hasSameBinaryContentAs(GOLDEN.resolve(PART));
  }

  @Test
  void replayAgreesWithAHeldAndAViolatedRun() {
    for (int run : new int[] {4, 20}) {
      Invocation.withoutSpark("replay", copy, "--run", run).expecting(0);
      assertThat(copy.resolve("replays/run-" + run + "/history.csv")).isNotEmptyFile();
    }
  }

  @Test
  void anotherKernelAddsNoRuns() throws IOException {
    Path job = Files.copy(copy.resolve("job.yaml"), folder.resolve("job.yaml"));

    Invocation run = Invocation.withoutSpark("run", job, "--out", copy, "--runs", 50).expecting(2);

    assertThat(run.err()).contains("with numerics 1");
    assertThat(copy.resolve("manifest.json"))
        .hasSameBinaryContentAs(GOLDEN.resolve("manifest.json"));
  }

  @Test
  void aStricterRequirementJudgesTheStoredRuns() throws IOException {
    String stricter =
        Files.readString(copy.resolve("job.yaml"))
            .replace("failure-probability: 0.05", "failure-probability: 0.01");
    Path job = Files.writeString(folder.resolve("stricter.yaml"), stricter);

    Invocation run = Invocation.onThreads("run", job, "--out", copy).expecting(1);
    assertThat(run.err()).contains("none is simulated");
    assertThat(run.out()).contains("FAIL: The tracking error stays in its funnel");
    assertThat(copy.resolve("manifest.json")).content().contains("\"numerics\" : 1");
    assertThat(copy.resolve(PART)).hasSameBinaryContentAs(GOLDEN.resolve(PART));
  }

  private String export(String table) {
    return Invocation.withoutSpark("export", copy, "--table", table).expecting(0).out();
  }
}
