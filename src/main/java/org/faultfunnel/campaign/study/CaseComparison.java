package org.faultfunnel.campaign.study;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.analysis.Criterion;
import org.faultfunnel.campaign.tasks.Tasks;
import org.faultfunnel.model.Controller;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Condition;
import org.faultfunnel.model.job.Sampling;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.store.StoredCampaign;
import org.jspecify.annotations.Nullable;

/**
 * A case against its baseline, by a requirement that both have under one name.
 *
 * @param pairs null if the runs cannot be paired
 * @param difference the case's probability of failing in a run, minus the baseline's. It has bounds
 *     only for paired runs.
 */
public record CaseComparison(
    CaseResult other,
    CaseResult baseline,
    String requirement,
    @Nullable Discordance pairs,
    Estimate difference) {
  /**
   * A stratified campaign gives each run its faults by a plan of its own, so its runs have no
   * partners.
   */
  static List<CaseComparison> of(CaseResult other, CaseResult baseline, Tasks tasks) {
    List<CaseResult.Judged> ours =
        other.requirements().stream()
            .filter(each -> baseline.find(each.requirement().name()).isPresent())
            .toList();
    List<CaseResult.Judged> theirs =
        ours.stream().map(each -> baseline.find(each.requirement().name()).orElseThrow()).toList();
    boolean paired =
        !ours.isEmpty()
            && Stream.of(other, baseline)
                .allMatch(
                    each -> each.definition().job().sampling().method() == Sampling.Method.RANDOM);
    List<Discordance> counted =
        paired ? PairedRuns.count(side(other, ours), side(baseline, theirs), tasks) : List.of();
    long runs = other.definition().job().sampling().runs();
    return IntStream.range(0, ours.size())
        .mapToObj(
            i ->
                new CaseComparison(
                    other,
                    baseline,
                    ours.get(i).requirement().name(),
                    paired ? counted.get(i) : null,
                    paired
                        ? counted.get(i).difference(runs)
                        : new Estimate(
                            ours.get(i).inRun() - theirs.get(i).inRun(), Double.NaN, Double.NaN)))
        .toList();
  }

  /** Whether the paired interval shows that the case fails less often than its baseline. */
  public boolean failsLess() {
    return difference.upper() < 0;
  }

  public boolean failsMore() {
    return difference.lower() > 0;
  }

  /**
   * Two jobs may give one name to different conditions, or one condition to other funnels or
   * monitors.
   */
  public boolean isOfOneCondition() {
    return yardstick(other).equals(yardstick(baseline));
  }

  /** Whether both fly the same manoeuvre in the same weather. */
  public boolean isOfOneTask() {
    return task(other).equals(task(baseline));
  }

  private List<Object> yardstick(CaseResult result) {
    Loop loop = result.definition().job().loop();
    Set<String> read = condition(result).names();
    return List.of(
        condition(result),
        loop.controller().places().stream()
            .filter(
                place ->
                    read.contains(ResultColumns.margin(place.level()))
                        || read.contains(ResultColumns.VIOLATION_TIME))
            .map(Controller.Place::funnel)
            .toList(),
        loop.flight().monitors().stream()
            .filter(monitor -> read.stream().anyMatch(name -> name.endsWith("_" + monitor.name())))
            .collect(Collectors.toSet()));
  }

  private static List<Object> task(CaseResult result) {
    Loop loop = result.definition().job().loop();
    return List.of(
        loop.duration(), loop.reference(), loop.disturbance(), loop.flight().turbulence());
  }

  private Condition condition(CaseResult result) {
    return result.find(requirement).orElseThrow().requirement().holds();
  }

  private static PairedRuns.Side side(CaseResult result, List<CaseResult.Judged> judged) {
    StoredCampaign campaign = result.campaign();
    return new PairedRuns.Side(
        campaign.folder(),
        campaign.parts(),
        judged.stream()
            .map(
                each -> new Criterion(each.requirement().holds(), campaign.job().loop(), List.of()))
            .toList());
  }
}
