package org.faultfunnel.reference;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.faultfunnel.reference.loop.Dynamics;
import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;

/** Dormand and Prince's pair of orders 5 and 4, for as long as a run is not stiff. */
final class ExplicitStepper implements Stepper {
  /** The library lets only an exception end an integration from a step handler. */
  private static final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1;

    Halt() {
      super(null, null, false, false);
    }
  }

  private final Dynamics dynamics;
  private final ODEIntegrator integrator;

  ExplicitStepper(Dynamics dynamics, double tolerance, double shortest, double longest) {
    this.dynamics = dynamics;
    double[] absolute =
        Arrays.stream(dynamics.states.scales()).map(scale -> tolerance * scale).toArray();
    double[] relative = Arrays.stream(absolute).map(any -> tolerance).toArray();
    integrator = new DormandPrince54Integrator(shortest, longest, absolute, relative);
  }

  @Override
  public void integrate(double start, double[] state, double end, Predicate<Step> goesOn) {
    integrator.clearStepHandlers();
    integrator.addStepHandler(
        step -> {
          if (!goesOn.test(of(step))) {
            throw new Halt();
          }
        });
    try {
      integrator.integrate(dynamics, new ODEState(start, state), end);
    } catch (Halt asked) {
      // The caller has all the steps that it wants.
    }
  }

  private static Step of(ODEStateInterpolator step) {
    DoubleFunction<double[]> path = t -> step.getInterpolatedState(t).getPrimaryState();
    return new Step(
        step.getPreviousState().getTime(), step.getCurrentState().getTime(), path, path);
  }
}
