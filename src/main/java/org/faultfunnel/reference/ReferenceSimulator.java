package org.faultfunnel.reference;

import java.util.Arrays;
import java.util.List;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.model.ScenarioLayout;
import org.faultfunnel.result.RunResult;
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

  private final Loop loop;
  private final int evaluationBudget;
  private final ScenarioLayout layout;

  public ReferenceSimulator(Loop loop) {
    this(loop, DEFAULT_EVALUATION_BUDGET);
  }

  /** A simulator that gives a run up after so many evaluations of the closed loop. */
  public ReferenceSimulator(Loop loop, int evaluationBudget) {
    this.loop = loop;
    this.evaluationBudget = evaluationBudget;
    layout = new ScenarioLayout(loop);
  }

  /** The run's result. One that cannot be finished has a reason, and what it saw until then. */
  public RunResult simulate(Scenario scenario) {
    LoopInstance instance = LoopInstance.of(loop, scenario.values());
    List<ActiveFault> faults = ActiveFault.of(loop, layout, scenario);
    Dynamics dynamics = new Dynamics(instance, faults);
    RunMonitor monitor =
        new RunMonitor(dynamics, loop.controller().relativeDegree(), instance.initialState());
    ODEIntegrator integrator = integrator(instance);
    integrator.addStepHandler(
        step ->
            monitor.step(
                step.getCurrentState().getTime(),
                t -> step.getInterpolatedState(t).getPrimaryState()));
    int evaluationsLeft = evaluationBudget;
    dynamics.engageLocks(0, monitor.state());
    try {
      for (double stop : StopTimes.of(instance, faults)) {
        if (stop - monitor.time() > 1e-12 * loop.duration()) {
          integrator.setMaxEvaluations(evaluationsLeft);
          integrator.integrate(dynamics, new ODEState(monitor.time(), monitor.state()), stop);
          evaluationsLeft -= integrator.getEvaluations();
        }
        dynamics.engageLocks(stop, monitor.state());
      }
    } catch (MathRuntimeException e) {
      return monitor.result(
          scenario,
          dynamics.weightHasCeased()
              ? "the normal-form weight ceased to exist"
              : "the reference simulator gave up: " + e.getMessage());
    }
    return monitor.result(scenario, null);
  }

  private ODEIntegrator integrator(LoopInstance instance) {
    double[] absolute = Arrays.stream(StateScales.of(instance)).map(s -> TOLERANCE * s).toArray();
    double[] relative = Arrays.stream(absolute).map(any -> TOLERANCE).toArray();
    return new DormandPrince54Integrator(
        1e-15 * loop.duration(), loop.duration() / 500, absolute, relative);
  }
}
