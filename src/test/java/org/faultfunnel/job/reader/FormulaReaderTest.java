package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.writer.JobWriter;
import org.faultfunnel.model.Law;
import org.faultfunnel.model.job.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;

/** Models of formulas, trims, tables and other laws. */
class FormulaReaderTest {
  private static final String JOB =
      """
      duration: 5
      model:
        states: [angle, rate]
        inputs: [push]
        outputs: {y: angle}
        defaults: {gravity: 9.81}
        tables: {drag: {breakpoints: [-1, 1], values: [-2, 2]}}
        definitions:
          weight: gravity*sin(angle)
          net: push - weight
        dynamics: {angle: rate, rate: net - drag(rate)}
      trim: {solve: {hold: 1}, steady: [rate], inputs: {push: hold}}
      initial-state: {angle: pi/6}
      reference: {y: pi/6}
      controller: {funnels: [radius: 1, radius: 1]}
      """;

  private static final String LINEAR =
      JOB.replace(
          "{funnels: [radius: 1, radius: 1]}",
          "{law: linear, funnels: [radius: 1], measures: [angle, rate], %s}");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      gravity*sin(angle) | gravty*sin(angle) | :9: model.definitions.weight | Did you mean 'gravity'?
      gravity*sin(angle) | net*sin(angle) | :9: | cycle: weight → net → weight
      gravity*sin(angle) | weight + 1 | :9: | cycle: weight → weight
      gravity*sin(angle) | log(rate - 1) | :9: | is NaN at the trim's guesses, with rate = 0
      push - weight | push^2 + weight | :12: trim | no trim
      push - weight | 1 - weight | :12: trim | the unknown 'hold' changes no
      steady: [rate] | steady: [angle, rate] | :12: trim.steady | 2 states, but 'solve' has 1
      angle: rate, | "" | :11: model.dynamics | 'angle' is missing
      {y: angle} | {y: net} | :5: model.outputs.y | depends on 'push'
      {y: angle} | [angle] | :5: model.outputs | each output with its formula
      angle: rate, | angle: rate + 0.1*t, | :5: model.outputs.y | a signal of time reaches derivative 1
      angle: rate, | angle: rate + push, | :15: controller.funnels | relative degree is 1
      duration: 5 | "{duration: 5, disturbance: {angle: 1}}" | :1: disturbance.angle | sooner than the inputs
      duration: 5 | "{duration: 5, parameters: {Gravity: 1}}" | :1: parameters.Gravity | default 'gravity' stays in force
      drag(rate) | drg(rate) | :11: | unknown function 'drg'
      [-1, 1] | [1, -1] | :7: model.tables.drag.breakpoints | must rise
      [-2, 2] | [1, 2, 3] | :7: model.tables.drag.values | 3 values for 2 breakpoints
      {drag: | {tan: | :7: | built-in function
      {funnels: | {weight: normal-form, funnels: | :15: | a model of matrices
      {funnels: | {commands: {}, funnels: | :15: | belongs to 'law: formulas'
      {funnels: | {law: formulas, commands: {}, funnels: | :15: | one funnel, not 2
      {funnels: [radius: 1, | {law: formulas, commands: {push: weight}, funnels: [ | :15: | belongs to the model
      {funnels: [radius: 1, | {law: formulas, commands: {}, states: {rate: 1}, funnels: [ | :15: | already read
      {funnels: [radius: 1, | {law: linear, measures: [rate], D: [[1, 2]], funnels: [ | :15: | one for each measure (rate)
      {funnels: [radius: 1, | {law: linear, measures: [rate], D: [[hold]], funnels: [ | :15: | only numbers
      {funnels: [radius: 1, | {law: linear, measures: [rate], funnels: [ | :15: | static gain 'D'
      """)
  void aMistakeNamesItsLineAndItsCause(
      String old, String replacement, String position, String cause) {
    String yaml = JOB.replace(old, replacement.replaceFirst("^\\{(duration: 5), (.*)}$", "$2\n$1"));

    assertThatThrownBy(() -> JobReader.parse(yaml))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("job.yaml" + position, cause);
  }

  @Test
  void theJobReplacesADefault() {
    assertThat(JobReader.parse(JOB).loop().nominal("hold")).isCloseTo(9.81 / 2, within(1e-12));
    assertThat(
            JobReader.parse(JOB + "parameters: {gravity: {uniform: [1, 3]}}")
                .loop()
                .nominal("hold"))
        .isCloseTo(1, within(1e-12));
    assertThat(JobReader.parse(JOB + "signals: {gravity: 4 + t}").loop().nominal("hold"))
        .isCloseTo(2, within(1e-12));
  }

  @Test
  void aNewerFunctionMayStillBeAName() {
    assertThat(
            JobReader.parse(
                    JOB.replace("gravity*sin(angle)", "atan*atan(1)").replace("gravity", "atan"))
                .loop()
                .nominal("hold"))
        .isCloseTo(9.81 * Math.PI / 4, within(1e-12));
  }

  @Test
  void aTableComesFromAFileAsAMatrixDoes() throws IOException {
    Files.writeString(folder.resolve("drag.csv"), "# rate,drag\n-1,-2\n1,2\n");

    Job job =
        read(
            JOB.replace("[-1, 1]", "{file: drag.csv, columns: 1}")
                .replace("[-2, 2]", "{file: drag.csv, columns: 2}"));

    assertThat(job).isEqualTo(JobReader.parse(JOB));
  }

  @Test
  void aLawComesFromItsMatFile() throws IOException {
    saveLaw(0);

    assertThat(read(LINEAR.formatted("file: law.mat")))
        .isEqualTo(
            JobReader.parse(LINEAR.formatted("A: [[0.5]], B: [[1, 2]], C: [[3]], D: '[4 5]'")));
    assertThatThrownBy(() -> read(LINEAR.formatted("A: law.mat, B: law.mat, C: law.mat")))
        .hasMessageContaining("stands beside C");
  }

  @Test
  void aDiscreteLawNeedsAComputerOfItsPeriod() throws IOException {
    saveLaw(0.02);
    String yaml = LINEAR.formatted("file: law.mat");

    Job job = read(yaml + "computer: {period: 0.02}");

    assertThat(((Law.Linear) job.loop().controller().law()).isDiscrete()).isTrue();
    assertThat(JobReader.parseStored(JobWriter.toYaml(job))).isEqualTo(job);
    assertThatThrownBy(() -> read(yaml)).hasMessageContainingAll("'Ts' in", "has no computer");
    assertThatThrownBy(() -> read(yaml + "computer: {period: 0.01}"))
        .hasMessageContaining("period is 0.01 s");
    assertThatThrownBy(() -> read(LINEAR.formatted("file: law.mat, Ts: 0")))
        .hasMessageContaining("Only one can be right");
  }

  @Test
  void aSampleTimeThatIsLeftOpenMustBeStated() throws IOException {
    saveLaw(-1);

    assertThatThrownBy(() -> read(LINEAR.formatted("file: law.mat") + "computer: {period: 0.02}"))
        .hasMessageContaining("Add 'Ts'");
    assertThat(
            ((Law.Linear)
                    read(LINEAR.formatted("file: law.mat, Ts: 0.02") + "computer: {period: 0.02}")
                        .loop()
                        .controller()
                        .law())
                .isDiscrete())
        .isTrue();
  }

  private Job read(String yaml) throws IOException {
    return JobReader.read(Files.writeString(folder.resolve("job.yaml"), yaml));
  }

  private void saveLaw(double sampleTime) throws IOException {
    MatFile file =
        Mat5.newMatFile()
            .addArray("A", row(0.5))
            .addArray("B", row(1, 2))
            .addArray("C", row(3))
            .addArray("D", row(4, 5))
            .addArray("Ts", row(sampleTime));
    Mat5.writeToFile(file, folder.resolve("law.mat").toFile());
  }

  private static Matrix row(double... entries) {
    Matrix row = Mat5.newMatrix(1, entries.length);
    IntStream.range(0, entries.length).forEach(i -> row.setDouble(i, entries[i]));
    return row;
  }
}
