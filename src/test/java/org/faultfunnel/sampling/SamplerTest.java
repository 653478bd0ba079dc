package org.faultfunnel.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The seeds are fixed, and each statistical bound is one that chance passes 999 times in 1000. */
class SamplerTest {
  private static final int RUNS = 20_000;
  private static final String UNIT = "{uniform: [0, 1]}";
  private static final String LOSS =
      "{actuator: drive, type: loss, probability: 0.3, time: " + UNIT + "}";
  private static final String BIAS =
      "{actuator: drive, type: bias, probability: 0.5, time: %s, offset: %s}".formatted(UNIT, UNIT);

  /** Each distribution with its distribution function in closed form. */
  static Stream<Arguments> laws() {
    return Stream.of(
        law("uniform: [-2, 6]", x -> (x + 2) / 8),
        law("log-uniform: [0.01, 100]", x -> (Math.log10(x) + 2) / 4),
        law("normal: [3, 2]", x -> normal((x - 3) / 2)),
        law("log-normal: [1, 0.5]", x -> normal((Math.log(x) - 1) / 0.5)),
        law("triangular: [0, 1, 4]", x -> x < 1 ? x * x / 4 : 1 - (4 - x) * (4 - x) / 12),
        law("exponential: 4", x -> 1 - Math.exp(-x / 4)),
        law("weibull: [2, 3]", x -> 1 - Math.exp(-x * x / 9)),
        law("beta: [2, 3]", x -> x * x * (6 - 8 * x + 3 * x * x)),
        law("normal: [0, 1], within: [-1, 0]", x -> (normal(x) - normal(-1)) / (0.5 - normal(-1))),
        law("normal: [0, 1], within: [12, 99]", x -> 1 - normal(-x) / normal(-12)),
        law("exponential: 1, within: [100, 200]", x -> 1 - Math.exp(100 - x)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("laws")
  void drawsPassKolmogorovsTest(String distribution, DoubleUnaryOperator below) {
    assertUniform(
        Arrays.stream(draws(loop("mass: " + distribution), 1, "mass")).map(below).toArray());
  }

  @Test
  void aChoiceDrawsItsValuesEquallyOften() {
    double[] draws = draws(loop("mass: {choice: [1, 2, 3, 4]}"), 1, "mass");
    for (int value : new int[] {1, 2, 3, 4}) {
      assertFrequency(Arrays.stream(draws).filter(draw -> draw == value).count(), 0.25);
    }
  }

  @Test
  void faultsOccurIndependentlyWithTheirProbabilities() {
    Loop loop = loop("", LOSS, BIAS);
    double[] loss = draws(loop, 1, "drive_loss_time");
    double[] bias = draws(loop, 1, "drive_bias_time");
    assertFrequency(occurred(loss).length, 0.3);
    assertFrequency(occurred(bias).length, 0.5);
    assertFrequency(
        IntStream.range(0, RUNS).filter(run -> !Double.isNaN(loss[run] + bias[run])).count(), 0.15);
  }

  @Test
  void fieldsAreIndependentOfOccurrenceAndOfEachOther() {
    Loop loop = loop("", BIAS);
    double[] times = occurred(draws(loop, 1, "drive_bias_time"));
    double[] offsets = occurred(draws(loop, 1, "drive_bias_offset"));
    assertUniform(times);
    assertUniform(offsets);
    assertIndependent(times, offsets);
  }

  @Test
  void neighbouringRunsAndSeedsAreIndependent() {
    Loop loop = loop("mass: " + UNIT);
    double[] draws = draws(loop, 1, "mass");
    assertIndependent(Arrays.copyOf(draws, RUNS - 1), Arrays.copyOfRange(draws, 1, RUNS));
    assertIndependent(draws, draws(loop, 2, "mass"));
  }

  @Test
  void anAbsentFaultHasNoValueAndAPresentOneHasAll() {
    Loop loop = loop("", LOSS);
    double[] times = draws(loop, 1, "drive_loss_time");
    assertThat(draws(loop, 1, "drive_loss_sharpness"))
        .isEqualTo(Arrays.stream(times).map(time -> Double.isNaN(time) ? time : 20).toArray());
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1, " + RUNS})
  void impossibleAndCertainFaultsAreJustThat(String probability, int count) {
    Loop loop = loop("", LOSS.replace("0.3", probability));
    assertThat(occurred(draws(loop, 1, "drive_loss_time"))).hasSize(count);
  }

  @Test
  void addingAFaultOrAParameterLeavesTheOtherDrawsAsTheyWere() {
    Loop before = loop("mass: " + UNIT, LOSS);
    Loop after = loop("drag: " + UNIT + ", mass: " + UNIT, BIAS, LOSS);
    for (String column : List.of("mass", "drive_loss_time")) {
      assertThat(draws(after, 1, column)).isEqualTo(draws(before, 1, column));
    }
  }

  @Test
  void seedsOneAndTwoShareNoContinuousDraw() {
    Loop loop = loop("mass: " + UNIT, LOSS, BIAS);
    double[] all =
        Stream.of("mass", "drive_loss_time", "drive_bias_time", "drive_bias_offset")
            .flatMap(column -> Stream.of(draws(loop, 1, column), draws(loop, 2, column)))
            .flatMapToDouble(draws -> Arrays.stream(occurred(draws)))
            .toArray();
    assertThat(Arrays.stream(all).distinct().count())
        .isEqualTo(all.length)
        .isGreaterThan(4L * RUNS);
  }

  /** Pinned: they are part of the format. Worked out in Python from the recipe in Sampler. */
  @Test
  void theRandomNumbersNeverChange() {
    assertThat(RandomStream.of(1, "mass").uniform(0)).isEqualTo(0.322262793256069);
    assertThat(RandomStream.of(1, "mass").uniform(1)).isEqualTo(0.7753286408030172);
    assertThat(RandomStream.of(2, "mass").uniform(0)).isEqualTo(0.9636442803674629);
    assertThat(RandomStream.of(-7, "größe").uniform((1L << 40) + 3)).isEqualTo(0.9015123285795873);
    double[] times = draws(loop("", LOSS), 1, "drive_loss_time");
    assertThat(IntStream.range(0, 20).filter(run -> !Double.isNaN(times[run])))
        .containsExactly(0, 1, 2, 3, 5, 6, 10, 11, 14, 16);
  }

  /** Pinned to the last bit: they are part of the format. SciPy gives the same to 13 digits. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "uniform: [0, 1] | 0.322262793256069",
        "log-uniform: [0.01, 100] | 0.19455893173787212",
        "normal: [3, 2] | 2.077238852877162",
        "normal: [0, 1], within: [12, 99] | 12.032153228576476",
        "log-normal: [1, 0.5] | 2.1582759101319446",
        "triangular: [0, 1, 4] | 1.1481854055834604",
        "exponential: 4 | 1.5559826674038653",
        "weibull: [2, 3] | 1.871085514256015",
        "beta: [2, 3] | 0.2851791771437882",
        "choice: [5, 6, 7, 8] | 6"
      })
  void theDrawnValuesNeverChange(String distribution, double value) {
    assertThat(new Sampler(loop("mass: {" + distribution + "}"), 1).draw(0).values())
        .containsExactly(value);
  }

  private static void assertUniform(double[] draws) {
    double[] sorted = Arrays.stream(draws).sorted().toArray();
    double count = sorted.length;
    double distance = 0;
    for (int i = 0; i < sorted.length; i++) {
      distance = Math.max(distance, Math.max(sorted[i] - i / count, (i + 1) / count - sorted[i]));
    }
    assertThat(distance * Math.sqrt(count)).isLessThan(1.95);
  }

  /** Pearson's test of pairs on a 10×10 grid, which has 99 degrees of freedom. */
  private static void assertIndependent(double[] first, double[] second) {
    int[] cells = new int[100];
    for (int i = 0; i < first.length; i++) {
      cells[10 * (int) (10 * first[i]) + (int) (10 * second[i])]++;
    }
    double mean = first.length / 100.0;
    assertThat(Arrays.stream(cells).mapToDouble(n -> (n - mean) * (n - mean) / mean).sum())
        .isLessThan(148.2);
  }

  private static void assertFrequency(long count, double probability) {
    double deviation = Math.sqrt(probability * (1 - probability) / RUNS);
    assertThat((double) count / RUNS).isCloseTo(probability, within(3.29 * deviation));
  }

  private static Arguments law(String distribution, DoubleUnaryOperator below) {
    return arguments("{" + distribution + "}", below);
  }

  private static double normal(double z) {
    return Erf.erfc(-z / Math.sqrt(2)) / 2;
  }

  private static double[] occurred(double[] draws) {
    return Arrays.stream(draws).filter(draw -> !Double.isNaN(draw)).toArray();
  }

  private static double[] draws(Loop loop, long seed, String column) {
    Sampler sampler = new Sampler(loop, seed);
    int index = new ScenarioLayout(loop).index(column);
    return LongStream.range(0, RUNS)
        .mapToDouble(run -> sampler.draw(run).values()[index])
        .toArray();
  }

  private static Loop loop(String parameters, String... faults) {
    return JobReader.parse(
            """
            format: 1
            name: Draws
            duration: 1
            model: {name: Lag, states: [x], inputs: [drive], outputs: [y], A: [[-1]], B: [[1]], C: [[1]]}
            reference: {y: 0}
            controller: {funnels: [radius: 1]}
            sampling: {runs: 1}
            parameters: {%s}
            faults: [%s]
            """
                .formatted(parameters, String.join(", ", faults)))
        .loop();
  }
}
