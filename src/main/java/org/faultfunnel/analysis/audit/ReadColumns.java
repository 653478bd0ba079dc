package org.faultfunnel.analysis.audit;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.faultfunnel.analysis.Measure;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.ColumnFamily;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.theory.Guarantee;

/** The simulated columns that a job's requirements rest on. */
record ReadColumns(Loop loop, ResultSchema schema, List<Requirement> requirements)
    implements Serializable {
  /** An error below this share of the distance to a threshold misleads nobody. */
  private static final double SMALL = 0.1;

  List<String> names() {
    return requirements.stream().flatMap(this::of).distinct().toList();
  }

  boolean contains(String column) {
    return names().contains(column);
  }

  /**
   * Whether a requirement that reads the column is judged differently in the two, or holds with
   * quite another reserve, so that the same error would change the judgement of other runs.
   */
  boolean couldMislead(String column, RunResult reference, RunResult stored) {
    Function<RunResult, AssessedRun> assessor = Guarantee.assessor(loop);
    AssessedRun right = assessor.apply(reference);
    AssessedRun found = assessor.apply(stored);
    return requirements.stream()
        .filter(requirement -> of(requirement).anyMatch(column::equals))
        .anyMatch(requirement -> couldMislead(requirement, right, found));
  }

  private boolean couldMislead(Requirement requirement, AssessedRun right, AssessedRun found) {
    Measure left = new Measure(requirement.left(), loop, List.of());
    Measure limit = new Measure(requirement.right(), loop, List.of());
    boolean holds = requirement.relation().holds(left.of(right), limit.of(right));
    double reserve = left.of(right) - limit.of(right);
    double error = left.of(found) - limit.of(found) - reserve;
    return holds != requirement.relation().holds(left.of(found), limit.of(found))
        || (holds && Math.abs(error) > SMALL * Math.abs(reserve));
  }

  private Stream<String> of(Requirement requirement) {
    Set<String> left = requirement.left().names();
    return schema.columns().stream()
        .filter(
            column ->
                left.contains(column.name()) || requirement.right().names().contains(column.name()))
        .flatMap(
            column ->
                switch (column.family()) {
                  // These follow from the scenario, with no simulation.
                  case RUN, WEIGHT, ALPHA -> Stream.empty();
                  case GAIN_LIMITED -> schema.namesOf(ColumnFamily.GAIN).stream();
                  case GUARANTEED -> schema.namesOf(ColumnFamily.STOP_REACHED).stream();
                  default -> Stream.of(column.name());
                });
  }
}
