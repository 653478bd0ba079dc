package org.faultfunnel.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.equations.Reliability;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Law;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Weight;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.theory.linear.NoRelativeDegreeException;
import org.faultfunnel.theory.linear.NormalForm;
import org.faultfunnel.theory.linear.RelativeDegree;
import org.faultfunnel.theory.linear.WeightMatrix;
import org.junit.jupiter.api.Test;

class GuaranteeTest {
  private static final String CART =
      """
      model: {states: [x], inputs: [a, b], outputs: [y], A: [[0]], B: [[1, 1]], C: [[1]]}
      duration: 10
      reference: {y: %s}
      controller: {weight: %s, funnels: [{radius: 1}]}
      """;

  @Test
  void thePapersSimulationIsCoveredWithOneRudderAndOneAileronLeft() {
    AssessedRun run = only(reference("paper"));
    assertThat(run.alpha()).isCloseTo(0.0330869, within(1e-7));
    assertThat(run.guaranteed()).isTrue();
  }

  @Test
  void eachConditionCanEndTheGuarantee() {
    assertThat(cart("disturbance: {x: 'sin(x) + 1/(1 + x^2) + sat(a, 1)'}").guaranteed()).isTrue();
    assertThat(cart("disturbance: {x: 0.1*x}").guaranteed()).isFalse();
    assertThat(cart("disturbance: {x: 0.1*t}").guaranteed()).isFalse();
    assertThat(cart("initial-state: {x: 0.9}").guaranteed()).isTrue();
    assertThat(cart("limits: {a: 0.1}").guaranteed()).isFalse();
    assertThat(cart("faults: [{actuator: a, type: lock, time: 1}]").guaranteed()).isTrue();
    assertThat(cart("faults: [{actuator: [a, b], type: loss, time: 9}]").alpha()).isZero();
    assertThat(cart("faults: [{actuator: a, type: custom, gain: 1, adds: u/2}]").guaranteed())
        .isFalse();
    assertThat(only(Cases.loop(CART.formatted("0.1*t", "gamma-transpose"))).guaranteed()).isFalse();
    assertThat(
            cart("parameters: {far: {uniform: [2, 3], nominal: 0}}\ninitial-state: {x: far}")
                .guaranteed())
        .isFalse();
  }

  @Test
  void aBriefDropBetweenGridPointsIsFound() {
    assertThat(cart("mixing: [['1 - 0.5*gust(3.01, 0.001)', 0], [0, 1]]").alpha())
        .isCloseTo(3, within(1e-9));
    assertThat(cart("mixing: [[cos(t)^2, 0], [0, cos(t)^2]]").guaranteed()).isFalse();
    assertThat(cart("mixing: [[cos(t)^2, 0], [0, 1]]").guaranteed()).isTrue();
  }

  @Test
  void aDipMidwayBetweenGridPointsIsFound() {
    assertThat(
            Minimum.of(time -> (time - 2.5) * (time - 2.5), new double[] {0, 1, 2, 3, 4, 5})
                .value())
        .isCloseTo(0, within(1e-10));
  }

  @Test
  void alphaCanBeLeastBetweenTwoFaults() {
    // Γ L K = 2 l_a − l_b goes from 1 to 2·0.25 − 1, and then up to 2·0.25.
    AssessedRun run =
        only(
            Cases.loop(
                CART.formatted("0", "[[2], [-1]]")
                    + """
                    faults:
                      - {actuator: a, type: decay, time: 2, remaining: 0.25, sharpness: 20}
                      - {actuator: b, type: loss, time: 6}
                    """));
    assertThat(run.alpha()).isCloseTo(-1, within(1e-8));
    assertThat(run.guaranteed()).isFalse();
  }

  @Test
  void randomRunsAgreeWithThePlainNormalForm() {
    Random random = new Random(1);
    int[] verdicts = new int[2];
    for (int i = 0; i < 18; i++) {
      int degree = i < 12 ? 1 : 2;
      int outputs = 1 + i % 3;
      String weight = degree == 1 && i % 2 == 0 ? "normal-form" : "pseudoinverse";
      Loop loop =
          Cases.loop(
              Cases.model(random, degree, outputs, i % 5 == 0 ? 0 : 1, i % 4 < 2 ? 1 : 0)
                  + Cases.faults(outputs + 2)
                  + "duration: 4\nreference: {y0: 0%s%s}\ncontroller:\n  weight: %s\n  funnels:\n"
                      .formatted(outputs > 1 ? ", y1: 0" : "", outputs > 2 ? ", y2: 0" : "", weight)
                  + "    - radius: 1\n".repeat(degree));
      Guarantee guarantee = new Guarantee(loop);
      for (Scenario scenario : Cases.draw(loop, 6)) {
        boolean guaranteed = guarantee.assess(Cases.uneventful(loop, scenario)).guaranteed();
        assertThat(guaranteed)
            .as("plant %s, run %s", i, scenario.run())
            .isEqualTo(plainVerdict(loop, scenario));
        verdicts[guaranteed ? 1 : 0]++;
      }
    }
    assertThat(Arrays.stream(verdicts).min().orElseThrow()).isGreaterThan(20);
  }

