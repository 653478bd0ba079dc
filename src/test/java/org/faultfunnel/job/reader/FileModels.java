package org.faultfunnel.job.reader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.job.writer.JobWriter;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.job.Job;

/** Jobs whose model comes from the files that the scripts in job/matrices write. */
final class FileModels {
  static final String FOLDER = "src/test/resources/job/matrices/";
  static final String NAMES = "states: [x, v], inputs: [left, right], outputs: [y]";
  static final double[][] A = {{0, 1}, {-0.1, -1.0 / 3}};
  static final double[][] B = {{0, 0}, {1, 200}};
  static final double[][] C = {{1, 0}};

  private FileModels() {}

  static Job job(String model) {
    return job(model, Map.of());
  }

  /** The given files stand in for those of their names. */
  static Job job(String model, Map<String, byte[]> files) {
    String yaml =
        """
        duration: 1
        parameters: {k: {uniform: [1, 3]}}
        model: %s
        reference: {y: 0}
        controller: {funnels: [radius: 1, radius: 1]}
        """
            .formatted(model);
    return JobReader.read(
        "job.yaml",
        new InputFiles() {
          @Override
          public byte[] read(String location) {
            byte[] content =
                location.equals("job.yaml") ? yaml.getBytes(UTF_8) : files.get(location);
            return content == null ? LOCAL.read(FOLDER + location) : content;
          }

          @Override
          public String resolve(String base, String relative) {
            return relative;
          }
        });
  }

  /** The cart with its A from a file. */
  static String withA(String file, String variable) {
    return "{%s, B: [[0, 0], [1, 200]], C: [[1, 0]], A: {file: %s%s}}"
        .formatted(NAMES, file, variable.isEmpty() ? "" : ", variable: '" + variable + "'");
  }

  /** A whole model, and the same with its matrices named one by one. */
  static String[] bothForms(String file, String variable, String more) {
    String struct = variable.isEmpty() ? "" : variable + ".";
    StringBuilder each = new StringBuilder();
    for (String key : new String[] {"A", "B", "C"}) {
      each.append(", %s: {file: %s, variable: '%s%s'}".formatted(key, file, struct, key));
    }
    return new String[] {
      "{%s, file: %s%s%s}"
          .formatted(NAMES, file, variable.isEmpty() ? "" : ", variable: '" + variable + "'", more),
      "{" + NAMES + each + more + "}"
    };
  }

  /** With k = 2. */
  static double[][] numbers(ExpressionMatrix matrix) {
    return matrix.evaluate(name -> 2);
  }

  static double[][] a(String model) {
    return numbers(job(model).loop().plant().a());
  }

  static void assertIsCart(String model) {
    Job job = job(model);
    Plant plant = job.loop().plant();
    assertThat(plant.states()).containsExactly("x", "v");
    assertThat(plant.inputs()).containsExactly("left", "right");
    assertThat(new double[][][] {numbers(plant.a()), numbers(plant.b()), numbers(plant.c())})
        .as(model)
        .isEqualTo(new double[][][] {A, B, C});
    assertThat(JobReader.parseStored(JobWriter.toYaml(job))).isEqualTo(job);
  }

  static void assertRefused(String model, String... causes) {
    assertThatThrownBy(() -> job(model), model)
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("job.yaml:3: model")
        .hasMessageContainingAll(causes);
  }
}
