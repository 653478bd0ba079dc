package org.faultfunnel.job.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.faultfunnel.job.reader.AssignmentCheck;
import org.faultfunnel.job.reader.NominalValues;
import org.faultfunnel.job.scope.Probes;
import org.faultfunnel.job.writer.JobWriter;
import org.faultfunnel.job.yaml.Assignment;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.job.Study;
import org.faultfunnel.theory.linear.WeightMatrix;

/** Refuses a sweep of a key that a job may well have, but that changes no result of the study. */
final class SweepCheck {
  private SweepCheck() {}

  /** {@code place} is where the path at this index of the study's sweep stands. */
  static void refuseWithoutEffect(Study study, int index, YamlValue place) {
    Map<List<String>, List<Job>> along = new LinkedHashMap<>();
    for (Study.Case each : study.cases()) {
      List<String> others = new ArrayList<>(each.point());
      others.set(index, each.design());
      along.computeIfAbsent(others, key -> new ArrayList<>()).add(each.job());
    }
    Assignment swept = new Assignment(study.swept().get(index), place);
    List<Optional<String>> reasons =
        along.values().stream().map(jobs -> whyAlike(swept, jobs)).toList();
    if (reasons.stream().allMatch(Optional::isPresent)) {
      throw place.refuse(
          "every value of %s would give the same results: %s",
          swept.path(), reasons.get(0).orElseThrow());
    }
  }

  /** Of jobs that differ only in the swept value. */
  private static Optional<String> whyAlike(Assignment swept, List<Job> jobs) {
    if (jobs.size() < 2) {
      return Optional.empty();
    }
    Job job = jobs.get(0);
    Loop loop = job.loop();
    List<String> steps = swept.steps();
    if (NominalValues.isSetBy(swept)) {
      return when(
          jobs.stream().map(SweepCheck::design).distinct().count() == 1,
          "the controller does not depend on this nominal value. To change what is flown, sweep parameters.%s."
              .formatted(steps.get(1)));
    }
    return switch (steps.get(0)) {
      case "name", "units" -> Optional.of("it only labels the report. Remove it from the sweep.");
      case "encounters" ->
          when(
              job.requirements().stream().allMatch(each -> each.severity() == null),
              "it bears only on a requirement with a 'severity', and the job has none.");
      case "exposure" ->
          when(!job.countsFlightHours(), "the job has no fault with a 'rate', and no 'severity'.");
      case "observe-after-fault" ->
          when(
              jobs.stream().allMatch(each -> Probes.latestEnd(each.loop()) == loop.duration()),
              "no run would outlast the duration. Give longer times.");
      case "monitors" ->
          when(
              steps.size() > 1 && !AssignmentCheck.isJudged(steps.get(1), judged(job)),
              "no requirement reads this monitor. The job's monitors are %s."
                  .formatted(YamlValue.listed(loop.flight().monitorNames())));
      default ->
          when(
              jobs.stream().map(JobWriter::toYaml).distinct().count() == 1,
              "they all make the same job. Give values that differ.");
    };
  }

  /** All that nominal values decide about a run. */
  private static String design(Job job) {
    return WeightMatrix.of(job.loop()).map(Arrays::deepToString).orElse("");
  }

  private static Set<String> judged(Job job) {
    return job.requirements().stream()
        .flatMap(each -> each.holds().names().stream())
        .collect(Collectors.toSet());
  }

  private static Optional<String> when(boolean holds, String reason) {
    return holds ? Optional.of(reason) : Optional.empty();
  }
}
