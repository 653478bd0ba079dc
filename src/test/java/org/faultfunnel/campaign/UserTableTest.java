package org.faultfunnel.campaign;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.faultfunnel.job.table.ScenarioFiles.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.store.UserTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those that make.py, DuckDB or Spark was told to write. */
class UserTableTest {
  private static final Path TABLES = Path.of("src/test/resources/tables");

  /** Its layout: drag, then time and sharpness of the front loss and of the rear loss. */
  private static final Loop CART = JobReader.read(TABLES.resolve("cart.yaml")).loop();

  /** Its layout: u1_lock_time. It lasts 5 s. */
  private static final Loop LOCK = JobReader.read(TABLES.resolve("lock.yaml")).loop();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "double, 0, 2",
    "timedelta, 0, 2.5",
    "duckdb-time, 0, 2",
    "float16, 0, 2",
    "uint32, 0, 3000000000",
    "uint32-run, 3000000000, 2"
  })
  void parquetTimesAreTrueSeconds(String file, long run, double time) throws IOException {
    Scenario only = rows(check(TABLES.resolve(file + ".parquet"), CART)).get(0);
    assertThat(only.run()).isEqualTo(run);
    assertThat(only.values()).containsExactly(1, time, 20, time, 20);
  }

  @Test
  void readsArrowsTypes() throws IOException {
    Loop loop =
        withParameters(
            "seconds millis micros coded time_s time_ns byte huge half tiny decimal category");
    Scenario only = rows(check(TABLES.resolve("arrow-types.parquet"), loop)).get(0);
    assertThat(only.values())
        .startsWith(2, 2.5, -2.5, 2.5, 3, 1.5, 200, 0x1p63, -1.5, 0x1p-24, -12.25, 0.5);
    assertThat(only.labels()).containsExactly(entry("name", "007"), entry("notes", "2024-05-02"));
    assertRefused(TABLES.resolve("arrow-timestamp.parquet"), "is '2', of type timestamp");
  }

  @Test
  void readsSparksAndDuckDbsIntervals() throws IOException, SQLException {
    assertThat(times(check(parquet("select interval '1 day 2.5 seconds' u1_lock_time"), LOCK)))
        .containsExactly(86_402.5);
    // Spark 4 wrote it, from: select interval '2.5' second as u1_lock_time
    assertThat(times(check(TABLES.resolve("spark-interval.parquet"), LOCK))).containsExactly(2.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          timestamp '1970-01-01 00:00:02' | '1970-01-01T00:00:02', of type TIMESTAMP
          date '1970-01-03'               | '1970-01-03', of type DATE
          interval 1 month                | '1 months and 0 s', of type INTERVAL
          true                            | 'true', of type BOOLEAN
          {'ms': 2500}                    | '2500', of type list or struct
          """)
  void refusesAParquetTypeThatIsNoNumberOfSeconds(String value, String hint) throws SQLException {
    assertRefused(
        parquet("select " + value + " as u1_lock_time"),
        "t.parquet, row 1: u1_lock_time is " + hint);
  }

  @Test
  void warnsOfFaultTimesBeyondTheEnd() throws IOException {
    assertThat(check(csv("u1_lock_time/6/2500/NA/4000"), LOCK).warnings())
        .singleElement()
        .asString()
        .contains("3 fault times", "duration of 5 s", "t.csv:2: u1_lock_time is 6 s");
    assertThat(check(TABLES.resolve("uint32.parquet"), CART).warnings()).hasSize(1);
    assertThat(check(TABLES.resolve("timedelta.parquet"), CART).warnings()).isEmpty();
  }

  @Test
  void emptyCsvRowsAreCountedAloud() throws IOException {
    Loop loop = JobReader.parse(text("cart.yaml").replaceFirst("drag: .*", "drag: 1")).loop();
    UserTable middle = check(TABLES.resolve("middle.csv"), loop);
    assertThat(middle.rows()).isEqualTo(5);
    assertWarns(middle, "counted 3 empty rows (lines 3, 4, 5) as runs");
    // From the manifest that release 0.1 wrote for this table.
    assertThat(middle.sha256())
        .isEqualTo("6cb857a673e777822b8d90b7c9ba8fe5e2efca8e1ae22e3158f72b6b1c63beb4");
    assertWarns(check(TABLES.resolve("one-trailing.csv"), loop), "counted 1 empty row (line 4)");
    assertThatThrownBy(() -> check(TABLES.resolve("two-trailing.csv"), loop))
        .hasMessageContaining("ends in 2 rows of empty cells");
  }

  @ParameterizedTest
  @CsvSource({"run, 1", "id, a"})
  void emptyRowsBesideNumbersOrIdsAreSkippedAloud(String heading, String id) throws IOException {
    UserTable table = check(csv(heading + ";u1_lock_time//" + id + ";/;/;//"), LOCK);
    assertThat(table.rows()).isEqualTo(1);
    assertWarns(table, "skipped 3 empty rows (lines 2, 4, 5)");
  }

  @Test
  void nullParquetRowsAreToldOf() throws IOException, SQLException {
    UserTable plain = check(parquet("select unnest([1, null]) u1_lock_time"), LOCK);
    assertThat(times(plain)).containsExactly(1.0, NaN);
    assertWarns(plain, "counted 1 empty row (row 2)");
    UserTable numbered = check(parquet("select unnest([null, 7]) run"), LOCK);
    assertThat(rows(numbered)).extracting(Scenario::run).containsExactly(7L);
    assertWarns(numbered, "skipped 1 empty row (row 1)");
  }

  @Test
  void idsAndNotesAreKeptAsText() throws IOException {
    assertThat(rows(check(TABLES.resolve("ids.csv"), LOCK)))
        .extracting(row -> row.run() + " " + row.labels())
        .containsExactly("0 {id=TC-01}", "1 {id=TC-02}");
    assertThat(rows(check(TABLES.resolve("notes.csv"), LOCK)).get(1).labels())
        .containsExactly(entry("description", "jam in the turn"));
    UserTable table = check(csv("Name,Ann/ID,Case #,run,Comment(s)/007,1.10,A,NA"), LOCK);
    assertThat(rows(table).get(0).labels())
        .isEqualTo(Map.of("run_id", "A", "id", "007", "case_no", "1.10", "comments", "NA"));
    assertThat(check(csv("run,id/0,a"), LOCK).sha256())
        .isNotEqualTo(check(csv("run,id/0,b"), LOCK).sha256());
  }

  @Test
  void aNoteThatReadsLikeATotalGetsAWarning() throws IOException {
    assertWarns(check(csv("notes,u1_lock_time/a,1/Sum,1"), LOCK), "notes is 'Sum' is counted");
  }

  @Test
  void theJobsOwnNamesAreNoLabels() throws IOException {
    Scenario only = rows(check(csv("Case,id/3,4"), withParameters("case"))).get(0);
    assertThat(only.values()[0]).isEqualTo(3);
    assertThat(only.labels()).containsOnlyKeys("id");
    assertWarns(check(csv("run,note/0,4"), withParameters("node")), "Did you mean 'node'?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          id,u1_lok_time/a,1      | Did you mean 'u1_lock_time'?
          id,u1_lock_time/Total,3 | t.csv:2: 'Total' looks like a row of totals
          run,u1_lock_time/,s     | remove the row if it holds units
          id,notes/a,b            | only ids and notes
          run,u1_lock_time/A,/A,1 | t.csv:3: run 'A' is in an earlier row
          run,u1_lock_time/A,/,1  | t.csv:3: run is empty
          run,u1_lock_time/1,/2a, | head the column 'id'
          """)
  void refusesLabelsThatHideAMistake(String lines, String hint) throws IOException {
    assertRefused(csv(lines), hint);
  }

  @Test
  void readsAWorkbooksCellsByTheirTypes() throws IOException {
    UserTable table = check(TABLES.resolve("sheets.xlsx#cells"), LOCK);
    assertThat(times(table)).containsExactly(2.5, 2.5, 0.3, 1.5, 5.0, NaN);
    assertThat(rows(table))
        .extracting(row -> row.labels().get("test_id"))
        .containsExactly("007", "TC-008", "1.1", "4", "5", "6");
    assertThat(rows(table))
        .extracting(row -> row.labels().get("remarks"))
        .startsWith("<b>jam</b>\nin the turn", "2024-05-02", "", "TRUE");
    assertThat(table.warnings()).isEmpty();
  }

  @Test
  void tellsOfAWorkbooksEmptyAndHiddenRowsAndOtherSheets() throws IOException {
    UserTable gaps = check(TABLES.resolve("sheets.xlsx#gaps"), LOCK);
    assertThat(times(gaps)).containsExactly(1.0, NaN, 2.0, 3.0);
    assertThat(String.join("\n", gaps.warnings()))
        .contains("counted 1 empty row (row 3)", "skipped 1 empty row (row 7)")
        .contains("1 hidden row (row 5)");
    UserTable numbered = check(TABLES.resolve("sheets.xlsx#numbered"), LOCK);
    assertThat(rows(numbered)).extracting(Scenario::run).containsExactly(4L, 2L);
    assertWarns(numbered, "skipped 1 empty row (row 3)");
    assertWarns(check(TABLES.resolve("cases.xlsx"), LOCK), "nothing is read from 'Sheet'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          sheets.xlsx          | any of the sheets 'cells', 'gaps'
          sheets.xlsx#gap      | Did you mean 'gaps'?
          sheets.xlsx#date     | sheet 'date', row 2: u1_lock_time is the date 2024-05-02
          sheets.xlsx#hour     | is the hour 02:30
          sheets.xlsx#truth    | is the truth value TRUE
          sheets.xlsx#error    | is the error #N/A
          sheets.xlsx#comma    | the comma may mark decimals or thousands
          sheets.xlsx#nameless | cell B2 holds '2' but its column has no name
          sheets.xlsx#misspelt | Did you mean 'u1_lock_time'?
          sheets.xlsx#merged   | B2:B3 are merged
          formula-zero.xlsx    | =1+1 in cell A2 was saved without being calculated
          formula-empty.xlsx   | =1+1 in cell A2 was saved without being calculated
          """)
  void refusesWhatAWorkbookLeavesOpen(String table, String hint) {
    assertRefused(TABLES.resolve(table), hint);
  }

  @Test
  @ExtendWith(FailingDisk.Mount.class)
  void readsAWorkbookFromAnotherFileSystem() throws IOException {
    String uri = FailingDisk.uri(TABLES.toAbsolutePath().resolve("sheets.xlsx#numbered"));
    UserTable table = UserTable.check(uri, LOCK);
    assertThat(times(table)).containsExactly(1.0, NaN);
    assertThat(table.location()).hasToString(uri);
  }

  @Test
  void otherWorkbooksGetARemedy() throws IOException {
    byte[] oldOffice = HexFormat.of().parseHex("d0cf11e0a1b11ae1");
    assertRefused(Files.write(folder.resolve("t.xls"), oldOffice), "Save it as .xlsx");
    Path open = folder.resolve("t.ods");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(open))) {
      zip.putNextEntry(new ZipEntry("content.xml"));
    }
    assertRefused(open, "Save the table as .xlsx or CSV");
    byte[] cut = Arrays.copyOf(Files.readAllBytes(TABLES.resolve("cases.xlsx")), 2000);
    assertRefused(Files.write(folder.resolve("t.xlsx"), cut), "t.xlsx: the workbook is damaged");
  }

  private static String text(String file) throws IOException {
    return Files.readString(TABLES.resolve(file));
  }

  private static Loop withParameters(String names) throws IOException {
    return JobReader.parse(
            text("lock.yaml")
                + Stream.of(names.split(" ", -1))
                    .collect(Collectors.joining(": 0, ", "parameters: {", ": 0}")))
        .loop();
  }

  /** A slash ends a line. */
  private Path csv(String lines) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), lines.replace('/', '\n'));
  }

  private Path parquet(String query) throws SQLException {
    Path file = folder.resolve("t.parquet");
    DuckDb.query("copy (%s) to '%s'".formatted(query, file));
    return file;
  }

  private static UserTable check(Path table, Loop loop) throws IOException {
    return UserTable.check(table.toString(), loop);
  }

  private static List<Double> times(UserTable table) throws IOException {
    return rows(table).stream().map(row -> row.values()[0]).toList();
  }

  private static void assertWarns(UserTable table, String hint) {
    assertThat(table.warnings()).singleElement().asString().contains(hint);
  }

  private static void assertRefused(Path table, String hint) {
    assertThatThrownBy(() -> check(table, LOCK))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(hint);
  }
}
