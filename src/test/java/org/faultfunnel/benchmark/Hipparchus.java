package org.faultfunnel.benchmark;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.codehaus.commons.compiler.CompileException;
import org.codehaus.janino.ClassBodyEvaluator;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.sampling.ODEStateInterpolator;

/** Hipparchus's integrators, on the same statements as the C peer, compiled as Java. */
public final class Hipparchus {
  private static final int MOST_EVALUATIONS = 20_000_000;

  /** Public for the generated class. */
  public interface Equations {
    void evaluate(double t, double[] x, double[] p, double[] dx, double[] seen);
  }

  private final PlainLoop loop;
  private final Equations equations;

  Hipparchus(PlainLoop loop) throws CompileException, ReflectiveOperationException {
    this.loop = loop;
    ClassBodyEvaluator compiler = new ClassBodyEvaluator();
    compiler.setImplementedInterfaces(new Class<?>[] {Equations.class});
    compiler.cook(
        "public void evaluate(double t, double[] x, double[] p, double[] dx, double[] seen) {\n"
            + loop.statements()
                .replace("Math_erfc", "org.hipparchus.special.Erf.erfc")
                .replace("Math_", "Math.")
            + "}");
    equations = (Equations) compiler.getClazz().getConstructor().newInstance();
  }

  /**
   * Its steps are longer than CVODE's, so peaks are sought within them, {@code spacing} s apart.
   */
  Solver with(Supplier<ODEIntegrator> integrator, double spacing) {
    return scenarios -> {
      List<PlainLoop.Task> tasks = loop.tasks(scenarios);
      return Solver.Pass.timing(
          () ->
              IntStream.range(0, tasks.size())
                  .mapToObj(
                      i ->
                          loop.result(
                              scenarios.get(i),
                              new Run(tasks.get(i), spacing).simulate(integrator.get())))
                  .toList());
    };
  }

  private final class Run implements OrdinaryDifferentialEquation {
    private final PlainLoop.Task task;
    private final double spacing;
    private final double[] seen = new double[loop.peaks + loop.locks];
    private final double[] out = new double[loop.peaks + 2 + loop.states];

    Run(PlainLoop.Task task, double spacing) {
      this.task = task;
      this.spacing = spacing;
      out[loop.peaks] = Double.NaN;
    }

    @Override
    public int getDimension() {
      return loop.states;
    }

    @Override
    public double[] computeDerivatives(double t, double[] x) {
      double[] dx = new double[x.length];
      equations.evaluate(t, x, task.p(), dx, seen);
      return dx;
    }

    double[] simulate(ODEIntegrator integrator) {
      integrator.setMaxEvaluations(MOST_EVALUATIONS);
      integrator.addStepHandler(this::watch);
      ODEState state = new ODEState(0, task.start());
      try {
        for (double stop : task.stops()) {
          if (stop - state.getTime() > 1e-9) {
            state = integrator.integrate(this, state, stop);
          }
          look(state.getTime(), state.getPrimaryState());
          engageLocks(stop);
        }
      } catch (MathRuntimeException e) {
        return out;
      }
      out[loop.peaks + 1] = state.getTime();
      System.arraycopy(state.getPrimaryState(), 0, out, loop.peaks + 2, loop.states);
      return out;
    }

    private void engageLocks(double time) {
      for (int i = 0; i < loop.locks; i++) {
        int lock = loop.values() + 2 * i;
        if (task.p()[lock] == 0 && task.lockTimes()[i] <= time) {
          task.p()[lock] = 1;
          task.p()[lock + 1] = seen[loop.peaks + i];
        }
      }
    }

    private void watch(ODEStateInterpolator step) {
      double start = step.getPreviousState().getTime();
      double length = step.getCurrentState().getTime() - start;
      int looks = (int) Math.ceil(length / spacing);
      for (int i = 1; i <= looks; i++) {
        double t = start + length * i / looks;
        look(t, step.getInterpolatedState(t).getPrimaryState());
      }
    }

    /** Next to a funnel an explicit method's steps are so short that they time the violation. */
    private void look(double t, double[] x) {
      computeDerivatives(t, x);
      for (int i = 0; i < loop.peaks; i++) {
        out[i] = Math.max(out[i], Math.abs(seen[i]));
        if (i < loop.funnels && seen[i] >= 1 && Double.isNaN(out[loop.peaks])) {
          out[loop.peaks] = t;
        }
      }
    }
  }
}
