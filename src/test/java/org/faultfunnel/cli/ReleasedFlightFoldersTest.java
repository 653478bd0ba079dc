package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.faultfunnel.campaign.DuckDb;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Folders that the release 0.2.0 wrote. All expected values are what it stored. */
class ReleasedFlightFoldersTest {
  private static final Path RELEASED = Path.of("src/test/resources/golden/release-0.2.0");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"flight, 3", "formulas, 3"})
  void reportKeepsTheStoredFiguresAndVerdicts(String name, int status)
      throws IOException, SQLException {
    Path copy = ReleasedFoldersTest.copy(RELEASED.resolve(name), folder);

    Invocation.onThreads("report", copy).expecting(status);

    for (String table : List.of("runs", "outcomes", "summary")) {
      assertThat(ReleasedFoldersTest.export(copy, table))
          .as(table)
          .isEqualTo(ReleasedFoldersTest.export(RELEASED.resolve(name), table));
    }
    String verdicts =
        "select name, verdict, estimate, lower, upper, failed from '%s/requirements/*.parquet'";
    assertThat(DuckDb.query(verdicts.formatted(copy)))
        .isEqualTo(DuckDb.query(verdicts.formatted(RELEASED.resolve(name))));
  }

  @ParameterizedTest
  @CsvSource({
    "flight, 0",
    "flight, 39",
    "formulas, 5",
    "study/results/soft_model.defaults.drag-1, 7"
  })
  void replayAgreesWithTheStoredRun(String name, int run) {
    Invocation.withoutSpark("replay", RELEASED.resolve(name), "--run", run, "--out", folder)
        .expecting(0);
  }

  @Test
  void theStudyContinuesWithItsStoredRuns() throws IOException, SQLException {
    Path copy = ReleasedFoldersTest.copy(RELEASED.resolve("study"), folder);

    Invocation.onThreads("study", RELEASED.resolve("study.yaml"), "--out", copy).expecting(1);

    for (String query :
        List.of(
            "from '%s/results/*/runs/*.parquet' order by all",
            "select \"case\", verdict, estimate, lower, upper from '%s/cases/*.parquet'",
            "select \"case\", only_case_fails, difference from '%s/comparisons/*.parquet'")) {
      assertThat(DuckDb.query(query.formatted(copy)))
          .isEqualTo(DuckDb.query(query.formatted(RELEASED.resolve("study"))));
    }
  }
}
