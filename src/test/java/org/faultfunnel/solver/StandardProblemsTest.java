package org.faultfunnel.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.faultfunnel.expression.Node;
import org.faultfunnel.expression.Operation;
import org.faultfunnel.solver.system.DaeSystem;
import org.faultfunnel.solver.system.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Stiff problems with no aircraft in them. The end values of Robertson's and van der Pol's are the
 * published ones of Hairer and Wanner's test problems; the others are closed forms.
 */
class StandardProblemsTest {
  private static final double[] ROBERTSON_AT_40 = {0.7158270687, 9.185534765e-6, 0.2841637457};

  private final Problem problem = new Problem();
  private final Node x = problem.graph.variable();
  private final Node y = problem.graph.variable();
  private final Node z = problem.graph.variable();

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void robertsonsKineticsAsAnOdeAndAsADae(boolean conservesMassAlgebraically) {
    Node slow = x.times(0.04).minus(y.times(z).times(1e4));
    Node fast = y.squared().times(3e7);
    problem.state(x, 1, slow.negated());
    problem.state(y, 0, slow.minus(fast));
    if (conservesMassAlgebraically) {
      problem.algebraics.add(
          new DaeSystem.Algebraic(z, x.plus(y).plus(z).plus(-1), x.plus(y).oneMinus()));
    } else {
      problem.state(z, 0, fast);
    }

    problem.solve(40, 1e-7, 1e-13, 1);

    assertThat(problem.reason).isNull();
    for (int i = 0; i < problem.end.length; i++) {
      assertThat(problem.end[i]).isCloseTo(ROBERTSON_AT_40[i], withinPercentage(1e-5));
    }
    // An explicit method needs tens of thousands.
    assertThat(problem.steps).isLessThan(500);
  }

  @Test
  void vanDerPolsOscillatorThroughTwoJumpsWithEqualBitsInVectorCode() {
    problem.state(x, 2, y);
    problem.state(y, 0, x.squared().oneMinus().times(y).minus(x).times(1e6));

    double[] scalar = problem.solve(2, 1e-7, 1e-7, 1).end;

    assertThat(problem.reason).isNull();
    assertThat(scalar).containsExactly(new double[] {1.706167732, -0.892809701}, within(1e-6));
    assertThat(problem.steps).isLessThan(5000);
    assertThat(problem.solve(2, 1e-7, 1e-7, 2).end).containsExactly(scalar);
  }

  /** ẋ = z with x² + z² = 1, so x = sin t. The signal 2 x z = sin 2t peaks between steps. */
  @Test
  void aNonlinearDaeOfIndexOneWithAPeakAndACrossing() {
    problem.state(x, 0, z);
    problem.algebraics.add(
        new DaeSystem.Algebraic(
            z, x.squared().plus(z.squared()).plus(-1), x.squared().oneMinus().sqrt()));
    problem.signals.add(
        Signal.bounded(
            x.times(z).times(2),
            (accepted, peak) -> problem.graph.constant(1e-7),
            Double.POSITIVE_INFINITY,
            0.5));

    problem.solve(1.2, 1e-8, 1e-8, 1);

    assertThat(problem.end[0]).isCloseTo(Math.sin(1.2), within(1e-8));
    assertThat(problem.peaks[0]).isCloseTo(1, within(1e-7));
    assertThat(problem.crossingTime).isCloseTo(Math.PI / 12, within(1e-7));
  }

  /** ẋ = x² from 1 has a pole at t = 1. */
  @Test
  void aSolutionThatCeasesToExistEndsWithAReason() {
    problem.state(x, 1, x.squared());

    assertThat(problem.solve(2, 1e-6, 1e-6, 1).reason)
        .containsPattern("at t = (1\\.0000|0\\.9999)");
  }

  /** ẋ = −2 x + sin t, so x = (2 sin t − cos t + e^(−2t))/5. */
  @Test
  void halvingAFixedStepDividesTheErrorByThirtyTwo() {
    problem.state(x, 0, problem.time.apply(Operation.SIN).minus(x.times(2)));
    Integrator solver = problem.solver(4, 0, 1e6, 1);
    double exact = (2 * Math.sin(4) - Math.cos(4) + Math.exp(-8)) / 5;
    double ratio =
        problem.errorWith(solver, 32, 0, exact) / problem.errorWith(solver, 64, 0, exact);

    assertThat(Math.log(ratio) / Math.log(2)).isCloseTo(5, within(0.15));
  }
}
