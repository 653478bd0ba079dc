package org.faultfunnel.job.reader;

import java.util.List;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.matrix.MatlabLiteral;
import org.faultfunnel.job.matrix.MatrixAxis;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.Controller;
import org.faultfunnel.model.Funnel;
import org.faultfunnel.model.NumberRange;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.Weight;

/** Reads {@code controller}. */
final class ControllerReader {
  private static final List<String> KEYS =
      List.of("funnels", "weight", "weight-scale", "gain-limit");

  private ControllerReader() {}

  static Controller read(YamlValue value, Plant plant, ExpressionScope scope) {
    YamlSection controller = new YamlSection(value).allow("key", KEYS);
    return new Controller(
        funnels(value).stream().map(funnel -> funnel(funnel, scope)).toList(),
        controller.read("weight", v -> weight(v, plant, scope), Weight.Rule.GAMMA_TRANSPOSE),
        controller.number("weight-scale", NumberRange.POSITIVE, 1),
        controller.number("gain-limit", NumberRange.ABOVE_ONE, Controller.DEFAULT_GAIN_LIMIT));
  }

  static List<YamlValue> funnels(YamlValue controller) {
    return new YamlSection(controller)
        .required("funnels")
        .items("a list of funnels, each '- radius: ...' or '- phi: ...'");
  }

  private static Funnel funnel(YamlValue value, ExpressionScope scope) {
    YamlSection funnel = new YamlSection(value).allow("key", List.of("radius", "phi"));
    if (funnel.entries().size() != 1) {
      throw value.refuse("a funnel takes either 'radius' or 'phi'; start each funnel with '- '.");
    }
    boolean isRadius = funnel.has("radius");
    YamlValue written = funnel.required(isRadius ? "radius" : "phi");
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

  private static Weight weight(YamlValue value, Plant plant, ExpressionScope scope) {
    if (value.isList() || MatlabLiteral.rows(value).isPresent()) {
      MatrixAxis inputs = new MatrixAxis("input", plant.inputs());
      MatrixAxis outputs = new MatrixAxis("output", plant.outputs());
      return new Weight.Matrix(ModelReader.matrix(value, inputs, outputs, scope::constant));
    }
    return value.choice("weight", List.of(Weight.Rule.values()), Weight.Rule::key);
  }
}
