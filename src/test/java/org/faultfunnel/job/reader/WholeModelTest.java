package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faultfunnel.job.reader.FileModels.NAMES;
import static org.faultfunnel.job.reader.FileModels.assertIsCart;
import static org.faultfunnel.job.reader.FileModels.assertRefused;
import static org.faultfunnel.job.reader.FileModels.numbers;
import static org.faultfunnel.job.reader.FileModels.withA;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.job.scope.DeclaredNames;
import org.faultfunnel.job.scope.ExpressionScope;
import org.faultfunnel.job.yaml.YamlFile;
import org.faultfunnel.model.Plant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A whole model in one file. */
class WholeModelTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "cart.npz",
        "octave-named.mat",
        "octave-named6.mat",
        "{file: beside.mat, variable: named}",
        "{file: objects.mat, variable: named}",
        "{file: v5.mat, " + NAMES + "}",
        "{file: beside.mat, variable: units, " + NAMES + "}",
        "{file: beside.mat, variable: swapped, " + NAMES + "}",
        "{file: beside.mat, variable: wide, " + NAMES + "}",
        "{file: objects.mat, variable: 'family(:,:,2)', " + NAMES + "}"
      })
  void needsOnlyTheNamesThatTheFileLacks(String model) {
    assertIsCart(model);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          v5.mat                              | 'model: {file: v5.mat, states: [...]
          beside.mat                          | holds several models: continuous, gust
          lateral.mat                         | holds no A and B, but: A_lat
          samples/trim.mat                    | choose one
          samples/octss.mat                   | ssdata(sys)
          stack.npy                           | give the file for each matrix
          {file: a.csv}                       | only a .mat or .npz file
          {variable: sys}                     | needs a 'file'
          {file: beside.mat, variable: units} | 'x (m)' cannot be a name
          {file: cart.npz, states: [x]}       | is 2×2 and gives 2 rows, but 1 are needed
          {file: cart.npz, states: [v, w]}    | 'v' would get the numbers of 'x'
          """)
  void aFileThatDoesNotSuffice(String model, String cause) {
    assertRefused(model, cause);
  }

  @Test
  void aSingleMatrixIsHeldToTheFilesOrder() {
    assertRefused(
        withA("beside.mat", "swapped.A"),
        "'x' would get the numbers of 'v'",
        "ignore: [StateName]");
  }

  /** The file is in the tests of HebiRobotics/MFL. SciPy read these numbers from its raw cells. */
  @Test
  void anSsObjectThatMatlabWrote() {
    Path file =
        Path.of(
            System.getProperty("faultfunnel.shared", "../shared"),
            "inputs/matlab-object/statespace.mat");
    assumeTrue(Files.exists(file), "MATLAB's ss sample is absent: " + file);
    String yaml =
        "{file: '%s', states: [p, q, r], inputs: [u, w], outputs: [p, q, r]}".formatted(file);
    Plant plant =
        new ModelReader(InputFiles.LOCAL, new ExpressionScope(1, List.of()), new DeclaredNames())
            .read(ModelReader.open(YamlFile.parse(yaml, "job.yaml"), InputFiles.LOCAL), List.of());
    assertThat(numbers(plant.a()))
        .isEqualTo(
            new double[][] {
              {1, 0.1, -0.004510223212914061},
              {0, 1, -0.08567749317987207},
              {0, 0, 0.7279255543524772}
            });
    assertThat(numbers(plant.b()))
        .isEqualTo(
            new double[][] {
              {-0.0004897767870859388, 0.005}, {-0.014322506820127937, 0.1}, {0.2720744456475228, 0}
            });
    assertThat(numbers(plant.c())).isEqualTo(new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
  }
}
