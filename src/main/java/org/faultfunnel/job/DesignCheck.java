package org.faultfunnel.job;

import java.util.List;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Plant;
import org.faultfunnel.reference.InitialErrors;
import org.faultfunnel.theory.NoRelativeDegreeException;
import org.faultfunnel.theory.RelativeDegree;

/** Refuses a loop whose parts are each valid, but for which the controller is not defined. */
final class DesignCheck {
  private DesignCheck() {}

  static void check(Loop loop, Section job, Scope scope) {
    int degree = relativeDegree(loop.plant(), job.required("model"), scope);
    int funnels = loop.controller().funnels().size();
    if (funnels != degree) {
      throw job.section("controller")
          .required("funnels")
          .refuse(
              ("the number of funnels is %s, but the model's relative degree is %s."
                      + " Give exactly %s, starting with the funnel of the tracking error.")
                  .formatted(funnels, degree, degree));
    }
    new EarlyEntryCheck(loop, job).check();
    checkInitialErrors(loop, ControllerReader.funnels(job.required("controller")));
  }

  private static int relativeDegree(Plant plant, Value model, Scope scope) {
    try {
      return RelativeDegree.of(
              scope.nominal(plant.a()), scope.nominal(plant.b()), scope.nominal(plant.c()))
          .degree();
    } catch (NoRelativeDegreeException e) {
      throw model.refuse("there is no strict relative degree: " + e.getMessage() + ".");
    }
  }

  private static void checkInitialErrors(Loop loop, List<Value> funnels) {
    double[] nominal = loop.parameters().stream().mapToDouble(Parameter::nominal).toArray();
    double[] ratios = InitialErrors.ratios(loop, nominal);
    for (int i = 0; i < ratios.length; i++) {
      if (!Double.isFinite(ratios[i])) {
        throw funnels
            .get(i)
            .refuse(
                ("the error e_%s has no finite value at t = 0. The reference and the funnels before"
                        + " this one must be differentiable there.")
                    .formatted(i));
      }
      if (ratios[i] >= 1) {
        throw funnels
            .get(i)
            .refuse(
                ("the nominal error e_%s starts outside this funnel, at %s times its radius; it must"
                        + " be below 1. Widen the funnel at t = 0, or start nearer to the reference.")
                    .formatted(i, Scope.rounded(ratios[i])));
      }
    }
  }
}
