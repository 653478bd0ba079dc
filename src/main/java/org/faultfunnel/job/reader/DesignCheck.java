package org.faultfunnel.job.reader;

import java.util.List;
import java.util.stream.IntStream;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.PlantEntry;
import org.faultfunnel.model.Weight;
import org.faultfunnel.reference.InitialErrors;
import org.faultfunnel.text.Figures;
import org.faultfunnel.theory.Cancellation;
import org.faultfunnel.theory.NoRelativeDegreeException;
import org.faultfunnel.theory.NormalForm;
import org.faultfunnel.theory.RelativeDegree;
import org.faultfunnel.theory.RoundOff;

/** Refuses a loop whose parts are each valid, but for which the controller is not defined. */
final class DesignCheck {
  private DesignCheck() {}

  static void check(Loop loop, YamlSection job, ExpressionScope scope) {
    int degree = relativeDegree(loop, job.required("model"), scope);
    int funnels = loop.controller().funnels().size();
    if (funnels != degree) {
      throw job.section("controller")
          .required("funnels")
          .refuse(
              ("the number of funnels is %s, but the model's relative degree is %s."
                      + " Give exactly %s, starting with the funnel of the tracking error.%s")
                  .formatted(funnels, degree, degree, aboutRoundOff(loop)));
    }
    checkWeight(loop, job, scope);
    new EarlyEntryCheck(loop, job).check();
    checkInitialErrors(loop, ControllerReader.funnels(job.required("controller")));
  }

  private static int relativeDegree(Loop loop, YamlValue model, ExpressionScope scope) {
    Plant plant = loop.plant();
    try {
      return RelativeDegree.of(
              scope.nominal(plant.a()), scope.nominal(plant.b()), scope.nominal(plant.c()))
          .degree();
    } catch (NoRelativeDegreeException e) {
      throw model.refuse(
          "there is no strict relative degree: " + e.getMessage() + "." + aboutRoundOff(loop));
    }
  }

  /** Sentences on the entries that may explain a degree which the user did not expect. */
  private static String aboutRoundOff(Loop loop) {
    Plant plant = loop.plant();
    List<PlantEntry> suspects = new RoundOff(plant, loop::nominal, loop.duration()).suspects();
    String removed =
        " A lower degree would rest on round-off, which does not count: %s. A controller for that degree would act through it alone.";
    String suspected = " This may be noise, and if so write 0 for it: %s.";
    return (plant.roundOff().isEmpty()
            ? ""
            : removed.formatted(RoundOff.describe(plant.roundOff(), plant)))
        + (suspects.isEmpty() ? "" : suspected.formatted(RoundOff.describe(suspects, plant)))
        + new Cancellation(plant, loop::nominal)
            .suspicion()
            .map(
                " This may be round-off, since %s; if so, export the matrices with all their digits."
                    ::formatted)
            .orElse("");
  }

  private static void checkWeight(Loop loop, YamlSection job, ExpressionScope scope) {
    if (loop.controller().weight() != Weight.Rule.NORMAL_FORM) {
      return;
    }
    Plant plant = loop.plant();
    int degree = loop.controller().relativeDegree();
    int inputs = plant.inputs().size();
    double[][][] healthy = new double[degree + 1][inputs][inputs];
    IntStream.range(0, inputs).forEach(i -> healthy[0][i][i] = 1);
    if (!NormalForm.of(
            scope.nominal(plant.a()),
            scope.nominal(plant.b()),
            scope.nominal(plant.c()),
            degree,
            healthy)
        .weightExists()) {
      throw job.section("controller")
          .required("weight")
          .refuse(
              "'normal-form' does not exist for this model: it fails the paper's image condition, so no K steers the outputs without driving the zero dynamics. Use gamma-transpose or pseudoinverse, or leave out inputs until B has the rank of C.");
    }
  }

  private static void checkInitialErrors(Loop loop, List<YamlValue> funnels) {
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
                    .formatted(i, Figures.asInJob(ratios[i])));
      }
    }
  }
}
