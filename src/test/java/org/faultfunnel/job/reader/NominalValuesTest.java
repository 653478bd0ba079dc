package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.faultfunnel.job.reader.EditedJobs.firstRun;
import static org.faultfunnel.job.reader.EditedJobs.input;
import static org.faultfunnel.job.reader.EditedJobs.set;
import static org.faultfunnel.job.reader.EditedJobs.study;

import java.io.IOException;
import java.nio.file.Path;
import org.faultfunnel.job.check.JobWarnings;
import org.faultfunnel.job.writer.JobWriter;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.job.Study;
import org.faultfunnel.theory.linear.WeightMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NominalValuesTest {
  private static final String POWER = "power: {uniform: [0.2, 1.2], nominal: 1}";

  @TempDir Path folder;

  private static double weight(Job job) {
    return WeightMatrix.of(job.loop()).orElseThrow()[0][0];
  }

  /** The inputs' README gives the margin. */
  @Test
  void aWeakAircraftIsFlownByTheNominalController() throws IOException {
    Job job = set(input("redesign"), "parameters.power=0.25");
    assertThat(job.loop().parameters())
        .containsExactly(new Parameter("power", new Quantity.Fixed(0.25), 1));
    assertThat(firstRun(job).margins()[0]).isCloseTo(-0.656, within(1e-3));
    assertThat(JobWriter.toYaml(job)).contains("power: {value: 0.25, nominal: 1}");
    assertThat(JobWarnings.ofNominalAnalysis(job)).singleElement().asString().contains("0.25");
  }

  /** K is the inverse of the nominal power. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          power: {uniform: [1, 3]}             | parameters.power=0.25                                | 2
          power: {uniform: [1, 3]}             | parameters.power.uniform=[4, 6]                      | 2
          power: {uniform: [1, 3]}             | parameters.power.within=[1, 2]                       | 2
          power: {uniform: [1, 3], nominal: 4} | parameters.power={normal: [9, 1]}                    | 4
          power: {uniform: [1, 3]}             | parameters.power={normal: [9, 1], nominal: 8}        | 8
          power: {uniform: [1, 3]}             | parameters={power: 7}                                | 2
          power: 2                             | parameters.power=0.25                                | 2
          power: 2                             | parameters.power={uniform: [4, 6]}                   | 2
          power: 2                             | parameters.power.nominal=4                           | 4
          power: 2                             | parameters.power.nominal=4; parameters.power=1       | 4
          power: 2                             | parameters.power=1; parameters.power.nominal=4       | 4
          power: {value: 1, nominal: 2}        | parameters.power=3                                   | 2
          a: {uniform: [1, 3]}, power: 2*a     | parameters.power=1                                   | 4
          a: {uniform: [1, 3]}, power: 2*a     | parameters.a=1                                       | 4
          a: {uniform: [1, 3]}, power: 2*a     | parameters.power=a/2                                 | 4
          a: {uniform: [1, 3]}, power: 2*a     | parameters.power.nominal=8                           | 8
          a: {uniform: [1, 3]}, power: 2*a     | parameters.a.nominal=4                               | 8
          a: 1                                 | parameters.power=0.25                                | 5
          a: 1                                 | parameters.power.nominal=4                           | 4
          a: 1                                 | model.defaults.power=0.25                            | 5
          power: 2*base                        | parameters.base=0.25                                 | 6
          """)
  void onlyNominalChangesTheDesign(String parameters, String settings, double nominal)
      throws IOException {
    String yaml =
        input("redesign")
            .replace(POWER, "{" + parameters + "}")
            .replace("model: {", "model: {defaults: {power: 5, base: 3}, ");
    assertThat(weight(set(yaml, settings.split("; ", -1)))).isCloseTo(1 / nominal, within(1e-14));
  }

  @Test
  void aDerivedParameterThatIsRewrittenIsFlownAsWritten() throws IOException {
    String yaml = input("redesign").replace(POWER, "{a: 0.5, power: 2*a}");
    assertThat(firstRun(set(yaml, "parameters.power=a/2")).margins()[0])
        .isCloseTo(-0.656, within(1e-3));
  }

  @Test
  void aStudyKeepsTheDesignOfEachCase() throws IOException {
    Study study =
        study(
            folder,
            input("redesign"),
            """
            cases: {usual: {}, strong: {set: {parameters.power.nominal: 0.5}}}
            sweep: {parameters.power: [0.25, 0.75]}
            """);
    assertThat(study.cases()).map(each -> weight(each.job())).containsExactly(1.0, 1.0, 2.0, 2.0);
  }

  @Test
  void aParameterOfTheWeightAloneIsItsNominalValue() throws IOException {
    String yaml =
        input("redesign")
            .replace(POWER, POWER + "\n  k: 1\n  twice: 2*k")
            .replace("pseudoinverse", "[[twice]]");
    assertThat(study(folder, yaml, "sweep: {parameters.k: [2, 3]}").cases())
        .map(each -> weight(each.job()))
        .containsExactly(4.0, 6.0);
    assertThat(JobWarnings.of(set(yaml, "parameters.k=2"))).isEmpty();
    assertThat(JobWarnings.of(set(yaml, "parameters.k={uniform: [2, 3]}"))).hasSize(1);
    assertThat(JobWarnings.of(set(input("frozen-weight"), "parameters.speed=50"))).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          servos=[{actuator: u, lag: power}]; parameters.power=-1          | when power = -1
          controller.funnels[1].radius=power; parameters.power=-1          | when power = -1
          initial-state.x=0.1/power; parameters.power=0                    | must be finite
          parameters.power={value: 1, uniform: [1, 2]}                     | unknown key 'uniform'
          parameters.power.nominal=2; parameters.power.nominal=3           | would undo
          parameters.pwer.nominal=2                                        | Did you mean 'power'?
          """)
  void aFixedValueIsCheckedAsWell(String settings, String message) {
    assertThatThrownBy(() -> set(input("redesign"), settings.split("; ", -1)))
        .hasMessageContaining(message);
  }
}
