package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.reference.ReferenceSimulator;
import org.faultfunnel.result.History;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.RunResult;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of a flight loop against formulas, in the kernel and in the reference simulator. */
class FlightClosedFormsTest {
  /** ẋ = δ, in a funnel so wide that the gain is 1. */
  private static final String INTEGRATOR =
      """
      reference: {y: 0}
      controller: {funnels: [radius: 1e6]}
      """;

  private static final String CONTINUOUS = "";
  private static final String SAMPLED = "computer: {period: 0.05, delay: 0.02}";

  /** It moves at its limit until the rest of the way is 0.9·0.1, and then decays. */
  @ParameterizedTest
  @ValueSource(strings = {CONTINUOUS, SAMPLED})
  void aServoStepsOnItsRateLimit(String computer) {
    double released = (0.5 - 0.09) / 0.9;
    double rest = 0.09 * Math.exp(-(0.6 - released) / 0.1);
    double area = 0.45 * released * released + 0.5 * (0.6 - released) - 0.1 * (0.09 - rest);

    for (RunResult run :
        both(
            INTEGRATOR
                + """
        duration: 0.6
        servos: [{actuator: drive, lag: 0.1, rate-limit: 0.9}]
        faults: [{actuator: drive, type: stuck, time: -5, position: 0.5}]
        """
                + computer)) {
      assertThat(run.ratePeaks()[0]).isCloseTo(0.9, within(1e-9));
      assertThat(run.inputPeaks()[0]).isCloseTo(0.5 - rest, within(5e-4));
      assertThat(run.finalState()[0]).isCloseTo(area, within(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {CONTINUOUS, SAMPLED})
  void aSecondOrderServoOvershootsByItsDamping(String computer) {
    double damped = Math.sqrt(1 - 0.3 * 0.3);

    for (RunResult run :
        both(
            INTEGRATOR
                + """
        duration: 1
        servos: [{actuator: drive, frequency: 25, damping: 0.3}]
        faults: [{actuator: drive, type: stuck, time: -5, position: 1}]
        """
                + computer)) {
      assertThat(run.inputPeaks()[0])
          .isCloseTo(1 + Math.exp(-Math.PI * 0.3 / damped), withinPercentage(0.2));
      assertThat(run.ratePeaks()[0])
          .isCloseTo(25 * Math.exp(-0.3 * Math.acos(0.3) / damped), withinPercentage(0.2));
    }
  }

  /** It runs at half of 0.4 until the lock, and so stays at 0.17. */
  @ParameterizedTest
  @ValueSource(strings = {CONTINUOUS, SAMPLED})
  void aSlowedSurfaceJamsInMidTravel(String computer) {
    for (RunResult run :
        both(
            INTEGRATOR
                + """
        duration: 2
        servos: [{actuator: drive, lag: 0.1, rate-limit: 0.4}]
        faults:
          - {actuator: drive, type: stuck, time: -5, position: 1}
          - {actuator: drive, type: slowdown, time: -50, remaining: 0.5}
          - {actuator: drive, type: lock, time: 0.85}
        """
                + computer)) {
      assertThat(run.ratePeaks()[0]).isCloseTo(0.2, within(1e-9));
      assertThat(run.inputPeaks()[0]).isCloseTo(0.17, within(1e-6));
      assertThat(run.finalState()[0]).isCloseTo(0.17 * (0.85 / 2 + 1.15), within(1e-5));
    }
  }

  /** Its zeros fall on the start, the middle and the end of every period. */
  @Test
  void aVibrationAtTheTickRateIsSeen() {
    for (RunResult run :
        both(
            INTEGRATOR
                + """
                duration: 1
                computer: {period: 0.02}
                monitors: {vibration: 3*sin(2*pi*50*t)}
                """)) {
      assertThat(run.monitored().greatest()[0]).isCloseTo(3, within(0.03));
      assertThat(run.monitored().rms()[0]).isCloseTo(3 / Math.sqrt(2), within(0.03));
    }
  }

  @ParameterizedTest
  @CsvSource({"sqrt(x), 0", "1/x, 0", "sqrt(0.5 + x), 0.5"})
  void aMonitorThatLeavesItsDomainIsNamed(String monitor, double time) {
    Loop loop =
        Runs.firstOrder(
            "0",
            INTEGRATOR
                + """
                duration: 1
                faults: [{actuator: drive, type: stuck, time: -5, position: -1}]
                monitors: {odd: %s}
                """
                    .formatted(monitor));

    String reason = Runs.one(Kernel.scalar(loop), Runs.draw(loop, 1).get(0)).reason();

    assertThat(reason).contains("the monitor 'odd' had no finite value");
    assertThat(Double.parseDouble(reason.replaceAll(".*t = | s", "")))
        .isCloseTo(time, within(1e-4));
  }

  /** With both rotors lost at 1 s, climb′ = −0.2 climb − 9.8. */
  @Test
  void aHoveringCraftFallsWhenItLosesItsTrim() throws IOException {
    String job = Files.readString(Path.of("src/test/resources/job/flight/rotor-loss-is-trim.yaml"));
    String trimmed = job.replace("C: [[1]]", "C: [[1]], input-trim: {left: 4.9, right: 4.9}");

    for (RunResult run : both(JobReader.parse(trimmed).loop())) {
      assertThat(run.outcome()).isEqualTo(Outcome.VIOLATED);
      // The loss takes about 0.1 s, in which the controller still helps a little.
      assertThat(run.finalState()[0]).isCloseTo(-49 * (1 - Math.exp(-0.8)), withinPercentage(0.5));
    }
  }

  /** A servo of 0.01 ms takes implicit steps, and the others explicit ones. */
  @ParameterizedTest
  @CsvSource({"0, 0, 0.08", "1, 0, 0.08", "2, 0.3, 0.08", "7, 0.9, 0.002", "1, 0.5, 0.00001"})
  void aSampledLinearLoopFollowsItsMatrixExponentials(int wholePeriods, double part, double lag) {
    double period = 0.05;
    // The unknowns are x, the servo's position, the sensor's lagged x, and the held command.
    RealMatrix rates =
        MatrixUtils.createRealMatrix(
            new double[][] {
              {0.4, 1, 0, 0}, {0, -1 / lag, 0, 1 / lag}, {10, 0, -10, 0}, {0, 0, 0, 0}
            });
    RealMatrix untilArrival = MatrixUtils.matrixExponential(rates.scalarMultiply(part * period));
    RealMatrix untilTick = MatrixUtils.matrixExponential(rates.scalarMultiply((1 - part) * period));
    double[] exact = {1, 0, 1, 0};
    double[] commands = new double[40];
    for (int tick = 0; tick < commands.length; tick++) {
      commands[tick] = -2 * (exact[2] + 0.1);
      exact = untilArrival.operate(exact);
      exact[3] = tick < wholePeriods ? 0 : commands[tick - wholePeriods];
      exact = untilTick.operate(exact);
    }
    Loop loop =
        Runs.firstOrder(
            "0.4",
            """
        duration: 2
        initial-state: {x: 1}
        reference: {y: 0}
        controller: {weight: pseudoinverse, weight-scale: 2, funnels: [radius: 1e6]}
        servos: [{actuator: drive, lag: %s}]
        sensors: [{state: x, lag: 0.1, bias: 0.1}]
        computer: {period: 0.05, delay: %s}
        """
                .formatted(lag, (wholePeriods + part) * period));
    // The reference is explicit, and too slow for the fastest servo.
    List<RunResult> runs =
        lag < 1e-3 ? List.of(Runs.one(Kernel.scalar(loop), Runs.scenario())) : both(loop);

    assertThat(Kernel.scalar(loop).isExplicit()).isEqualTo(lag > 1e-3);
    for (RunResult run : runs) {
      assertThat(run.finalState()[0]).isCloseTo(exact[0], within(1e-4));
      assertThat(run.commandPeaks()[0])
          .isCloseTo(Arrays.stream(commands).map(Math::abs).max().orElseThrow(), within(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {CONTINUOUS, SAMPLED})
  void aMonitorGivesTheExtremesAndRootMeanSquareOfItsFormula(String computer) {
    for (RunResult run :
        both(
            INTEGRATOR
                + """
        duration: 4
        signals: {wave: 3*sin(pi*t)}
        monitors: {shifted: wave - 5}
        """
                + computer)) {
      assertThat(run.monitored().least()[0]).isCloseTo(-8, within(0.01));
      assertThat(run.monitored().greatest()[0]).isCloseTo(-2, within(0.01));
      assertThat(run.monitored().rms()[0]).isCloseTo(Math.sqrt(25 + 4.5), within(0.01));
    }
  }

  /**
   * After one time constant, Dryden's correlation is 1/e along the flight path and 1/(2e) across
   * it. Each bound is four standard errors.
   */
  @ParameterizedTest
  @CsvSource({"longitudinal, 1", "lateral, 0.5", "vertical, 0.5"})
  void turbulenceIsStationaryWithDrydensCorrelation(String axis, double timesE) {
    int runs = 4000;
    Loop loop =
        Runs.firstOrder(
            "0",
            INTEGRATOR
                + """
        duration: 2
        turbulence: {wind: {axis: %s, sigma: 3, length: 500, airspeed: 250}}
        """
                    .formatted(axis));
    Kernel kernel = Kernel.scalar(loop);
    double first = 0;
    double last = 0;
    double product = 0;
    for (Scenario scenario : Runs.draw(loop, runs)) {
      List<History.Sample> samples = kernel.history(scenario).samples();
      double start = samples.get(0).flight().turbulence()[0] / 3;
      double end = samples.get(samples.size() - 1).flight().turbulence()[0] / 3;
      first += start * start / runs;
      last += end * end / runs;
      product += start * end / runs;
    }

    assertThat(first).isCloseTo(1, within(4 * Math.sqrt(2.0 / runs)));
    assertThat(last).isCloseTo(1, within(4 * Math.sqrt(2.0 / runs)));
    assertThat(product)
        .isCloseTo(
            timesE / Math.E, within(4 * Math.sqrt((1 + Math.pow(timesE / Math.E, 2)) / runs)));
  }

  private static List<RunResult> both(String keys) {
    return both(Runs.firstOrder("0", keys));
  }

  private static List<RunResult> both(Loop loop) {
    Scenario scenario = Runs.draw(loop, 1).get(0);
    return List.of(
        Runs.one(Kernel.scalar(loop), scenario), new ReferenceSimulator(loop).simulate(scenario));
  }
}