  @Test
  void alphaOfADrawnPlantAgreesWithAFineGrid() {
    Loop loop = reference("b737-uncertain");
    Guarantee guarantee = new Guarantee(loop);
    Reliability reliability = new Reliability(loop, 0);
    SimpleMatrix weight = new SimpleMatrix(WeightMatrix.of(loop).orElseThrow());
    var names = loop.parameters().stream().map(parameter -> parameter.name()).toList();
    for (Scenario scenario : Cases.draw(loop, 20)) {
      double[] values = scenario.values();
      SimpleMatrix gamma =
          new SimpleMatrix(
              RelativeDegree.of(
                      loop.plant().a().evaluate(name -> values[names.indexOf(name)]),
                      loop.plant().b().evaluate(name -> values[names.indexOf(name)]),
                      loop.plant().c().evaluate(loop::nominal))
                  .gamma());
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i <= 600; i++) {
        SimpleMatrix share = new SimpleMatrix(reliability.at(values, i * 0.05)[0]);
        least = Math.min(least, alpha(gamma.mult(share).mult(weight)));
      }
      assertThat(guarantee.assess(Cases.uneventful(loop, scenario)).alpha())
          .isBetween(least - 1e-4, least + 1e-6);
    }
  }

  private static boolean plainVerdict(Loop loop, Scenario scenario) {
    double[][] a = loop.plant().a().evaluate(loop::nominal);
    double[][] b = loop.plant().b().evaluate(loop::nominal);
    double[][] c = loop.plant().c().evaluate(loop::nominal);
    RelativeDegree degree = RelativeDegree.of(a, b, c);
    Reliability reliability = new Reliability(loop, degree.degree());
    int rank = -1;
    for (int i = 16; i >= 0; i--) {
      double[][][] derivatives = reliability.at(scenario.values(), i / 4.0);
      for (int j = 0; j < b[0].length; j++) {
        for (int k = degree.degree(); k >= 0 && derivatives[0][j][j] < 1e-6; k--) {
          derivatives[k][j][j] = 0;
        }
      }
      NormalForm form;
      try {
        form = NormalForm.of(a, b, c, degree.degree(), derivatives);
      } catch (NoRelativeDegreeException lostRank) {
        return false;
      }
      SimpleMatrix weight =
          new SimpleMatrix(
              ((Law.OfFunnels) loop.controller().law()).weight() == Weight.Rule.NORMAL_FORM
                  ? form.weight()
                  : WeightMatrix.of(loop).orElseThrow());
      SimpleMatrix gain = new SimpleMatrix(degree.gamma()).mult(new SimpleMatrix(derivatives[0]));
      boolean fails = i == 16 ? form.zeroDynamics().get(0).real() >= 0 : form.inputRank() != rank;
      if (fails
          || alpha(gain.mult(weight)) < 1e-12
          || new SimpleMatrix(form.bHat())
                  .rows(degree.degree() * c.length, a.length)
                  .mult(weight)
                  .normF()
              > 1e-8) {
        return false;
      }
      rank = form.inputRank();
    }
    return true;
  }

  private static double alpha(SimpleMatrix gain) {
    return gain.plus(gain.transpose()).eig().getEigenvalues().stream()
        .mapToDouble(value -> value.real)
        .min()
        .orElseThrow();
  }

  private static Loop reference(String name) {
    return JobReader.read(Path.of("src/test/resources/reference", name, "job.yaml")).loop();
  }

  private static AssessedRun cart(String keys) {
    return only(Cases.loop(CART.formatted("sin(t)", "gamma-transpose") + keys));
  }

  private static AssessedRun only(Loop loop) {
    return Cases.simulate(loop, Cases.draw(loop, 1)).get(0);
  }
}
