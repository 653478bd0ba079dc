package org.faultfunnel.job.check;

import java.util.List;
import java.util.Optional;
import org.faultfunnel.equations.LocalModel;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Plant;

/**
 * For a model of formulas: the outputs, and those of their derivatives that the funnel law
 * computes, must follow from the state alone.
 */
final class ReachCheck {
  private ReachCheck() {}

  static void checkOutputs(Loop loop, YamlSection model) {
    LocalModel local = new LocalModel(loop);
    List<String> outputs = loop.plant().outputs();
    for (int j = 0; j < outputs.size(); j++) {
      Optional<String> signal = local.signalIn(j, 0);
      if (signal.isPresent()) {
        throw model
            .section("outputs")
            .required(outputs.get(j))
            .refuse(
                "an output is a formula of the states, but this depends on %s. Leave that out, and watch the whole under 'monitors'.",
                inWords(signal.get()));
      }
    }
  }

  static void checkDerivatives(Loop loop, YamlSection job, YamlSection model) {
    LocalModel local = new LocalModel(loop);
    Plant plant = loop.plant();
    int[] degrees = loop.controller().degrees();
    for (int j = 0; j < degrees.length; j++) {
      String output = plant.outputs().get(j);
      for (int order = 1; order < degrees[j]; order++) {
        Optional<String> signal = local.signalIn(j, order);
        if (signal.isPresent()) {
          throw model
              .section("outputs")
              .required(output)
              .refuse(
                  "%s reaches derivative %s of this output, and the inputs only derivative %s. The funnel law could not compute it from the state. Choose another output, or another law.",
                  inWords(signal.get()), order, degrees[j]);
        }
      }
      for (int i = 0; i < plant.states().size(); i++) {
        if (!loop.disturbance().get(i).equals(Expression.of(0))
            && local.disturbsBefore(i, j, degrees[j])) {
          YamlValue value = job.section("disturbance").required(plant.states().get(i));
          throw value.refuse(
              "%s reaches the output '%s' sooner than the inputs do, so the funnel law could not compute its derivatives. Disturb a state that the inputs drive, or use another law.",
              value, output);
        }
      }
    }
  }

  private static String inWords(String signal) {
    return signal.equals(Expression.TIME) ? "a signal of time" : "'" + signal + "'";
  }
}
