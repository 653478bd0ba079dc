package org.faultfunnel.job.reader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.job.Limit;
import org.faultfunnel.job.check.DesignCheck.WrittenGroup;
import org.faultfunnel.job.matrix.MatlabLiteral;
import org.faultfunnel.job.matrix.MatrixAxis;
import org.faultfunnel.job.scope.ExpressionScope;
import org.faultfunnel.job.scope.OutputNames;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.Controller;
import org.faultfunnel.model.Funnel;
import org.faultfunnel.model.Law;
import org.faultfunnel.model.NumberRange;
import org.faultfunnel.model.OutputGroup;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.Weight;
import org.faultfunnel.model.flight.Computer;
import org.jspecify.annotations.Nullable;

/** Reads {@code controller}. */
final class ControllerReader {
  private static final List<String> OF_ANY = List.of("law", "funnels", "groups");

  private ControllerReader() {}

  static Controller read(
      YamlValue value,
      Plant plant,
      ExpressionScope scope,
      OutputNames outputs,
      InputFiles files,
      @Nullable Computer computer) {
    YamlSection controller = section(value);
    Law.Kind kind = kind(value);
    List<OutputGroup> groups = new ArrayList<>();
    for (WrittenGroup group : groups(value, plant)) {
      if (!kind.needsRelativeDegree() && group.items().size() != 1) {
        throw group
            .funnels()
            .refuse(
                "the law '%s' has no inner errors, so it is judged by one funnel, not %s. Give only that of the tracking error.",
                kind.key(), group.items().size());
      }
      groups.add(
          new OutputGroup(
              group.outputs(),
              group.items().stream().map(funnel -> funnel(funnel, scope)).toList()));
    }
    return new Controller(
        groups,
        switch (kind) {
          case LINEAR -> new LawReader(controller, plant, scope, outputs).linear(files, computer);
          case FORMULAS -> new LawReader(controller, plant, scope, outputs).ofFormulas();
          case FUNNEL ->
              new Law.OfFunnels(
                  controller.read(
                      "weight", v -> weight(v, plant, scope), Weight.Rule.GAMMA_TRANSPOSE),
                  controller.number("weight-scale", NumberRange.POSITIVE, 1),
                  controller.number(
                      "gain-limit", NumberRange.ABOVE_ONE, Law.OfFunnels.DEFAULT_GAIN_LIMIT));
        });
  }

  static Law.Kind kind(YamlValue controller) {
    return new YamlSection(controller)
        .read("law", value -> value.choice("law", Law.Kind.values()), Law.Kind.FUNNEL);
  }

  private static List<String> ownKeys(Law.Kind kind) {
    return switch (kind) {
      case FUNNEL -> List.of("weight", "weight-scale", "gain-limit");
      case LINEAR -> LawReader.OF_LINEAR;
      case FORMULAS -> LawReader.OF_FORMULAS;
    };
  }

  /** With only the keys of its law. */
  private static YamlSection section(YamlValue value) {
    YamlSection controller = new YamlSection(value);
    Law.Kind own = kind(value);
    List<String> allowed = Stream.concat(OF_ANY.stream(), ownKeys(own).stream()).toList();
    for (Law.Kind other : Law.Kind.values()) {
      for (String key : ownKeys(other)) {
        if (!allowed.contains(key)) {
          controller.forbid(
              key,
              "this key belongs to 'law: %s', and the law here is '%s'. Remove it, or change the law."
                  .formatted(other.key(), own.key()));
        }
      }
    }
    return controller.allow("key", allowed);
  }

  /** The number of funnels of each output. */
  static int[] degrees(YamlValue controller, Plant plant) {
    int[] degrees = new int[plant.outputs().size()];
    for (WrittenGroup group : groups(controller, plant)) {
      int funnels = group.items().size();
      Limit.RELATIVE_DEGREE.check(funnels, controller.position());
      group.outputs().forEach(output -> degrees[output] = funnels);
    }
    return degrees;
  }

  /** Plain {@code funnels} are one group of all outputs. */
  static List<WrittenGroup> groups(YamlValue value, Plant plant) {
    YamlSection controller = section(value);
    List<String> outputs = plant.outputs();
    if (!controller.has("groups")) {
      return List.of(
          new WrittenGroup(
              IntStream.range(0, outputs.size()).boxed().toList(), controller.required("funnels")));
    }
    controller.forbid(
        "funnels", "give 'funnels' or 'groups', not both. Each group has its own funnels.");
    YamlValue list = controller.required("groups");
    Map<String, YamlValue> placed = new HashMap<>();
    List<WrittenGroup> groups = new ArrayList<>();
    for (YamlValue item :
        list.items("a list of groups, each '- {outputs: [...], funnels: [...]}'")) {
      YamlSection group = new YamlSection(item).allow("key", List.of("outputs", "funnels"));
      List<Integer> members = new ArrayList<>();
      for (YamlValue member :
          group.required("outputs").oneOrMore("a list of one or more outputs")) {
        String output = member.choice("output", outputs);
        YamlValue earlier = placed.put(output, member);
        if (earlier != null) {
          throw member.refuse(
              "the output %s is already in the group in line %s; keep one.",
              member, earlier.line());
        }
        members.add(outputs.indexOf(output));
      }
      groups.add(new WrittenGroup(members, group.required("funnels")));
    }
    for (String output : outputs) {
      if (!placed.containsKey(output)) {
        throw list.refuse(
            "the output '%s' is in no group. Add it to the group of its relative degree, or give it one of its own.",
            output);
      }
    }
    return groups;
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
    return value.choice("weight", Weight.Rule.values());
  }
}
