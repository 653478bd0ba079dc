package org.faultfunnel.analysis.evidence;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.faultfunnel.analysis.Criterion;
import org.faultfunnel.analysis.ExtremeScenarios;
import org.faultfunnel.analysis.Judgement;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Condition;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.ResultColumn;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.theory.Guarantee;

/**
 * All that runs are judged by: first a violation, then each other condition of the requirements.
 */
public final class Criteria implements Serializable {
  public static final int VIOLATION = 0;

  private final List<Condition> conditions;
  private final List<Criterion> all;
  private final List<Integer> ofRequirements;
  private final List<ResultColumn> metrics;

  Criteria(Job job, ResultSchema schema, List<String> stored) {
    conditions =
        Stream.concat(
                Stream.of(Criterion.NO_VIOLATION),
                job.requirements().stream().map(Requirement::holds))
            .distinct()
            .toList();
    all = conditions.stream().map(each -> new Criterion(each, job.loop(), stored)).toList();
    ofRequirements = job.requirements().stream().map(this::of).toList();
    metrics = ExtremeScenarios.usualColumns(schema);
  }

  public int size() {
    return all.size();
  }

  /** The index of a requirement's criterion. */
  public int of(Requirement requirement) {
    return conditions.indexOf(requirement.holds());
  }

  List<Criterion> all() {
    return all;
  }

  /** The columns whose worst values are kept. The tracking margin is the first. */
  List<ResultColumn> metrics() {
    return metrics;
  }

  int requirementsBroken(Observation run) {
    int broken = 0;
    for (int criterion : ofRequirements) {
      broken += run.judgement(criterion) == Judgement.FAILS ? 1 : 0;
    }
    return broken;
  }

  /** For one thread. */
  Function<RunResult, Simulated> observer(Loop loop, Source source) {
    Function<RunResult, AssessedRun> assessor =
        all.stream().anyMatch(Criterion::needsAssessment)
            ? Guarantee.assessor(loop)
            : AssessedRun::unassessed;
    return assessor.andThen(
        run ->
            new Simulated(
                source,
                run.result().scenario(),
                all.stream().map(each -> each.judge(run)).toList(),
                all.stream().mapToDouble(each -> each.slack(run)).toArray(),
                metrics.stream().mapToDouble(each -> each.number(run)).toArray()));
  }
}
