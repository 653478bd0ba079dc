package org.faultfunnel.guarantee;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.ScenarioLayout;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.theory.Plausibility;

/**
 * Holds the runs of one loop against the theorem's conditions. A verdict depends on its run alone,
 * but work is remembered from run to run, so each thread needs its own instance.
 */
public final class Guarantee {
  /** The kernel computes a limited gain as 1 / (1 / limit). */
  private static final double AT_THE_LIMIT = 1 - 1e-9;

  private static final int REMEMBERED = 64;

  private final Loop loop;
  private final ScenarioLayout layout;
  private final Regularity regularity;
  private final Coupling coupling;
  private final Onset.Finder onsets;
  private final WeightSchedule allocation;
  private final Geometry nominal;
  private final Plausibility plausibility;
  private final int[] plantParameters;
  private final int[] linearParameters;
  private final double[] nominalValues;
  private final Map<List<Onset>, RunConditions> remembered = new HashMap<>();
  private double[] latest;

  public Guarantee(Loop loop) {
    this.loop = loop;
    layout = new ScenarioLayout(loop);
    regularity = new Regularity(loop);
    coupling = new Coupling(loop);
    onsets = new Onset.Finder(loop);
    nominal = new Geometry(loop, loop::nominal);
    allocation = new WeightSchedule(loop, nominal);
    plausibility = new Plausibility(loop);
    List<Expression> plant =
        Stream.of(loop.plant().a(), loop.plant().b(), loop.plant().c())
            .flatMap(matrix -> matrix.rows().stream().flatMap(List::stream))
            .toList();
    plantParameters = parametersIn(plant.stream());
    linearParameters = parametersIn(Stream.concat(plant.stream(), Coupling.expressions(loop)));
    nominalValues = loop.parameters().stream().mapToDouble(each -> each.nominal()).toArray();
    latest = nominalValues;
  }

  /** Assesses each run as it is asked for. */
  public Iterator<AssessedRun> assess(Iterator<RunResult> runs) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return runs.hasNext();
      }

      @Override
      public AssessedRun next() {
        return assess(runs.next());
      }
    };
  }

  public AssessedRun assess(RunResult run) {
    double[] values = run.scenario().values();
    ToDoubleFunction<String> parameters = name -> values[layout.index(name)];
    RunConditions conditions = conditions(values, parameters);
    boolean guaranteed =
        !run.stopReached()
            && startsInside(run)
            && !mayHaveLostItsWeight(run)
            && conditions.hold()
            && regularity.holds(parameters);
    return new AssessedRun(run, conditions.alpha(), isGainLimited(run), guaranteed);
  }

  private RunConditions conditions(double[] values, ToDoubleFunction<String> parameters) {
    if (!agree(linearParameters, values, latest) || remembered.size() > REMEMBERED) {
      remembered.clear();
      latest = values.clone();
    }
    return remembered.computeIfAbsent(
        onsets.in(values),
        found ->
            new RunConditions(
                agree(plantParameters, values, nominalValues)
                    ? nominal
                    : new Geometry(loop, parameters),
                allocation,
                new ReliabilityTrajectory(loop.duration(), found, coupling, values),
                plausibility));
  }

  /** Of a run that could not take a step, not even the start is known. */
  private static boolean startsInside(RunResult run) {
    return run.violationTime() != 0 && run.steps() > 0;
  }

  private boolean mayHaveLostItsWeight(RunResult run) {
    return run.reason() != null && allocation.followsFaults();
  }

  private boolean isGainLimited(RunResult run) {
    double limit = AT_THE_LIMIT * loop.controller().gainLimit();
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
