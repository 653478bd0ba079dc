package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.job.writer.JobWriter;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.reference.ReferenceCase;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.simulation.Kernel;
import org.faultfunnel.theory.Assessment;
import org.faultfunnel.theory.Finding;
import org.faultfunnel.theory.Guarantee;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The true degrees hold by construction: each noisy plant is a clean one with noise in its zeros.
 */
class RoundOffTest {
  private static final String PITCH = "A: [[0, 1], [-2, -3]], C: [[1, 0]], B: ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [[0, 1], [-2, -3]]         | [[2e-17, 0], [1, 2]]       | [[1, 0]]       | B(1,1) = 2.0e-17 (row theta, column left)
      [[0, 1], [-2, -3]]         | [[0, cos(pi/2)], [1, 2]]   | [[1, 0]]       | B(1,2) = cos(pi/2)
      [[0, 1], [-2, -3]]         | [[0, 0], [1, 2]]           | [[1, -3e-16]]  | C(1,2) = -3.0e-16 (row theta, column q)
      [[0, 1], [0, 0]]           | [[1e-14, 1e-15], [1, 2]]   | [[1, 0]]       | B(1,1) = 1.0e-14 (row theta, column left), B(1,2)
      [[0, 1], [-2, -3]]         | [[2e-26, 0], [1e-9, 2e-9]] | [[1e6, 0]]     | B(1,1) = 2.0e-26
      [[0, 1e6], [-2e-6, -3]]    | [[2e-11, 0], [1, 2]]       | [[1e-6, 0]]    | B(1,1) = 2.0e-11
      """)
  void roundOffIsTakenAsZeroAndNamed(String a, String b, String c, String named) {
    String matrices = "A: %s, B: %s, C: %s".formatted(a, b, c);
    Job job = pitch(matrices, 2, "");

    assertThat(Assessment.of(job.loop()).relativeDegree()).isEqualTo(2);
    assertThat(warnings(job)).singleElement().asString().contains(named);
    assertThat(JobReader.parseStored(JobWriter.toYaml(job))).isEqualTo(job);
    assertThatThrownBy(() -> pitch(matrices, 1, ""))
        .hasMessageContainingAll("relative degree is 2", "round-off", named);
  }

  @Test
  void theResultsAreThoseOfTheCleanModel() {
    AssessedRun noisy = run(pitch(PITCH + "[[2e-17, 0], [1, 2]]", 2, ""));

    assertThat(noisy.guaranteed()).isTrue();
    assertThat(noisy)
        .usingRecursiveComparison()
        .withComparatorForType(Double::compare, Double.class)
        .isEqualTo(run(pitch(PITCH + "[[0, 0], [1, 2]]", 2, "")));
  }

  /** Noise in A decides only from degree 3 on. The second chain is not coupled to the first. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void noiseInEveryZeroLeavesTheDegreeOfTwoChains(int degree) {
    Random random = new Random(degree);
    int states = 2 * degree;
    double[][] a = noise(states, states, random);
    double[][] b = noise(states, 2, random);
    double[][] c = noise(2, states, random);
    for (int i = 0; i + 2 < states; i++) {
      a[i][i + 2] = 1;
      a[states - 2 + i % 2][i] = -1 - random.nextDouble();
    }
    b[states - 2][0] = b[states - 1][1] = c[0][0] = c[1][1] = 1;
    String job =
        """
        duration: 5
        model: {states: %s, inputs: [u, v], outputs: [y, z], A: %s, B: %s, C: %s}
        reference: {y: 0, z: 0}
        controller: {funnels: %%s}
        """
            .formatted(
                IntStream.range(0, states).mapToObj(i -> "x" + i).toList(),
                Arrays.deepToString(a),
                Arrays.deepToString(b),
                Arrays.deepToString(c));

    assertThat(warnings(JobReader.parse(job.formatted(funnels(degree)))))
        .singleElement()
        .asString()
        .startsWith("round-off");
    assertThatThrownBy(() -> JobReader.parse(job.formatted(funnels(1))))
        .hasMessageContaining("relative degree is " + degree);
  }

  @Test
  void anInputThatActsThroughNoiseAloneMayBeInTinyUnitsSoTheFunnelsDecide() {
    String matrices = PITCH + "[[0, 1e-17], [1, 0]]";

    assertThat(warnings(pitch(matrices, 2, "")))
        .singleElement()
        .asString()
        .contains("taken as 0", "B(1,2)");
    assertThat(warnings(pitch(matrices, 1, "weight: pseudoinverse,")))
        .anyMatch(each -> each.startsWith("the scale of Γ"));
    assertThat(run(pitch(matrices, 1, "weight: pseudoinverse,")).guaranteed()).isFalse();
  }

  @Test
  void noiseAboveRoundOffIsNamedButNeverRemoved() {
    String matrices = PITCH + "[[1e-9, 2e-9], [1, 2]]";

    assertThatThrownBy(() -> pitch(matrices, 2, ""))
        .hasMessageContainingAll("relative degree is 1", "may be noise", "B(1,1)");
    Job job = pitch(matrices, 1, "weight: pseudoinverse,");
    assertThat(warnings(job))
        .map(each -> each.split(":", -1)[0])
        .containsExactly("the scale of Γ", "the scale of the zeros");
    assertThat(run(job).guaranteed()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 10})
  void roundOffInDenseCoordinatesLeavesTheDegreeAndTheResults(int digits) {
    Job job = pitch(rotated(digits), 2, "");

    assertThat(warnings(job)).singleElement().asString().contains("last digits", "B(1,1)");
    assertThat(JobReader.parseStored(JobWriter.toYaml(job))).isEqualTo(job);
    assertThat(run(job).guaranteed()).isTrue();
    assertThat(run(job).result().margins())
        .containsExactly(
            run(pitch(PITCH + "[[0, 0], [1, 2]]", 2, "")).result().margins(), within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 10})
  void aControllerThatActsThroughSuchRoundOffIsNotGuaranteed(int digits) {
    Job job = pitch(rotated(digits), 1, "weight: pseudoinverse,");

    assertThat(warnings(job)).anyMatch(each -> each.contains("Γ looks like round-off"));
    assertThat(run(job).guaranteed()).isFalse();
  }

  @Test
  void fiveDigitsAreTooFewToCorrectAndTheRefusalSaysSo() {
    assertThatThrownBy(() -> pitch(rotated(5), 2, ""))
        .hasMessageContainingAll("relative degree is 1", "all their digits");
  }

  @Test
  void aDrawnEntryIsNoNoiseWhateverItsNominalValue() {
    assertThatThrownBy(
            () ->
                JobReader.parse(
                    "parameters: {leak: {uniform: [-1, 1], nominal: 1e-17}}\n"
                        + text(PITCH + "[[leak, 0], [1, 2]]", 2, "")))
        .hasMessageContaining("relative degree is 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-9", "1e9"})
  void anAbsurdAlphaIsOutsideTheGuaranteeButTheSameUnitsWorkWithASuitedWeight(String unit) {
    String matrices = PITCH + "[[0, 0], [%s, 2*%<s]]".formatted(unit);
    Job absurd = pitch(matrices, 2, "");
    Job suited = pitch(matrices, 2, "weight: pseudoinverse,");

    assertThat(warnings(absurd)).singleElement().asString().startsWith("the scale of α");
    assertThat(run(absurd).guaranteed()).isFalse();
    assertThat(warnings(suited)).isEmpty();
    assertThat(run(suited).guaranteed()).isTrue();
    assertThat(run(suited).result().outcome()).isEqualTo(Outcome.HELD);
  }

  @Test
  void aSmallEntryThatUnitsExplainStays() {
    // The plant with B = [[1, 2], [1, 2]], and theta in a unit that is 1e15 times larger.
    Job job =
        pitch("A: [[0, 1e-15], [-2e15, -3]], B: [[1e-15, 2e-15], [1, 2]], C: [[1e15, 0]]", 1, "");

    assertThat(warnings(job)).isEmpty();
    assertThat(run(job).result().outcome()).isEqualTo(Outcome.HELD);
  }

  @Test
  void noReferenceCaseIsTouchedOrSuspected() {
    for (ReferenceCase each : ReferenceCase.all()) {
      assertThat(warnings(each.job()))
          .as("%s", each)
          .noneMatch(warning -> warning.matches("(round-off|the scale).*"));
    }
  }

  /** The plant of degree 2 in the coordinates T x, rounded to this many digits. */
  private static String rotated(int digits) {
    SimpleMatrix change =
        new SimpleMatrix(new double[][] {{Math.sqrt(2), Math.E}, {-1 / Math.PI, Math.sqrt(3)}});
    Function<SimpleMatrix, String> text =
        matrix ->
            Arrays.deepToString(
                matrix
                    .elementOp(
                        (int row, int column, double entry) ->
                            new BigDecimal(entry, new MathContext(digits)).doubleValue())
                    .toArray2());
    return "A: %s, B: %s, C: %s"
        .formatted(
            text.apply(
                change
                    .mult(new SimpleMatrix(new double[][] {{0, 1}, {-2, -3}}))
                    .mult(change.invert())),
            text.apply(change.mult(new SimpleMatrix(new double[][] {{0, 0}, {1, 2}}))),
            text.apply(change.invert().getRow(0)));
  }

  private static double[][] noise(int rows, int columns, Random random) {
    return SimpleMatrix.random_DDRM(rows, columns, -4e-16, 4e-16, random).toArray2();
  }

  private static Job pitch(String matrices, int funnels, String controller) {
    return JobReader.parse(text(matrices, funnels, controller));
  }

  private static String text(String matrices, int funnels, String controller) {
    return """
        duration: 5
        model: {states: [theta, q], inputs: [left, right], outputs: [theta], %s}
        reference: {theta: 0.1*(1 - cos(t))}
        controller: {%s funnels: %s}
        """
        .formatted(matrices, controller, funnels(funnels));
  }

  private static List<String> funnels(int count) {
    return Collections.nCopies(count, "{radius: 0.2}");
  }

  private static List<String> warnings(Job job) {
    return Assessment.of(job.loop()).findings().stream()
        .filter(finding -> finding.verdict() == Finding.Verdict.WARNING)
        .map(finding -> finding.name() + ": " + finding.evidence())
        .toList();
  }

  private static AssessedRun run(Job job) {
    Scenario nominal = new Scenario(0, new double[0], 1);
    return new Guarantee(job.loop())
        .assess(Kernel.scalar(job.loop()).simulate(List.of(nominal).iterator()).next());
  }
}
