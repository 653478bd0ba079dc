package org.faultfunnel.analysis.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.analysis.Failure;
import org.faultfunnel.analysis.Rows;
import org.faultfunnel.expression.Interval;
import org.faultfunnel.model.Condition;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Requirement;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.simulation.Kernel;
import org.faultfunnel.theory.Guarantee;

/** A condition does not hold, by the rules of a requirement's verdict. */
public final class BrokenCondition implements Failure {
  private final Loop loop;
  private final Requirement.Relation relation;
  private final Measure left;
  private final Measure right;

  /** {@code stored} names the columns of the runs table. Drawn runs need none. */
  public BrokenCondition(Condition condition, Loop loop, Collection<String> stored) {
    this.loop = loop;
    relation = condition.relation();
    left = new Measure(condition.left(), loop, stored);
    right = new Measure(condition.right(), loop, stored);
  }

  @Override
  public Set<String> columns() {
    return Stream.of(left.columns(), right.columns(), Set.of(ResultColumns.REASON))
        .flatMap(Set::stream)
        .collect(Collectors.toSet());
  }

  @Override
  public List<Judgement> judge(Rows rows) {
    double[] lefts = left.over(rows);
    double[] rights = right.over(rows);
    Judgement[] judgements = new Judgement[rows.size()];
    Arrays.setAll(judgements, row -> ofFinished(lefts[row], rights[row]));
    String[] reasons = rows.texts(ResultColumns.REASON);
    int[] stopped =
        IntStream.range(0, rows.size()).filter(row -> !reasons[row].isEmpty()).toArray();
    List<Interval> leftBounds = left.finalBounds(rows, stopped);
    List<Interval> rightBounds = right.finalBounds(rows, stopped);
    for (int i = 0; i < stopped.length; i++) {
      judgements[stopped[i]] = ofStopped(leftBounds.get(i), rightBounds.get(i));
    }
    return List.of(judgements);
  }

  @Override
  public List<Judgement> simulate(Kernel kernel, List<Scenario> scenarios) {
    List<Judgement> judgements = new ArrayList<>();
    kernel.simulate(scenarios.iterator(), judge()).forEachRemaining(judgements::add);
    return judgements;
  }

  /** For runs that are simulated, and not stored. */
  public Function<RunResult, Judgement> judge() {
    Function<RunResult, AssessedRun> assessor =
        left.needsAssessment() || right.needsAssessment()
            ? Guarantee.assessor(loop)
            : AssessedRun::unassessed;
    return assessor.andThen(
        run ->
            run.result().reason() == null
                ? ofFinished(left.of(run), right.of(run))
                : ofStopped(left.finalBounds(run), right.finalBounds(run)));
  }

  private Judgement ofFinished(double leftValue, double rightValue) {
    return relation.holds(leftValue, rightValue) ? Judgement.HOLDS : Judgement.FAILS;
  }

  private Judgement ofStopped(Interval leftSide, Interval rightSide) {
    return Measure.couldHold(leftSide, relation, rightSide) ? Judgement.UNDECIDED : Judgement.FAILS;
  }
}
