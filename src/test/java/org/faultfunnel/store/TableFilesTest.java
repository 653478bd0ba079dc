package org.faultfunnel.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.faultfunnel.job.table.ScenarioFiles.rows;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scenario tables in which not all that is stored is a run. The values are those written. */
class TableFilesTest {
  private static final String READERS = "src/test/resources/inputs/readers/";

  /** Its layout: drag, then time and sharpness of the front loss. It lasts 10 s. */
  private static final Loop CART = JobReader.read(Path.of(READERS, "cart.yaml")).loop();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"table-total.xlsx, 4", "sheets.xlsx#continued, 3"})
  void aTablesTotalRowIsLeftOut(String name, int row) throws IOException {
    UserTable table = UserTable.check(READERS + name, CART);

    assertThat(times(table)).containsExactly(2.0, 3.0);
    assertThat(table.warnings()).singleElement().asString().contains("total row (row " + row);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          hidden-only.xlsx     | the sheet 'old' is hidden    | hidden-only.xlsx#old
          sheets.xlsx#summed   | =SUM(B2:B3) in cell B4       | row of totals
          sheets.xlsx#beside   | front_loss_time is '3'       | Switch the total row off
          sheets.xlsx#datetime | row 2                        | 2024-05-02
          delta                | a Delta Lake table           | plain Parquet or CSV
          codec-brotli.parquet | is compressed with BROTLI    | compression='snappy'
          """)
  void isRefused(String name, String cause, String detail) {
    assertThatThrownBy(() -> UserTable.check(READERS + name, CART))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(cause, detail)
        .hasMessageNotContaining("Exception");
  }

  @Test
  void aHiddenSheetIsReadByItsName() throws IOException {
    assertThat(times(UserTable.check(READERS + "hidden-only.xlsx#old", CART))).containsExactly(2.0);
  }

  @Test
  void aFilledFormulaMayUseANameLikeACells() throws IOException {
    UserTable table = UserTable.check(READERS + "filled-formula.xlsx", CART);

    assertThat(times(table)).containsExactly(3.0, 4.0);
    assertThat(table.warnings()).isEmpty();
  }

  @Test
  void aFilledFormulaWithoutItsValueIsStillRefused() throws IOException {
    String edited = filledFormulaWith("xl/worksheets/sheet1.xml", "<v>4.0</v>", "");

    assertThatThrownBy(() -> UserTable.check(edited, CART))
        .hasMessageContaining("in cell C3 was saved without being calculated");
  }

  @Test
  void manualCalculationGetsAWarning() throws IOException {
    String edited = filledFormulaWith("xl/workbook.xml", "<calcPr ", "<calcPr calcMode='manual' ");

    assertThat(UserTable.check(edited, CART).warnings())
        .singleElement()
        .asString()
        .contains("manual calculation", "rows 2, 3");
  }

  @Test
  void anIsoDateIsANote() throws IOException {
    UserTable table = UserTable.check(READERS + "sheets.xlsx#dated", CART);

    assertThat(rows(table).get(0).labels()).containsEntry("note", "2024-05-02");
    assertThat(table.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "lz4", "zstd"})
  void theUsualCodecsAreRead(String codec) throws IOException {
    assertThat(times(UserTable.check(READERS + "codec-" + codec + ".parquet", CART)))
        .containsExactly(2.5);
  }

  @ParameterizedTest
  @CsvSource({
    "_delta_log/0.json, year=2024/month=5, Delta Lake",
    "metadata/v1.metadata.json, data, Iceberg",
    "metadata/00001-a.metadata.json, data/day=3, Iceberg",
    ".hoodie/hoodie.properties, '', Hudi",
    "2024/.hoodie_partition_metadata, 2024, Hudi",
    "snapshot/snapshot-1, bucket-0, Paimon",
    "_spark_metadata/0, '', Spark stream"
  })
  void aFolderThatMayHoldDeadFilesIsRefused(String log, String data, String format)
      throws IOException {
    Path files = Files.createDirectories(folder.resolve(data));
    Files.copy(Path.of(READERS, "codec-gzip.parquet"), files.resolve("part-0.parquet"));
    assertThat(UserTable.check(files.toString(), CART).rows()).isOne();
    Files.createDirectories(folder.resolve(log).getParent());
    Files.createFile(folder.resolve(log));

    assertThatThrownBy(() -> UserTable.check(files.toString(), CART)).hasMessageContaining(format);
  }

  @Test
  void aLateFaultGetsAWarningUnlessTheRunWaitsForIt() throws IOException {
    String job = Files.readString(Path.of(READERS, "cart.yaml"));
    Loop waiting = JobReader.parse(job + "observe-after-fault: 5\n").loop();

    assertThat(warningsAt(10, CART)).isEmpty();
    assertThat(warningsAt(11, CART)).contains("end before these faults", "observe-after-fault");
    assertThat(warningsAt(25, waiting)).isEmpty();
    assertThat(warningsAt(2500, waiting)).contains("last that long", "in seconds");
  }

  @Test
  void anOnsetThatIsUnfinishedAtTheStartGetsAWarning() throws IOException {
    // ½ erfc(20 · 0.01) is 0.389.
    assertThat(warningsAt(-0.01, CART)).contains("run 0", "front_loss", "39 %", "-0.2");
    assertThat(warningsAt(-1, CART)).isEmpty();
  }

  private String warningsAt(double time, Loop loop) throws IOException {
    Path csv = Files.writeString(folder.resolve("t.csv"), "drag,front_loss_time\n1," + time);
    return String.join("\n", UserTable.check(csv.toString(), loop).warnings());
  }

  private String filledFormulaWith(String part, String old, String replacement) throws IOException {
    Path copy = Files.copy(Path.of(READERS, "filled-formula.xlsx"), folder.resolve("t.xlsx"));
    try (FileSystem zip = FileSystems.newFileSystem(copy)) {
      Path xml = zip.getPath(part);
      Files.writeString(xml, Files.readString(xml).replace(old, replacement));
    }
    return copy.toString();
  }

  private static List<Double> times(UserTable table) throws IOException {
    return rows(table).stream().map(row -> row.values()[1]).toList();
  }
}
