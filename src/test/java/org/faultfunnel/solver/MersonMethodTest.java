package org.faultfunnel.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.faultfunnel.expression.Bisection;
import org.faultfunnel.expression.Node;
import org.faultfunnel.expression.Operation;
import org.faultfunnel.solver.system.Clock;
import org.faultfunnel.solver.system.DaeSystem;
import org.junit.jupiter.api.Test;

/** The explicit step, as it is compiled, against closed forms. */
class MersonMethodTest {
  private static final double DURATION = 4;

  private final Problem problem = new Problem();
  private final Node x = problem.graph.variable();
  private final Node integral = problem.graph.variable();

  /** ẋ = x² cos t from ½, so x = 1/(2 − sin t), and ∫ x cos t dt = ln 2x. */
  @Test
  void halvingAFixedStepDividesTheErrorBySixteen() {
    Node integrand = x.times(problem.time.apply(Operation.COS));
    problem.state(x, 0.5, x.times(integrand));
    integrate(integrand);
    Integrator solver = explicitSolver();
    double end = 1 / (2 - Math.sin(DURATION));
    double[] exact = {end, Math.log(2 * end)};

    for (int i = 0; i < exact.length; i++) {
      double ratio =
          problem.errorWith(solver, 512, i, exact[i])
              / problem.errorWith(solver, 1024, i, exact[i]);
      assertThat(log2(ratio)).as("the order in state %d", i).isCloseTo(4, within(0.15));
    }
  }

  /**
   * For ẋ = −x, a step gives the series of e^−h up to h⁴, and then −h⁵/144 in place of −h⁵/120. The
   * estimate is their difference, h⁵/720.
   */
  @Test
  void onALinearProblemTheEstimateIsTheLeadingTermOfTheError() {
    problem.state(x, 1, x.negated());
    Integrator solver = explicitSolver();

    for (double h : new double[] {0.5, 0.1, 0.02}) {
      double estimate = estimate(solver, h);
      assertThat(estimate).isCloseTo(Math.pow(h, 5) / 720, withinPercentage(0.01));
      assertThat(errorOfStep(solver, h, Math.exp(-h)) / estimate).isBetween(1 - 1.1 * h, 1.0);
    }
  }

  /** ẋ = −x² from 1, so x = 1/(1 + t). The estimate is then the error of a method of order 3. */
  @Test
  void onANonlinearProblemTheEstimateGrowsAsTheFourthPowerAndCoversTheError() {
    problem.state(x, 1, x.squared().negated());
    Integrator solver = explicitSolver();

    assertThat(log2(estimate(solver, 0.01) / estimate(solver, 0.005))).isCloseTo(4, within(0.15));
    for (double h : new double[] {0.5, 0.1, 0.02}) {
      assertThat(estimate(solver, h)).isGreaterThan(errorOfStep(solver, h, 1 / (1 + h)));
    }
  }

  /** For ∫ eᵗ dt, Simpson's rule lies h (e^(h/2) − 1)²/6 from the midpoint rule. */
  @Test
  void forAnIntegralTheEstimateIsAQuarterOfTheDistanceFromTheMidpointRule() {
    integrate(problem.time.apply(Operation.EXP));
    Integrator solver = explicitSolver();

    for (double h : new double[] {1, 0.1}) {
      assertThat(estimate(solver, h))
          .isCloseTo(h * Math.pow(Math.expm1(h / 2), 2) / 24, withinPercentage(0.01))
          .isGreaterThan(errorOfStep(solver, h, Math.expm1(h)));
    }
  }

  private void integrate(Node integrand) {
    problem.states.add(new DaeSystem.State(integral, problem.graph.constant(0), integrand, true));
  }

  /**
   * Its tolerance is absolute, and equals the problem's factor. Only a system with a clock takes
   * explicit steps.
   */
  private Integrator explicitSolver() {
    problem.clocks.add(
        new Clock(DURATION, problem.graph.constant(0), List.of(), List.of(), List.of(), List.of()));
    Integrator solver = problem.solver(DURATION, 0, 1, 1);
    assertThat(solver.isExplicit()).isTrue();
    return solver;
  }

  /** The least tolerance at which a first step of this size is accepted. */
  private double estimate(Integrator solver, double size) {
    return Bisection.logarithmicBoundary(
        1e-20,
        1,
        30,
        tolerance -> {
          problem.toleranceFactor = tolerance;
          return problem.attempt(solver, 1, size).steps() == 1;
        });
  }

  private double errorOfStep(Integrator solver, double size, double exact) {
    problem.toleranceFactor = 1;
    Solution solution = problem.attempt(solver, 1, size);
    assertThat(solution.time()).isEqualTo(size);
    return Math.abs(solution.states(1)[0] - exact);
  }

  private static double log2(double ratio) {
    return Math.log(ratio) / Math.log(2);
  }
}
