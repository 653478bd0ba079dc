package org.faultfunnel.theory;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.RunResult;

/**
 * Holds the runs of one loop against the theorem's conditions. A verdict depends on its run alone,
 * but work is remembered from run to run, so each thread needs its own instance.
 */
public final class Guarantee {
  /** The kernel computes a limited gain as 1 / (1 / limit). */
  private static final double AT_THE_LIMIT = 1 - 1e-9;

  private static final int REMEMBERED = 64;

  /**
   * What decides L(t) beside the parameters. A fault that leaves L alone may still move the end.
   */
  private record Course(List<Onset> onsets, double end) {}

  private final Loop loop;
  private final ScenarioLayout layout;
  private final Regularity regularity;
  private final CustomReliability written;
  private final Onset.Finder onsets;
  private final WeightSchedule weights;
  private final PlantGeometry nominal;
  private final ScaleCheck scales;
  private final int[] plantParameters;
  private final int[] linearParameters;
  private final double[] nominalValues;
  private final Map<Course, Conditions> remembered = new HashMap<>();
  private double[] latest;

  /** For a loop that {@link Loop#isSubjectOfTheorem is a subject of the theorem}. */
  public Guarantee(Loop loop) {
    this.loop = loop;
    layout = new ScenarioLayout(loop);
    regularity = new Regularity(loop);
    written = new CustomReliability(loop);
    onsets = new Onset.Finder(loop);
    nominal = new PlantGeometry(loop, loop::nominal);
    weights = new WeightSchedule(loop, nominal);
    scales = new ScaleCheck(loop);
    List<Expression> plant =
        Stream.of(loop.plant().a(), loop.plant().b(), loop.plant().c())
            .flatMap(ExpressionMatrix::entries)
            .toList();
    plantParameters = parametersIn(plant.stream());
    linearParameters =
        parametersIn(Stream.concat(plant.stream(), CustomReliability.expressions(loop)));
    nominalValues = loop.parameters().stream().mapToDouble(each -> each.nominal()).toArray();
    latest = nominalValues;
  }

  /** For any loop. Where the theorem does not apply, no run is guaranteed or has an α. */
  public static Function<RunResult, AssessedRun> assessor(Loop loop) {
    return loop.isSubjectOfTheorem()
        ? new Guarantee(loop)::assess
        : run -> new AssessedRun(run, Double.NaN, isGainLimited(loop, run), false);
  }

  public AssessedRun assess(RunResult run) {
    double[] values = run.scenario().values();

    Conditions conditions = rememberedConditions(values);
    boolean guaranteed =
        !run.stopReached()
            && startsInside(run)
            && !mayHaveLostItsWeight(run)
            && conditions.hold()
            && regularity.holds(parameters(values));
    return new AssessedRun(run, conditions.alpha().value(), isGainLimited(loop, run), guaranteed);
  }

  /** For the scenario with these values. */
  Conditions conditions(double[] values) {
    return conditions(values, onsets.in(values));
  }

  /** With these onsets in the place of the scenario's own. */
  Conditions conditions(double[] values, List<Onset> found) {
    return conditions(values, new Course(found, end(values)));
  }

  /** As if the run went on until this time. */
  Conditions conditionsUntil(double end, double[] values) {
    return conditions(values, new Course(onsets.in(values), end));
  }

  private double end(double[] values) {
    return loop.end(layout.lastFaultTime(values));
  }

  private Conditions conditions(double[] values, Course course) {
    PlantGeometry plant =
        agree(plantParameters, values, nominalValues)
            ? nominal
            : new PlantGeometry(loop, parameters(values));
    return new Conditions(
        plant,
        weights,
        new ReliabilityTrajectory(course.end(), course.onsets(), written, values),
        scales);
  }

  Regularity regularity() {
    return regularity;
  }

  ScaleCheck scales() {
    return scales;
  }

  private ToDoubleFunction<String> parameters(double[] values) {
    return name -> values[layout.index(name)];
  }

  private Conditions rememberedConditions(double[] values) {
    if (!agree(linearParameters, values, latest) || remembered.size() > REMEMBERED) {
      remembered.clear();
      latest = values.clone();
    }
    return remembered.computeIfAbsent(
        new Course(onsets.in(values), end(values)), course -> conditions(values, course));
  }

  /** If a run could not take its first step, it is not known where its errors started. */
  private static boolean startsInside(RunResult run) {
    return run.violationTime() != 0 && run.steps() > 0;
  }

  /** A weight that follows the faults can cease to exist, which ends a run early. */
  private boolean mayHaveLostItsWeight(RunResult run) {
    return run.reason() != null && weights.followsFaults();
  }

  private static boolean isGainLimited(Loop loop, RunResult run) {
    double limit = AT_THE_LIMIT * loop.controller().law().gainLimit();
    return Arrays.stream(run.gains()).anyMatch(gain -> gain >= limit);
  }

  private int[] parametersIn(Stream<Expression> expressions) {
    return expressions
        .flatMap(expression -> expression.names().stream())
        .filter(name -> !name.equals(Expression.TIME))
        .distinct()
        .mapToInt(layout::index)
        .toArray();
  }

  private static boolean agree(int[] indices, double[] these, double[] those) {
    for (int index : indices) {
      if (these[index] != those[index]) {
        return false;
      }
    }
    return true;
  }
}
