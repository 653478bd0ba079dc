package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.faultfunnel.job.reader.FileModels.NAMES;
import static org.faultfunnel.job.reader.FileModels.a;
import static org.faultfunnel.job.reader.FileModels.assertIsCart;
import static org.faultfunnel.job.reader.FileModels.assertRefused;
import static org.faultfunnel.job.reader.FileModels.bothForms;
import static org.faultfunnel.job.reader.FileModels.job;
import static org.faultfunnel.job.reader.FileModels.numbers;
import static org.faultfunnel.job.reader.FileModels.withA;

import org.faultfunnel.job.writer.JobWriter;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.theory.linear.RelativeDegree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What stands beside a matrix is honoured or refused, however the matrices are named. */
class SiblingCheckTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          samples/disc.mat | sys         | 'sys.Ts' in samples/disc.mat holds 0.02 | d2c
          samples/desc.mat | sys         | 'sys.E' in samples/desc.mat may be      | add 'E: {file: samples/desc.mat, variable: "sys.E"}'
          workspace.mat    | ``          | 'dt' in workspace.mat holds 0.01        | ignore: [dt]
          workspace.mat    | bare        | 'dt' in workspace.mat                   | discrete time
          discrete.npz     | ``          | 'dt' in discrete.npz holds 1            | discrete time
          beside.mat       | trim(1)     | 'trim(1).Ts'                            | discrete time
          beside.mat       | unspecified | holds -1                                | discrete time
          beside.mat       | spelt       | spelt.sample_time                       | discrete time
          beside.mat       | text        | holds '0.1'                             | discrete time
          beside.mat       | late        | late.InputDelay                         | pade
          beside.mat       | late_output | late_output.OutputDelay                 | pade
          beside.mat       | late_io     | late_io.ioDelay                         | pade
          beside.mat       | late_nested | holds 0.4                               | pade
          beside.mat       | slow        | holds 'minutes'                         | chgTimeUnit
          beside.mat       | untrimmed   | holds 0.5                               | trim point
          beside.mat       | direct      | direct.D                                | D must be zero
          beside.mat       | mass        | mass.M                                  | ignore: [M]
          settings.mat     | unit        | unit.Ts_s                               | ignore: [Ts_s]
          settings.mat     | rate        | rate.sample_rate_hz                     | discrete time
          settings.mat     | sibling     | sibling.info.Ts                         | ignore: [Ts]
          settings.mat     | deep        | deep.info.rig(2).delay_ms               | pade
          settings.mat     | td          | td.Td                                   | ignore: [Td]
          settings.mat     | tau         | tau.tau_d                               | pade
          settings.mat     | radians     | 'left' would get the numbers of 'right  | in that order
          none.npz         | ``          | cannot be read without unpickling       | ignore: [dt]
          objects.mat      | discrete    | discrete.Ts                             | d2c
          objects.mat      | late_input  | late_input.InputDelay                   | pade
          objects.mat      | late_output | late_output.OutputDelay                 | pade
          objects.mat      | late_inside | InternalDelay                           | pade
          objects.mat      | slow        | slow.TimeUnit                           | chgTimeUnit
          """)
  void isRefusedByName(String file, String variable, String cause, String remedy) {
    for (String model : bothForms(file, variable, "")) {
      assertRefused(model, cause, remedy);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          beside.mat       | continuous | ``
          beside.mat       | gust       | ``
          beside.mat       | trim(2)    | ``
          workspace.mat    | stated     | ``
          workspace.mat    | ``         | , ignore: [dt]
          beside.mat       | mass       | , ignore: mass.M
          beside.mat       | late       | , ignore: [InputDelay]
          settings.mat     | pair       | ``
          settings.mat     | sibling    | , ignore: [Ts]
          settings.mat     | sibling    | , ignore: [info]
          none.npz         | ``         | , ignore: [dt]
          octave-named.mat | cart       | ``
          """)
  void isHarmlessOrDeclaredUnrelated(String file, String variable, String more) {
    for (String model : bothForms(file, variable, more)) {
      assertIsCart(model);
    }
  }

  @Test
  void followsTheMatrixsNameAndIndex() {
    assertRefused(withA("lateral.mat", "A_lat"), "'Ts_lat'");
    assertRefused(withA("conditions.mat", "descriptors.A3(:,:,1)"), "'descriptors.E3(:,:,1)'");
    String model =
        "{" + NAMES + ", file: v5.mat, C: {file: conditions.mat, variable: 'C3(:,:,%s)'}}";
    assertIsCart(model.formatted(1));
    assertRefused(model.formatted(2), "'D3(:,:,2)' in conditions.mat is 0.5");
  }

  @Test
  void eachConditionHasItsOwnSampleTime() {
    assertIsCart(withA("mixed.mat", "A(:,:,1)"));
    assertRefused(withA("mixed.mat", "A(:,:,end)"), "holds 0.02");
    assertIsCart(withA("mixed.npz", "A[-1]"));
    assertRefused(withA("mixed.npz", "A[0]"), "holds 0.02");
  }

  @Test
  void aSeparateMatrixMustStateItsOrderIfNamesReorderTheFile() {
    String model = "{" + NAMES + ", file: beside.mat, variable: swapped, B: %s}";
    assertRefused(model.formatted("swapped-b.npy"), "'B: {file: swapped-b.npy, rows: [2, 1]}'");
    assertIsCart(model.formatted("{file: swapped-b.npy, rows: [2, 1]}"));
    assertIsCart(model.formatted("{file: v5.mat, rows: '1:2'}"));
    assertIsCart(model.formatted("cart.npz"));
  }

  @Test
  void aStatedEDividesGamma() {
    for (String model :
        bothForms("samples/desc.mat", "sys", ", E: {file: samples/desc.mat, variable: sys.E}")) {
      Plant plant = job(model).loop().plant();
      assertThat(
              RelativeDegree.of(numbers(plant.a()), numbers(plant.b()), numbers(plant.c())).gamma())
          .isEqualTo(new double[][] {{0.25, 0.5}});
      assertThat(numbers(plant.a())).isEqualTo(new double[][] {{0, 1}, {-0.5, -0.75}});
    }
  }

  @Test
  void theEOfAnSsObjectIsHonouredIfAAndBAreBothItsOwn() {
    for (String model : bothForms("objects.mat", "descriptor", "")) {
      Plant plant = job(model).loop().plant();
      for (int row = 0; row < 2; row++) {
        assertThat(numbers(plant.a())[row]).containsExactly(FileModels.A[row], within(1e-15));
        assertThat(numbers(plant.b())[row]).containsExactly(FileModels.B[row], within(1e-15));
      }
    }
    assertRefused(withA("objects.mat", "descriptor.A"), "'descriptor.E' in objects.mat may be");
  }

  @Test
  void eKeepsParametersAndIsStoredSolved() {
    String model =
        "{" + NAMES + ", A: [[0, 1], [-k, -3]], B: [[0, 0], [1, 2]], C: [[1, 0]], E: %s}";
    Job job = job(model.formatted("[[1, 0], [2, 4]]"));
    assertThat(numbers(job.loop().plant().a())).isEqualTo(new double[][] {{0, 1}, {-0.5, -1.25}});
    assertThat(JobReader.parseStored(JobWriter.toYaml(job))).isEqualTo(job);
    assertThat(a(model.formatted("[[1, 0], [0, 2^-40]]"))[1]).containsExactly(-0x1p41, -0x3p40);
    assertRefused(model.formatted("[[1, 0], [0, 0]]"), "model.E", "singular");
    assertRefused(model.formatted("[[0.1, 0.3], [0.7, 2.1]]"), "singular");
    assertRefused(model.formatted("[[1, 0], [0, k]]"), "only numbers");
  }
}
