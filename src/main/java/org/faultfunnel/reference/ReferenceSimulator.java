package org.faultfunnel.reference;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.model.ScenarioLayout;
import org.faultfunnel.result.RunResult;
import org.hipparchus.exception.LocalizedCoreFormats;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;

/**
 * Simulates one scenario at a time, plainly and at a tight tolerance, to check the kernel. Safe for
 * use by several threads.
 */
public final class ReferenceSimulator {
  private static final double TOLERANCE = 1e-10;
  private static final int DEFAULT_EVALUATION_BUDGET = 5_000_000;

  private static final int EVALUATIONS_A_STEP = 6;

  /** Times closer than this share of the duration are one instant. */
  private static final double SAME_TIME = 1e-12;

  private final Loop loop;
  private final int evaluationBudget;
  private final int afterViolation;
  private final double tolerance;
  private final ScenarioLayout layout;

  public ReferenceSimulator(Loop loop) {
    this(loop, DEFAULT_EVALUATION_BUDGET);
  }

  /** A simulator that gives a run up after so many evaluations of the closed loop. */
  public ReferenceSimulator(Loop loop, int evaluationBudget) {
    this(loop, evaluationBudget, evaluationBudget, TOLERANCE);
  }

  private ReferenceSimulator(
      Loop loop, int evaluationBudget, int afterViolation, double tolerance) {
    this.afterViolation = afterViolation;
    this.loop = loop;
    this.evaluationBudget = evaluationBudget;
    this.tolerance = tolerance;
    layout = new ScenarioLayout(loop);
  }

  /** With another relative tolerance for each step. */
  public ReferenceSimulator atTolerance(double other) {
    return new ReferenceSimulator(loop, evaluationBudget, afterViolation, other);
  }

  /** One that gives a run up so many evaluations after its tracking error has left the funnel. */
  public ReferenceSimulator afterViolationAtMost(int evaluations) {
    return new ReferenceSimulator(loop, evaluationBudget, evaluations, tolerance);
  }

  /** The run's result. One that cannot be finished has a reason, and what it saw until then. */
  public RunResult simulate(Scenario scenario) {
    LoopInstance instance =
        TrimSearch.trimmed(LoopInstance.of(loop, scenario.values())).orElse(null);
    if (instance == null) {
      double[] unknown = loop.trim().unknowns().stream().mapToDouble(any -> Double.NaN).toArray();
      return RunResult.unstarted(loop, scenario, "the reference simulator found no trim", unknown);
    }
    double[] trim = instance.trimInputs();
    if (loop.trim().isGiven()
        && !IntStream.range(0, trim.length).allMatch(i -> loop.stops().get(i).allow(trim[i]))) {
      return RunResult.unstarted(
          loop,
          scenario,
          "the reference simulator found no trim within the stops",
          instance.trimUnknowns());
    }
    List<ActiveFault> faults = ActiveFault.of(loop, layout, scenario);
    Dynamics dynamics = new Dynamics(instance, faults);
    // An ideal loop's peaks include the commands before a lock at the very start.
    if (!loop.isIdeal()) {
      dynamics.act(0, SAME_TIME * loop.duration(), dynamics.states.initial());
    }
    RunMonitor monitor =
        new RunMonitor(dynamics, loop.controller().relativeDegree(), dynamics.states.initial());
    try {
      integrate(dynamics, monitor, StopTimes.of(instance, faults));
    } catch (MathRuntimeException e) {
      String reason =
          Objects.requireNonNullElse(
              dynamics.failureOfLaw(), "the reference simulator gave up: " + e.getMessage());
      return dynamics.result(scenario, reason, monitor);
    }
    return dynamics.result(scenario, null, monitor);
  }

  private void integrate(Dynamics dynamics, RunMonitor monitor, double[] stops) {
    double[] absolute =
        Arrays.stream(dynamics.states.scales()).map(scale -> tolerance * scale).toArray();
    double[] relative = Arrays.stream(absolute).map(any -> tolerance).toArray();
    ODEIntegrator integrator =
        new DormandPrince54Integrator(
            1e-15 * loop.duration(), loop.duration() / 500, absolute, relative);
    integrator.addStepHandler(
        step -> {
          monitor.step(
              step.getCurrentState().getTime(),
              t -> step.getInterpolatedState(t).getPrimaryState());
          if (monitor.stepsOutside() * EVALUATIONS_A_STEP > afterViolation) {
            throw new MathIllegalStateException(
                LocalizedCoreFormats.MAX_COUNT_EXCEEDED, afterViolation);
          }
        });
    double instant = SAME_TIME * loop.duration();
    int evaluationsLeft = evaluationBudget;
    for (double stop : stops) {
      while (stop - monitor.time() > instant) {
        dynamics.act(monitor.time(), monitor.time() + instant, monitor.state());
        monitor.jump();
        integrator.setMaxEvaluations(evaluationsLeft);
        integrator.integrate(
            dynamics,
            new ODEState(monitor.time(), monitor.state()),
            Math.min(stop, dynamics.nextEvent()));
        evaluationsLeft -= integrator.getEvaluations();
      }
    }
  }
}
