package org.faultfunnel.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.faultfunnel.analysis.Measure;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.theory.Guarantee;

/** An expression of result columns, and the way in which to drive it. For one thread. */
public final class Objective {
  /** A tenfold peak gain counts as much as this loss of margin. */
  private static final double MARGIN_PER_DECADE = 0.01;

  private final Measure measure;
  private final Function<RunResult, AssessedRun> assessor;
  private final boolean minimize;
  private final boolean seeksViolation;

  public Objective(Expression expression, boolean minimize, Loop loop) {
    this.minimize = minimize;
    List<String> stored =
        new ScenarioLayout(loop).columns().stream().map(ScenarioLayout.Column::name).toList();
    measure = new Measure(expression, loop, stored);
    assessor = measure.needsAssessment() ? Guarantee.assessor(loop) : AssessedRun::unassessed;
    int funnels = loop.controller().relativeDegree();
    List<String> margins = IntStream.range(0, funnels).mapToObj(ResultColumns::margin).toList();
    seeksViolation = minimize && margins.containsAll(expression.names());
  }

  double value(RunResult result) {
    return measure.of(assessor.apply(result));
  }

  /** What the search minimises. */
  double cost(double value) {
    return minimize ? value : -value;
  }

  /**
   * The cost, with near-ties broken by the peak gain. Near a violation the margin hardly changes
   * and then drops at once, while the peak gain rises steadily.
   */
  double guidedCost(double value, RunResult result) {
    double gain = Arrays.stream(result.gains()).filter(Double::isFinite).reduce(1, Math::max);
    return cost(value) - (seeksViolation ? MARGIN_PER_DECADE * StrictMath.log10(gain) : 0);
  }
}
