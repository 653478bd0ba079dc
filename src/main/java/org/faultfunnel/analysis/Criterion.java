package org.faultfunnel.analysis;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Interval;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Condition;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.ResultColumns;

/** Judges runs by a condition. Stored runs and freshly simulated ones meet the same rules. */
public final class Criterion implements Serializable {
  /** It fails in just the runs whose outcome is {@code violated}. */
  public static final Condition NO_VIOLATION =
      new Condition(
          new Expression.Name(ResultColumns.margin(0)),
          Requirement.Relation.ABOVE,
          Expression.of(0));

  /** Both sides and the judgement, for each of some rows. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Readings(double[] lefts, double[] rights, List<Judgement> judgements) {}

  private final Requirement.Relation relation;
  private final Measure left;
  private final Measure right;

  /** {@code stored} names the columns of the runs table. Drawn runs need none. */
  public Criterion(Condition condition, Loop loop, Collection<String> stored) {
    relation = condition.relation();
    left = new Measure(condition.left(), loop, stored);
    right = new Measure(condition.right(), loop, stored);
  }

  /** The stored columns that it reads. */
  public Set<String> columns() {
    return Stream.of(left.columns(), right.columns(), Set.of(ResultColumns.REASON))
        .flatMap(Set::stream)
        .collect(Collectors.toSet());
  }

  public boolean needsAssessment() {
    return left.needsAssessment() || right.needsAssessment();
  }

  public Readings read(Rows rows) {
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
    return new Readings(lefts, rights, Arrays.asList(judgements));
  }

  /** One for each row. */
  public List<Judgement> judge(Rows rows) {
    return read(rows).judgements();
  }

  public Judgement judge(AssessedRun run) {
    return run.result().isComplete()
        ? ofFinished(left.of(run), right.of(run))
        : ofStopped(left.finalBounds(run), right.finalBounds(run));
  }

  /** How far the run is from failing, in the unit of the two sides. Negative is beyond. */
  public double slack(AssessedRun run) {
    double difference = right.of(run) - left.of(run);
    return relation.holds(0, 1) ? difference : -difference;
  }

  private Judgement ofFinished(double leftValue, double rightValue) {
    return relation.holds(leftValue, rightValue) ? Judgement.HOLDS : Judgement.FAILS;
  }

  private Judgement ofStopped(Interval leftSide, Interval rightSide) {
    boolean couldHold =
        relation.holds(leftSide.low(), rightSide.high())
            || relation.holds(leftSide.high(), rightSide.low());
    return couldHold ? Judgement.UNDECIDED : Judgement.FAILS;
  }
}
