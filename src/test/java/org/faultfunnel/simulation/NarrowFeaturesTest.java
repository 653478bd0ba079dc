package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.sampling.Sampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Features along a state, which the long steps of a quiet loop must not pass unseen. */
class NarrowFeaturesTest {
  private static final String SAMPLED = "computer: {period: 5, delay: 0}";

  /** Each shape of z with its integral over z, in closed form. */
  private static final Map<String, Double> AREAS = new LinkedHashMap<>();

  static {
    double root = Math.sqrt(Math.PI);
    AREAS.put("spike(z)", 1.0);
    AREAS.put("ramp(z) - ramp(z - 2)", 2.0);
    AREAS.put("1 + cos(pi*sat(z, 1))", 2.0);
    AREAS.put("sin(pi*sat(z, 1))^2", 1.0);
    AREAS.put("max(0, 1 - abs(z))", 1.0);
    AREAS.put("max(0, 1 - z*z)", 4.0 / 3);
    AREAS.put("max(0, min(z, 3 - 2*z))", 0.75);
    AREAS.put("min(max(z, 0), 1) - min(max(z - 3, 0), 1)", 3.0);
    AREAS.put("(abs(z + 1) + abs(z - 1))/2 - abs(z)", 1.0);
    AREAS.put("exp(-z^2)", root);
    AREAS.put("z^2*exp(-z^2)", root / 2);
    AREAS.put("exp(-abs(z))", 2.0);
    AREAS.put("exp(-3*sqrt(abs(z)))", 4.0 / 9);
    AREAS.put("2^(-z^2)", Math.sqrt(Math.PI / Math.log(2)));
    AREAS.put("sqrt((z + 1)^2) + sqrt((z - 1)^2) - 2*sqrt(z^2)", 2.0);
    AREAS.put("exp(-z^2 - (z - 1)^2)", Math.sqrt(Math.PI / 2 / Math.E));
    AREAS.put("tanh(z) - tanh(z - 1)", 2.0);
    AREAS.put("erf(z) - erf(z - 1)", 2.0);
    AREAS.put("1/(1 + z^8)", Math.PI / 4 / Math.sin(Math.PI / 8));
    AREAS.put("1/(1 + z^2)", Math.PI);
    AREAS.put("atan(z) - atan(z - 1)", Math.PI);
  }

  static Stream<Arguments> shapes() {
    return AREAS.entrySet().stream().map(each -> Arguments.of(each.getKey(), each.getValue()));
  }

  /** The distance grows by 70 a second, so z passes a unit in 1/70 s. */
  private static Loop flight(String rate, String keys) {
    return JobReader.parse(
            """
        duration: 900
        parameters: {where: {uniform: [1000, 60000]}}
        model:
          states: [distance, area]
          inputs: [drive]
          outputs: {area: area}
          tables:
            spike: {breakpoints: [-1e5, -900, -800, -1, 0, 1, 800, 900, 1e5], values: [0, 0, 0, 0, 1, 0, 0, 0, 0]}
            ramp: {breakpoints: [0, 0.5], values: [0, 1]}
          definitions: {z: distance - where}
          dynamics: {distance: 70, area: "drive + 70*(%s)"}
        reference: {area: 0}
        sampling: {runs: 1}
        """
                    .formatted(rate)
                + (keys.contains("controller") ? "" : law("0"))
                + keys)
        .loop();
  }

  private static String law(String command) {
    return "controller: {law: formulas, funnels: [radius: 100], commands: {drive: \"%s\"}}\n"
        .formatted(command);
  }

