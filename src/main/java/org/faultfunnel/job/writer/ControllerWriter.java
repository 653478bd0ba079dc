package org.faultfunnel.job.writer;

import static org.faultfunnel.job.writer.JobWriter.matrix;
import static org.faultfunnel.job.writer.JobWriter.named;
import static org.faultfunnel.job.yaml.YamlMapping.expression;
import static org.faultfunnel.job.yaml.YamlMapping.lines;
import static org.faultfunnel.job.yaml.YamlMapping.row;
import static org.faultfunnel.job.yaml.YamlMapping.text;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.yaml.YamlMapping;
import org.faultfunnel.model.Controller;
import org.faultfunnel.model.Funnel;
import org.faultfunnel.model.Law;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.OutputGroup;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.Weight;
import org.faultfunnel.model.flight.Computer;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.nodes.Node;

/** The key {@code controller} of a {@link JobWriter}'s file. */
public final class ControllerWriter {
  private ControllerWriter() {}

  static Node controller(Loop loop) {
    Controller controller = loop.controller();
    YamlMapping yaml =
        controller
            .law()
            .match(
                ControllerWriter::funnelLaw,
                law -> linearLaw(law, loop.flight().computer()),
                law -> formulaLaw(law, loop.plant()));
    boolean isGrouped = controller.groups().size() > 1;
    return yaml.put(
            isGrouped ? "groups" : "funnels",
            lines(
                isGrouped
                    ? controller.groups().stream().map(group -> group(group, loop.plant()))
                    : controller.funnels().stream().map(ControllerWriter::funnel)))
        .block();
  }

  /** It is the default, so it goes without the key {@code law}. */
  private static YamlMapping funnelLaw(Law.OfFunnels law) {
    Node weight =
        law.weight() instanceof Weight.Matrix given
            ? matrix(given.entries())
            : text(((Weight.Rule) law.weight()).key());
    return new YamlMapping()
        .put("weight", weight)
        .put("weight-scale", law.weightScale())
        .put("gain-limit", law.gainLimit());
  }

  private static YamlMapping linearLaw(Law.Linear law, @Nullable Computer computer) {
    YamlMapping yaml = new YamlMapping().put("law", law.kind().key());
    yaml.put("measures", lines(law.measures().stream().map(YamlMapping::expression)));
    if (law.isDiscrete()) {
      yaml.put("Ts", Objects.requireNonNull(computer).period());
    }
    if (law.order() > 0) {
      yaml.put("A", matrix(law.a())).put("B", matrix(law.b())).put("C", matrix(law.c()));
    }
    return yaml.put("D", matrix(law.d()));
  }

  private static YamlMapping formulaLaw(Law.OfFormulas law, Plant plant) {
    List<String> states = law.states().stream().map(Law.OfFormulas.State::name).toList();
    return new YamlMapping()
        .put("law", law.kind().key())
        .put("definitions", ModelWriter.definitions(law.definitions()))
        .put("states", named(states, law.states(), null, state -> expression(state.derivative())))
        .put(
            "initial-state",
            named(states, law.states(), null, state -> expression(state.initial())))
        .put("commands", named(plant.inputs(), law.commands()));
  }

  /**
   * The key {@code groups} for outputs of these degrees, with the loop's first funnels as a start.
   */
  public static String groupsToWrite(Loop loop, int[] degrees) {
    List<Funnel> funnels = loop.controller().funnels();
    IntFunction<Funnel> funnel =
        i -> i < funnels.size() ? funnels.get(i) : new Funnel(Expression.of(1), true);
    Stream<OutputGroup> groups =
        Arrays.stream(degrees)
            .distinct()
            .mapToObj(
                degree ->
                    new OutputGroup(
                        IntStream.range(0, degrees.length)
                            .filter(j -> degrees[j] == degree)
                            .boxed()
                            .toList(),
                        IntStream.range(0, degree).mapToObj(funnel).toList()));
    return new YamlMapping()
        .put("groups", lines(groups.map(group -> group(group, loop.plant()))))
        .toYaml()
        .indent(2);
  }

  private static Node group(OutputGroup group, Plant plant) {
    return new YamlMapping()
        .put("outputs", row(group.outputNames(plant), YamlMapping::text))
        .put("funnels", lines(group.funnels().stream().map(ControllerWriter::funnel)))
        .block();
  }

  private static Node funnel(Funnel funnel) {
    String key = funnel.isRadius() ? "radius" : "phi";
    return new YamlMapping().put(key, expression(funnel.expression())).block();
  }
}
