package org.faultfunnel.job.check;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.faultfunnel.equations.Cascade;
import org.faultfunnel.equations.FunnelLevel;
import org.faultfunnel.equations.LoopGraph;
import org.faultfunnel.equations.PlantEquations;
import org.faultfunnel.expression.Evaluation;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.job.scope.Origin;
import org.faultfunnel.job.writer.ControllerWriter;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.Law;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.PlantEntry;
import org.faultfunnel.model.Weight;
import org.faultfunnel.text.Figures;
import org.faultfunnel.theory.Cancellation;
import org.faultfunnel.theory.RoundOff;
import org.faultfunnel.theory.linear.NoRelativeDegreeException;
import org.faultfunnel.theory.linear.RelativeDegree;
import org.faultfunnel.theory.linear.WeightMatrix;

/** Refuses a loop whose parts are each valid, but for which the controller is not defined. */
public final class DesignCheck {
  /** The graph gives the slope of √t at 0 as about 1e150, and not as infinity. */
  private static final double INFINITE_ERROR = 1e100;

  private DesignCheck() {}

  /** A group as the job has it. {@code funnels} is the list. */
  public record WrittenGroup(List<Integer> outputs, YamlValue funnels) {
    public List<YamlValue> items() {
      return funnels.items("a list of funnels, each '- radius: ...' or '- phi: ...'");
    }
  }

  public static void check(
      Loop loop, List<WrittenGroup> groups, YamlSection job, YamlSection model, Origin origin) {
    if (!loop.plant().isLinear()) {
      ReachCheck.checkOutputs(loop, model);
    }
    Law law = loop.controller().law();
    if (law.kind().needsRelativeDegree()) {
      int[] degrees = relativeDegrees(loop, job.required("model"));
      for (WrittenGroup group : groups) {
        checkFunnels(
            loop, group, degrees, groups.size() == 1 ? job.required("model") : group.funnels());
      }
      if (law instanceof Law.OfFunnels funnels && funnels.weight() == Weight.Rule.NORMAL_FORM) {
        checkNormalForm(loop, job.section("controller").required("weight"));
      }
      if (loop.plant().isLinear()) {
        new EarlyEntryCheck(loop, job).check();
      } else {
        ReachCheck.checkDerivatives(loop, job, model);
      }
    }
    // Results that exist must open, even if their start is judged more strictly today.
    if (origin == Origin.USER) {
      checkInitialErrors(loop, groups.stream().flatMap(group -> group.items().stream()).toList());
    }
  }

  private static int[] relativeDegrees(Loop loop, YamlValue model) {
    try {
      return RelativeDegree.ofOutputs(loop).degrees();
    } catch (NoRelativeDegreeException e) {
      throw model.refuse(
          "there is no strict relative degree: " + e.getMessage() + "." + aboutRoundOff(loop));
    }
  }

  /** Unequal degrees within the group are reported at {@code place}. */
  private static void checkFunnels(Loop loop, WrittenGroup group, int[] degrees, YamlValue place) {
    List<String> outputs = loop.plant().outputs();
    int degree = degrees[group.outputs().get(0)];
    if (group.outputs().stream().anyMatch(output -> degrees[output] != degree)) {
      String each =
          group.outputs().stream()
              .map(j -> outputs.get(j) + " has " + degrees[j])
              .collect(Collectors.joining(", "));
      throw place.refuse(
          "the outputs have unequal relative degrees: %s.%s Outputs that share funnels need one degree. Under 'controller', replace the funnels with these groups, and choose each radius:%n%s",
          each, aboutRoundOff(loop), ControllerWriter.groupsToWrite(loop, degrees).stripTrailing());
    }
    int funnels = group.items().size();
    if (funnels != degree) {
      String owner =
          loop.controller().groups().size() == 1
              ? "the model's relative degree"
              : "the relative degree of " + outputs.get(group.outputs().get(0));
      throw group
          .funnels()
          .refuse(
              "the number of funnels is %s, but %s is %s. Give exactly %s, starting with the funnel of the tracking error.%s",
              funnels, owner, degree, degree, aboutRoundOff(loop));
    }
  }

  /** Sentences on the entries that may explain a degree which the user did not expect. */
  private static String aboutRoundOff(Loop loop) {
    Plant plant = loop.plant();
    if (!plant.isLinear()) {
      return "";
    }
    List<PlantEntry> suspects = new RoundOff(plant, loop::nominal, loop.duration()).suspects();
    String removed =
        " A lower degree would rest on round-off, which does not count: %s. A controller for that degree would act through it alone.";
    String suspected = " This may be noise, and if so write 0 for it: %s.";
    String cancelled =
        " This may be round-off, since %s; if so, export the matrices with all their digits.";
    return (plant.roundOff().isEmpty()
            ? ""
            : removed.formatted(RoundOff.describe(plant.roundOff(), plant)))
        + (suspects.isEmpty() ? "" : suspected.formatted(RoundOff.describe(suspects, plant)))
        + new Cancellation(plant, loop::nominal).suspicion().map(cancelled::formatted).orElse("");
  }

  private static void checkNormalForm(Loop loop, YamlValue weight) {
    if (!loop.plant().isLinear()) {
      throw weight.refuse(
          "'normal-form' is defined for a model of matrices. Use pseudoinverse or gamma-transpose, or write the matrix.");
    }
    if (loop.controller().groups().size() > 1) {
      throw weight.refuse(
          "'normal-form' is defined for one group of outputs. Use pseudoinverse or gamma-transpose.");
    }
    if (!WeightMatrix.healthyForm(loop).weightExists()) {

      throw weight.refuse(
          "'normal-form' does not exist for this model: it fails the paper's image condition, so no K steers the outputs without driving the zero dynamics. Use gamma-transpose or pseudoinverse, or leave out inputs until B has the rank of C.");
    }
  }

  private static void checkInitialErrors(Loop loop, List<YamlValue> funnels) {
    double[] ratios = initialRatios(loop);
    for (int i = 0; i < ratios.length; i++) {
      YamlValue funnel = funnels.get(i);
      int level = loop.controller().places().get(i).level();
      if (!Double.isFinite(ratios[i])) {
        throw funnel.refuse(
            "the error e_%s has no finite value at t = 0. The reference and the funnels before"
                + " this one must be differentiable there.",
            level);
      }
      if (ratios[i] >= 1) {
        throw funnel.refuse(
            "the nominal error e_%s starts outside this funnel, at %s times its radius; it must"
                + " be below 1. Widen the funnel at t = 0, or start nearer to the reference.",
            level, Figures.asInJob(ratios[i]));
      }
    }
  }

  /** ρ_i at t = 0 for the nominal parameters, by the equations that the kernel will use. */
  private static double[] initialRatios(Loop loop) {
    LoopGraph graph = new LoopGraph(loop);
    PlantEquations plant = new PlantEquations(graph);
    Map<Node, Double> values = graph.nominalValues();
    values.put(graph.time(), 0.0);
    for (int i = 0; i < plant.state().size(); i++) {
      values.put(plant.state().get(i), loop.initialState().get(i).evaluate(loop::nominal));
    }
    List<Node> ratios =
        Cascade.allLevels(Cascade.of(graph, plant)).stream().map(DesignCheck::ratio).toList();
    return new Evaluation(ratios).at(variable -> Objects.requireNonNull(values.get(variable)));
  }

  private static Node ratio(FunnelLevel level) {
    Graph graph = level.phi().graph();
    Node size = graph.dot(level.error(), level.error()).sqrt();
    return size.ifBelow(INFINITE_ERROR, level.phi().times(size), graph.constant(Double.NaN));
  }
}