  private static List<RunResult> fly(Loop loop) {
    return Runs.all(Kernel.scalar(loop), Runs.draw(loop, Integer.getInteger("runs", 6)));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void theDynamicsMeetIt(String shape, double area) {
    for (String computer : List.of("", SAMPLED)) {
      assertThat(fly(flight(shape, computer)))
          .allSatisfy(
              run -> {
                assertThat(run.outcome()).isEqualTo(Outcome.HELD);
                assertThat(run.finalState()[1]).isCloseTo(area, within(1e-3 * (1 + area)));
                assertThat(run.steps()).isLessThan(2000);
              });
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", SAMPLED})
  void aMonitorMeetsIt(String computer) {
    assertThat(fly(flight("0", "monitors: {bump: exp(-z^2), step: spike(z - 50)}\n" + computer)))
        .allSatisfy(
            run ->
                assertThat(run.monitored().greatest())
                    .containsExactly(new double[] {1, 1}, within(5e-3)));
  }

  @Test
  void aLawAndADisturbanceMeetIt() {
    String keys =
        law("70*max(0, 1 - abs(distance - 5000))")
            + "disturbance: {area: '70*max(0, 1 - (distance - 9000)^2)'}";

    assertThat(fly(flight("0", keys)).get(0).finalState()[1]).isCloseTo(7.0 / 3, within(3e-3));
  }

  /** Each of the 3 crests has the area 4/3·w, with the half width w = 50·√(2e-5) s. */
  @Test
  void aPulseOfTimeWithoutAMarkIsMet() {
    assertThat(fly(flight("1e5/70*max(0, sin(t/50) - 0.99999)", "")).get(0).finalState()[1])
        .isCloseTo(3 * 4.0 / 3 * 50 * Math.sqrt(2e-5), within(2e-3));
  }

  @Test
  void anArgumentThatRestsOnItsCornerCostsFewSteps() {
    RunResult run = fly(flight("abs(distance - 70*t) + max(0, area)/1e6", "")).get(0);

    assertThat(run.outcome()).isEqualTo(Outcome.HELD);
    assertThat(run.steps()).isLessThan(500);
  }

  /** The expected values of this test and the next came with their jobs, from another solver. */
  @Test
  void aWakeAlongTheDistanceUpsetsTheRoll() {
    RunResult run = Runs.first(Runs.input("stepped-over/wake.yaml").loop());

    assertThat(run.violationTime()).isCloseTo(31.371, within(2e-3));
    assertThat(run.margins()[0]).isCloseTo(-1.7387, within(1e-3));
  }

  @Test
  void everyGustAlongTheDistanceIsMet() {
    Job job = Runs.input("stepped-over/gust.yaml");
    List<Scenario> scenarios =
        LongStream.range(0, 1000)
            .mapToObj(new Sampler(job.loop(), job.sampling().seed())::draw)
            .toList();

    assertThat(Runs.all(Kernel.scalar(job.loop()), scenarios))
        .map(RunResult::outcome)
        .filteredOn(Outcome.VIOLATED::equals)
        .hasSize(829);
  }

  @Test
  void aGustTooShortToResolveLeavesItsRunUnresolved() {
    Kernel kernel = Kernel.scalar(flight("gust(5, where/1000)", ""));

    assertThat(Runs.one(kernel, Runs.scenario(1e-4)).reason()).contains("gust was too short");
    assertThat(Runs.one(kernel, Runs.scenario(1)).finalState()[1]).isCloseTo(0.035, within(1e-4));
  }

  /** The reference passes π at t = π/0.6. */
  @Test
  void aJumpOfTheOutputIsTimed() {
    assertThat(Runs.first(Runs.input("angle-wrap/job.yaml").loop()).violationTime())
        .isCloseTo(Math.PI / 0.6, within(2e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", SAMPLED})
  void theBitsDependOnTheScenarioAlone(String computer) {
    Loop loop = flight("spike(z) + exp(-z^2) + 1/(1 + z^2)", computer);
    List<Scenario> scenarios = Runs.draw(loop, 10);
    Kernel scalar = Kernel.scalar(loop);

    assertThat(Runs.all(Kernel.compile(loop), scenarios).stream().map(Runs::bits))
        .isEqualTo(scenarios.stream().map(each -> Runs.bits(Runs.one(scalar, each))).toList());
  }
}
