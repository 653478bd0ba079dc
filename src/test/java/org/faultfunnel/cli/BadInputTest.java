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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake gives status 2 and a message, writes nothing, and never starts Spark. */
class BadInputTest {
  @TempDir Path folder;
  private Path job;
  private Path out;

  @BeforeEach
  void writeJob() throws IOException {
    job = SmallJob.in(folder);
    out = folder.resolve("out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          duration         | durration        | cart.yaml:4  | duration
          probability: 0.3 | probability: 1.3 | cart.yaml:10 | 1.3
          radius: 0.2      | radius: -0.2     | cart.yaml:8  | above 0
          """)
  void inTheJob(String right, String wrong, String place, String hint) throws IOException {
    Files.writeString(job, SmallJob.TEXT.replace(right, wrong));
    assertThat(refusalOfRun()).contains(place, hint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --runs 0                     | --runs 0
          --runs many                  | many
          --sead 3                     | --seed
          --scenarios absent.csv       | absent.csv
          --scenarios a.csv --runs 3   | Leave out --runs
          --scenarios nosuch://a/b.csv | nosuch
          """)
  void inTheOptions(String options, String hint) throws IOException {
    assertThat(refusalOfRun((Object[]) options.split(" ", -1))).contains(hint);
  }

  @Test
  void inTheLastRowOfATable() throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), "run,motor_loss_time\n0,1\n1,soon\n");
    assertThat(refusalOfRun("--scenarios", table)).contains("t.csv:3", "soon");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          select 4 as run from range(2)    | row 2: run 4 is in an earlier row
          select 0.5 as run                | row 1: run is '0.5'
          select 1 as run where false      | no rows
          select 'soon' as motor_loss_time | row 1: motor_loss_time is 'soon'
          select [1] as motor_loss_time    | row 1: motor_loss_time is '[1]'
          select {'a': 1, 'b': 2} as motor_loss_time | nested
          select 1 as motor_los_time       | motor_loss_time
          """)
  void inAParquetTable(String rows, String hint) throws IOException, SQLException {
    Path table = folder.resolve("t.parquet");
    DuckDb.query("copy (%s) to '%s'".formatted(rows, table));
    assertThat(refusalOfRun("--scenarios", table)).contains("t.parquet", hint);
  }

  @Test
  void aFolderOfOtherFilesIsNeverOverwritten() throws IOException {
    Files.writeString(Files.createDirectory(out).resolve("manifest.json"), "{\"format\": 1}");
    assertThat(refusalOfRun("--overwrite")).contains("did not write");
    out = job;
    assertThat(refusalOfRun("--overwrite")).contains("is a file");
  }

  @Test
  void inOtherCommands() throws IOException {
    assertThat(refusal()).contains("run", "export");
    assertThat(refusal("run", folder.resolve("absent.yaml"))).contains("absent.yaml");
    assertThat(refusal("export", folder)).contains("no results folder");
    assertThat(refusal("export", folder, "--table", "run")).contains("runs, outcomes, summary");
  }

  private String refusalOfRun(Object... options) throws IOException {
    return refusal(
        Stream.concat(Stream.of("run", job, "--out", out), Stream.of(options)).toArray());
  }

  private String refusal(Object... arguments) throws IOException {
    List<Path> before = files();
    Invocation invocation = Invocation.withoutSpark(arguments).expecting(2);
    assertThat(files()).isEqualTo(before);
    assertThat(invocation.out()).isEmpty();
    assertThat(invocation.err()).doesNotContain("Exception", "\tat ");
    return invocation.err();
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted().toList();
    }
  }
}
