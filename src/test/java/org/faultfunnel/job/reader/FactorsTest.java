package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faultfunnel.job.reader.FileModels.NAMES;
import static org.faultfunnel.job.reader.FileModels.a;
import static org.faultfunnel.job.reader.FileModels.assertRefused;
import static org.faultfunnel.job.reader.FileModels.job;
import static org.faultfunnel.job.reader.FileModels.numbers;

import org.faultfunnel.job.writer.JobWriter;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.job.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected entries are worked out from the cart, with k = 2. */
class FactorsTest {
  private static String cart(String factors) {
    return "{file: cart.npz, factors: [" + factors + "]}";
  }

  @Test
  void multiplyTheChosenEntriesAndAreStoredInThem() {
    Job job =
        job(
            cart(
                "{matrix: A, row: v, column: x, times: 1 + k}, {matrix: A, row: [v], times: -k}, {matrix: B, column: right, times: 1/k}, {matrix: C, row: y, times: 2*k}"));
    Plant plant = job.loop().plant();
    assertThat(numbers(plant.a())).isEqualTo(new double[][] {{0, 1}, {-0.1 * 3 * -2, 2.0 / 3}});
    assertThat(numbers(plant.b())).isEqualTo(new double[][] {{0, 0}, {1, 100}});
    assertThat(numbers(plant.c())).isEqualTo(new double[][] {{4, 0}});
    assertThat(plant.b().evaluate(name -> 4)[1]).containsExactly(1, 50);
    String stored = JobWriter.toYaml(job);
    assertThat(stored).doesNotContain("cart.npz", "factors");
    assertThat(JobReader.parseStored(stored)).isEqualTo(job);
  }

  @Test
  void actBeforeE() {
    String model =
        "{file: samples/m.npz, "
            + NAMES
            + ", E: [[1, 0], [2, 4]], factors: [{matrix: A, row: v, times: k}]}";
    assertThat(a(model)).isEqualTo(new double[][] {{0, 1}, {-1, -2}});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {matrix: D, times: k}                | unknown matrix 'D'
          {matrix: B, column: rigth, times: k} | Did you mean 'right'?
          {matrix: B, column: x, times: k}     | unknown input 'x'
          {matrix: A, row: 2, times: k}        | unknown state '2'
          {matrix: A, row: [v, v], times: k}   | listed twice
          {matrix: A, row: , times: k}         | found nothing
          {matrix: A, times: sin(t)}           | depends on time
          {matrix: A, times: x}                | unknown name 'x'
          {matrix: A}                          | 'times' is missing
          {matrix: B, row: x, times: k}        | would change nothing
          {matrix: B, times: 1e308}            | must be finite
          """)
  void aMistakeIsNamed(String factor, String cause) {
    assertRefused(cart(factor), "model.factors[1]", cause);
  }
}
