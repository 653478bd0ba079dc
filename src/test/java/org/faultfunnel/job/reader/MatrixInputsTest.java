package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.faultfunnel.model.Plant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files of matrices whose names cannot be read, that were streamed, or that are huge. */
class MatrixInputsTest {
  private static final Path READERS = Path.of("src/test/resources/inputs/readers");
  private static final Path HUGE = Path.of("src/test/resources/inputs/huge-table");

  @TempDir Path folder;

  @Test
  void pickledNamesAreRefusedUnlessIgnored() throws IOException {
    String file = "'" + READERS.resolve("object.npz").toAbsolutePath() + "'";
    String job = Files.readString(READERS.resolve("object.yaml"));
    String each = "A: {file: %s}\n  B: {file: %1$s}\n  C: {file: %1$s}".formatted(file);

    for (String model : new String[] {"file: " + file, each}) {
      assertThatThrownBy(() -> read(job.replace("file: object.npz", model)))
          .hasMessageContainingAll(
              "'inputs' in", "pickled", "numpy.array(list(inputs), dtype=str)", "ignore: [inputs]");
    }
    assertThat(read(job.replace("object.npz", file + "\n  ignore: [inputs]")).inputs())
        .containsExactly("front", "rear");
  }

  /** The numbers are those that numpy.load gives. */
  @Test
  void anArchiveThatWasWrittenToAStreamIsRead() {
    Plant plant = JobReader.read(READERS.resolve("stream.yaml")).loop().plant();

    assertThat(FileModels.numbers(plant.a())).isEqualTo(new double[][] {{0, 1}, {0, -1}});
    assertThat(FileModels.numbers(plant.b())).isEqualTo(new double[][] {{0, 0}, {1, 2}});
  }

  @Test
  void aHugeTableIsRefusedByItsShape() {
    assertThatThrownBy(() -> JobReader.read(HUGE.resolve("t4000.yaml")))
        .hasMessageContainingAll("t4000.yaml:23", "limit of 100,000 numbers in tables");
  }

  @Test
  void soIsOneFromAMatOrCsvFileBeforeItsEntriesAreRead() throws IOException {
    Files.copy(HUGE.resolve("sparse.mat"), folder.resolve("sparse.mat"));
    // Reading the entries would end at the NaN.
    Files.writeString(folder.resolve("nan.csv"), ("1,".repeat(399) + "NaN\n").repeat(400));
    Files.writeString(folder.resolve("long.csv"), "0\n".repeat(3_000_001));

    assertThatThrownBy(() -> readTable("{file: sparse.mat, variable: v}"))
        .hasMessageContaining("limit of 100,000 numbers");
    assertThatThrownBy(() -> readTable("nan.csv")).hasMessageContaining("limit of 100,000 numbers");
    assertThatThrownBy(() -> readTable("long.csv")).hasMessageContaining("limit of 3,000,000");
  }

  private void readTable(String values) throws IOException {
    String job = Files.readString(HUGE.resolve("t4000.yaml"));
    read(
        job.replace("{file: t4000.npz, variable: v}", values)
            .replaceAll("\\{file: t4000.*", "[0, 1]"));
  }

  private Plant read(String job) throws IOException {
    return JobReader.read(Files.writeString(folder.resolve("job.yaml"), job)).loop().plant();
  }
}
