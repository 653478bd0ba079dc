package org.faultfunnel.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.simulation.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs that a plain explicit solver gets wrong, or never finishes. */
class HardRunsTest {
  /** x passes 2,200 m after 31 s of a quiet 900, and y integrates what it meets there. */
  private static final String PASSAGE =
      """
      duration: 900
      model:
        states: [x, y]
        inputs: [u]
        outputs: {y: y}
        tables: {spike: {breakpoints: [0, 2199, 2200, 2201, 5000], values: [0, 0, 1, 0, 0]}}
        dynamics: {x: 70, y: "u + 70*(%s)"}
      reference: {y: 0}
      controller: {law: formulas, funnels: [radius: 10], commands: {u: 0}}
      monitors: {watched: "%s"}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          spike(x)                               | 1
          spike(70*t)                            | 1
          max(0, 1 - abs(x - 2200))              | 1
          (1 + cos(pi*sat(x - 2200, 1)))/2       | 1
          exp(-(x - 2200)^2)                     | 1.7724538509
          exp(-(x - 2200)*(x - 2200))            | 1.7724538509
          (tanh(x - 2200) - tanh(x - 2201))/2    | 1
          """)
  void integratesAFeatureThatDependsOnAState(String feature, double area) {
    RunResult run = simulate(JobReader.parse(PASSAGE.formatted(feature, "y")));
    assertThat(run.reason()).isNull();
    assertThat(run.finalState()[1]).isCloseTo(area, within(1e-5));
  }

  @Test
  void seesAFeatureThatOnlyAMonitorHas() {
    RunResult run = simulate(JobReader.parse(PASSAGE.formatted("0", "spike(x)")));
    assertThat(run.monitored().greatest()[0]).isCloseTo(1, within(1e-6));
    assertThat(run.monitored().rms()[0]).isCloseTo(Math.sqrt(2.0 / 3 / 70 / 900), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "1/(x - 2200),true",
    "1/(x - 2200)^2,true",
    "log(abs(x - 2200)),true",
    "tan(x/40000),true",
    "sqrt((x - 2200)^2 - 0.01),true",
    "asin(1.0001*spike(x)),true",
    "1/((x - 2200)^2 + 0.01),false",
    "sin((x - 2200)/9000)/(x - 2200),false",
    "sqrt(abs(x - 2200)),false"
  })
  void aMonitorWithAPoleOrNoValueEndsTheRun(String monitor, boolean ends) {
    RunResult run = simulate(JobReader.parse(PASSAGE.formatted("0", monitor)));
    assertThat(ReferenceSimulator.lostMonitor(run)).as(run.reason()).isEqualTo(ends);
    assertThat(run.outcome()).isEqualTo(ends ? Outcome.UNRESOLVED : Outcome.HELD);
  }

  /** The wake's values are from an independent simulation. */
  @Test
  void findsTheWakeAndTheJumpOfAnAngle() {
    RunResult wake = simulate(input("stepped-over/wake.yaml"));
    assertThat(wake.violationTime()).isCloseTo(31.371, within(1e-3));
    assertThat(wake.margins()[0]).isCloseTo(-1.7387, within(1e-4));
    assertThat(simulate(input("angle-wrap/job.yaml")).violationTime())
        .isCloseTo(Math.PI / 2 / 0.3, within(1e-6));
  }

  /** The servo follows sin(t) all but at once, so x = 1 − cos(t), and its speed peaks at 1. */
  @ParameterizedTest
  @CsvSource({"''", "'computer: {period: 0.5}'"})
  void finishesAStiffRun(String computer) {
    Loop loop =
        JobReader.parse(
                """
                duration: 3
                model: {states: [x], inputs: [u], outputs: [x], A: [[0]], B: [[1]], C: [[1]]}
                reference: {x: 0}
                controller: {law: formulas, funnels: [radius: 4], commands: {u: sin(t)}}
                servos: [{actuator: u, lag: 1e-7}]
                """
                    + computer)
            .loop();
    RunResult run = new ReferenceSimulator(loop, 100_000).simulate(new Sampler(loop, 1).draw(0));
    double sampled = IntStream.range(0, 6).mapToDouble(k -> Math.sin(k / 2.0) / 2).sum();
    assertThat(run.reason()).isNull();
    assertThat(run.finalState()[0])
        .isCloseTo(computer.isEmpty() ? 1 - Math.cos(3) : sampled, within(1e-6));
    assertThat(run.ratePeaks()[0])
        .isCloseTo(computer.isEmpty() ? 1 : Math.sin(0.5) / 1e-7, withinPercentage(0.01));
  }

  /** x rests at 0 until the actuator locks off at 20 s, and then drifts by 1/24 a second. */
  @Test
  void goesOnAfterTheLastFaultAsTheKernelDoes() {
    Loop loop =
        JobReader.parse(
                """
                duration: 30
                observe-after-fault: 30
                model: {states: [x], inputs: [u], outputs: [x], A: [[0]], B: [[1]], C: [[1]]}
                reference: {x: 0}
                disturbance: {x: 1/24}
                controller: {law: formulas, funnels: [radius: 1], commands: {u: -1/24 - x}}
                faults: [{actuator: u, type: loss, time: 20, sharpness: 10000}]
                monitors: {drift: x}
                """)
            .loop();
    Scenario scenario = new Sampler(loop, 1).draw(0);
    RunResult reference = new ReferenceSimulator(loop).simulate(scenario);
    RunResult kernel = Kernel.scalar(loop).simulate(List.of(scenario).iterator()).next();

    assertThat(reference.violationTime()).isCloseTo(44, within(1e-5));
    assertThat(reference.finalState()[0]).isCloseTo(1.25, within(1e-6));
    assertThat(reference.monitored().rms()[0])
        .isCloseTo(Math.sqrt(1.25 * 1.25 * 30 / 3 / 50), within(1e-5));
    ResultSchema schema = ResultSchema.of(loop);
    assertThat(AccuracyContract.misses(schema, reference, kernel)).isEmpty();
    assertThat(AccuracyContract.afterViolation(schema, reference, kernel))
        .isNotEmpty()
        .allMatch(each -> each.share() <= 1);
  }

  private static Job input(String file) {
    return JobReader.read(Path.of("src/test/resources/inputs", file));
  }

  private static RunResult simulate(Job job) {
    return new ReferenceSimulator(job.loop()).simulate(new Sampler(job.loop(), 1).draw(0));
  }
}
