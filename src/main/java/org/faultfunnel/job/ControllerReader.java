package org.faultfunnel.job;

import java.util.List;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.ModelReader.Axis;
import org.faultfunnel.model.Controller;
import org.faultfunnel.model.Funnel;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.Weight;

/** Reads {@code controller}. */
final class ControllerReader {
  private static final List<String> KEYS =
      List.of("funnels", "weight", "weight-scale", "gain-limit");

  private ControllerReader() {}

  static Controller read(Value value, Plant plant, Scope scope) {
    Section controller = new Section(value).allow("key", KEYS);
    return new Controller(
        funnels(value).stream().map(funnel -> funnel(funnel, scope)).toList(),
        controller
            .optional("weight")
            .map(weight -> weight(weight, plant, scope))
            .orElse(Weight.Rule.GAMMA_TRANSPOSE),
        controller.optional("weight-scale").map(v -> v.number(Range.POSITIVE)).orElse(1.0),
        controller
            .optional("gain-limit")
            .map(v -> v.number(Range.ABOVE_ONE))
            .orElse(Controller.DEFAULT_GAIN_LIMIT));
  }

  static List<Value> funnels(Value controller) {
    return new Section(controller)
        .required("funnels")
        .items("a list of funnels, each '- radius: ...' or '- phi: ...'");
  }

  private static Funnel funnel(Value value, Scope scope) {
    Section funnel = new Section(value).allow("key", List.of("radius", "phi"));
    if (funnel.entries().size() != 1) {
      throw value.refuse("a funnel takes either 'radius' or 'phi'; start each funnel with '- '.");
    }
    boolean isRadius = funnel.optional("radius").isPresent();
    Value written = funnel.required(isRadius ? "radius" : "phi");
    Expression expression = scope.ofTime(written);
    scope.require(
        written,
        expression,
        (time, number) -> number > 0 || (!isRadius && time == 0 && number == 0),
        isRadius
            ? "a radius must be above 0 for the whole duration"
            : "phi must be above 0 for the whole duration, though it may start at 0");
    return new Funnel(expression, isRadius);
  }

  private static Weight weight(Value value, Plant plant, Scope scope) {
    if (value.isList() || MatlabLiteral.rows(value).isPresent()) {
      return new Weight.Matrix(
          ModelReader.matrix(
              value,
              new Axis("input", plant.inputs()),
              new Axis("output", plant.outputs()),
              scope::constant));
    }
    return value.choice("weight", List.of(Weight.Rule.values()), Weight.Rule::key);
  }
}
