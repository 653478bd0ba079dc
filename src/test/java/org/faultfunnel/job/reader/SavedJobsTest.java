package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A job as people type and save it equals the clean one. */
class SavedJobsTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void asWindowsSavesIt(String encoding, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("job.yaml");
    String text = "\ufeff" + SampleJobs.CART.replace("\n", " \r\n\r\n");
    Files.writeString(file, text, Charset.forName(encoding));
    assertThat(JobReader.read(file)).isEqualTo(JobReader.parse(SampleJobs.CART));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          level: 1   | level: 0.001         | level: 1e-3
          level: 1   | level: 0.001         | level: 1E-03
          x: 0       | x: -0.001            | x: −1e−3
          runs: 100  | seed: -7             | seed: −7
          left: 5    | left: [-.inf, 5]     | left: [−.inf, 5]
          saturation | saturation           | ｓａｔｕｒａｔｉｏｎ
          """)
  void asTyped(String old, String clean, String typed) {
    assertThat(JobReader.parse(SampleJobs.cart(old, typed)))
        .isEqualTo(JobReader.parse(SampleJobs.cart(old, clean)));
  }
}
