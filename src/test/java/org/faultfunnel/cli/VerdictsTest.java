package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.faultfunnel.campaign.DuckDb;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"0.7, PASS, 0", "0.01, FAIL, 1", "0.31, INCONCLUSIVE, 3"})
  void theVerdictIsShownStoredAndReturned(String limit, String verdict, int status)
      throws IOException, SQLException {
    Invocation run =
        run("{name: 'Tracks: <y>', holds: margin_0 > 0, failure-probability: " + limit + "}");
    run.expecting(status);

    Path out = folder.resolve("out");
    Object failed =
        DuckDb.query("select count(motor_loss_time) from '%s/runs/*.parquet'".formatted(out))
            .get(0)
            .get(0);
    assertThat(run.out())
        .contains(verdict + ": Tracks: <y>\n  margin_0 > 0 fails in " + failed + " of 40 runs.\n")
        .containsPattern("\ncut set .*\nmotor_loss ")
        .contains("Report:  " + out + "/report.html\n");
    assertThat(
            DuckDb.query(
                """
                select name, verdict, failed, estimate = failed / 40, "limit", confidence,
                  lower < estimate and estimate < upper, runs_to_settle is not null
                from '%s/requirements/*.parquet'
                """
                    .formatted(out)))
        .containsExactly(
            List.of(
                "Tracks: <y>",
                verdict,
                failed,
                true,
                Double.valueOf(limit),
                0.95,
                true,
                status == 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          holds: margin0 > 0                                  | Did you mean 'margin_0'?
          holds: margin_0 == 0                                | one of < <= > >=
          holds: 0 < margin_0 < 1                             | one of < <= > >=
          holds: margin_0 > 1 +                               | at character 15
          holds: margin_0 > t                                 | do not depend on time
          holds: outcome > 0                                  | is text
          holds: 1 > 0                                        | name a column
          holds: margin_0 > 1/0                               | must be finite
          holds: margin_0 > 0                                 | 'failure-probability' is missing
          holds: margin_0 > 0, failure-probability: 0         | above 0
          holds: gain_0 < 9, failure-probability: 0.1, confidence: 95 | such as 0.95
          """)
  void aMistakeIsRefusedWithItsLine(String keys, String message) throws IOException {
    assertThat(run("{" + keys + "}").expecting(2).err())
        .contains("job.yaml:13: requirements[1]", message);
  }

  private Invocation run(String requirement) throws IOException {
    Path job =
        Files.writeString(
            folder.resolve("job.yaml"), SmallJob.TEXT + "requirements:\n  - " + requirement + "\n");
    return Invocation.onThreads("run", job, "--out", folder.resolve("out"));
  }
}
