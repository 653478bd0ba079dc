package org.faultfunnel.analysis.verdict;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultfunnel.analysis.Merging;
import org.faultfunnel.analysis.Rows;
import org.faultfunnel.analysis.Scan;
import org.faultfunnel.analysis.SharedPasses;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.analysis.verdict.Verdict.Kind;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.Job;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.Requirement;
import org.faultfunnel.model.ScenarioLayout;
import org.faultfunnel.result.NameClash;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.statistics.Count;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.statistics.Estimator;
import org.faultfunnel.statistics.FaultOrderContribution;
import org.faultfunnel.statistics.RunsNeeded;
import org.faultfunnel.text.Figures;

/** Judges a job's requirements, all in one pass over its runs. */
public final class RequirementJudge {
  private record RequirementScan(List<RequirementEvidence> evidence)
      implements Scan<RequirementScan> {
    @Override
    public Set<String> columns() {
      return evidence.stream().flatMap(each -> each.columns().stream()).collect(Collectors.toSet());
    }

    @Override
    public void add(Rows rows) {
      evidence.forEach(each -> each.add(rows));
    }

    @Override
    public RequirementScan merge(RequirementScan other) {
      Merging.each(evidence, other.evidence, RequirementEvidence::merge);
      return this;
    }
  }

  private final StoredRuns runs;
  private final RequirementEvidence evidence;
  private final Requirement requirement;
  private final long failed;
  private final long undecided;
  private final List<String> remarks = new ArrayList<>();

  private RequirementJudge(StoredRuns runs, RequirementEvidence evidence) {
    this.runs = runs;
    this.evidence = evidence;
    requirement = evidence.requirement;
    failed = evidence.failed.runs();
    undecided = evidence.undecided.runs();
  }

  /** In the job's order. */
  public static Supplier<List<Verdict>> verdicts(SharedPasses passes) {
    StoredRuns runs = passes.runs();
    Job job = runs.job();
    List<String> stored = List.copyOf(runs.columns());
    Estimator estimator = runs.estimator();
    Supplier<RequirementScan> scan =
        passes.first(
            () ->
                new RequirementScan(
                    job.requirements().stream()
                        .map(each -> new RequirementEvidence(each, job.loop(), stored, estimator))
                        .toList()));
    return () ->
        scan.get().evidence().stream()
            .map(each -> new RequirementJudge(runs, each).judge())
            .toList();
  }

  private Verdict judge() {
    if (!runs.estimator().isRandomSample()) {
      remarks.add("A table is no random sample: one failing run fails, and none proves a rate.");
      return byCounts(Estimate.NONE);
    }
    if (drawsNothing(runs.job().loop())) {
      remarks.add("Nothing in this job is random, so one run settles it, for this scenario alone.");
      double known = failed > 0 ? 1 : 0;
      return byCounts(new Estimate(known, known, failed + undecided > 0 ? 1 : 0));
    }
    return byBounds();
  }

  private Verdict byCounts(Estimate failure) {
    Kind kind = failed > 0 ? Kind.FAIL : undecided > 0 ? Kind.INCONCLUSIVE : Kind.PASS;
    return verdict(kind, failure, Double.NaN, Double.NaN);
  }

  private Verdict byBounds() {
    Count either = new Count().merge(evidence.failed).merge(evidence.undecided);
    Estimate certain = runs.estimator().probability(evidence.failed, requirement.confidence());
    Estimate possible = runs.estimator().probability(either, requirement.confidence());
    Estimate failure = new Estimate(certain.value(), certain.lower(), possible.upper());
    List<FaultOrderContribution> shares =
        runs.estimator().byOrder(either, requirement.confidence());
    if (!shares.isEmpty()) {
      String where = FaultOrderContribution.whereUncertaintySits(shares);
      remarks.add(
          where.isEmpty() || requirement.exposure() == 1
              ? where
              : where + " That is for a whole flight, and not per hour.");
    }
    double limit = requirement.failureProbability();
    Kind kind =
        failure.upper() <= limit
            ? Kind.PASS
            : failure.lower() > limit ? Kind.FAIL : Kind.INCONCLUSIVE;
    boolean needsRuns = kind == Kind.INCONCLUSIVE;
    SingleEventFailures loneFailures = evidence.loneFailures;
    if (loneFailures != null) {
      SingleEvents single = SingleEvents.of(runs, requirement, loneFailures);
      remarks.add(0, single.remark());
      kind = kind.compareTo(single.kind()) < 0 ? single.kind() : kind;
      needsRuns &= single.kind() == Kind.PASS;
    }
    return verdict(
        kind,
        failure,
        needsRuns ? runsToSettle(certain, possible) : Double.NaN,
        evidence.toleranceBound(kind == Kind.PASS));
  }

  private double runsToSettle(Estimate certain, Estimate possible) {
    double limit = requirement.failureProbability();
    if (certain.value() <= limit && limit <= possible.value()) {
      remarks.add(
          undecided > 0
              ? "More runs will not settle it while this share of them stops early."
              : "The estimate equals the limit, so the runs to settle it cannot be foreseen.");
      return Double.NaN;
    }
    Estimate deciding = certain.value() > limit ? certain : possible;
    if (runs.estimator().binomialRuns().isEmpty()) {
      double unseen = runs.estimator().probability(new Count(), requirement.confidence()).upper();
      return deciding.value() < limit
          ? RunsNeeded.toPassByScaling(deciding, unseen, runs.count(), limit)
          : RunsNeeded.byScaling(deciding, runs.count(), limit);
    }
    if (failed + undecided > 0 && possible.value() < limit) {
      long toPass = RunsNeeded.toPass(failed + undecided, limit, requirement.confidence());
      remarks.add("Even with no further failure, a pass takes " + Figures.runs(toPass) + ".");
    }
    return RunsNeeded.toSettle(deciding.value(), runs.count(), limit, requirement.confidence());
  }

  private Verdict verdict(Kind kind, Estimate failure, double runsToSettle, double tolerance) {
    addCautions();
    if (undecided > 0) {
      remarks.add(Figures.runs(undecided) + " stopped early, and may or may not fail.");
    }
    if (evidence.undefined > 0) {
      remarks.add(
          "In %s a side is no number, as where a fault is absent; that counts as failing."
              .formatted(Figures.runs(evidence.undefined)));
    }
    List<String> scaled = columnsThatScaleWithTheGainLimit();
    if (evidence.outsideFunnels > 0 && !scaled.isEmpty()) {
      remarks.add(
          "In the %s that left a funnel, the gain limit and not the design sets %s."
              .formatted(Figures.runs(evidence.outsideFunnels), String.join(", ", scaled)));
    }
    return new Verdict(
        requirement,
        kind,
        failure,
        failed,
        undecided,
        runsToSettle,
        tolerance,
        String.join(" ", remarks).strip(),
        evidence.nearestRuns());
  }

  /** Puts first the cautions about names that the reader may take for a signal of the plant. */
  private void addCautions() {
    Set<NameClash> clashes = new LinkedHashSet<>(); // Only a stored job can have one.
    boolean hasBareAlpha = false;
    for (Expression side : List.of(requirement.left(), requirement.right())) {
      Optional<NameClash> clash = NameClash.find(side, runs.job().loop().plant());
      clash.ifPresent(clashes::add);
      hasBareAlpha |= clash.isEmpty() && side.names().contains(ResultColumns.ALPHA);
    }
    for (NameClash clash : clashes) {
      String judged =
          clash.columnMeaning() + ", and NOT the " + clash.kind() + " " + clash.signal();
      remarks.add(0, "CAUTION: this verdict judged " + judged + ". " + clash.remedies());
    }
    if (hasBareAlpha) {
      remarks.add(
          0,
          "CAUTION: alpha is the theorem's α here, and NOT an angle of attack. For a state at the end of the run, write final_<state>. For the theorem's α, write theorem.alpha, and this caution goes.");
    }
  }

  /** A delivered input follows its command, unless stops hold it on both sides. */
  private List<String> columnsThatScaleWithTheGainLimit() {
    Loop loop = runs.job().loop();
    if (!loop.controller().hasFunnelLaw()) {
      return List.of();
    }
    int funnels = loop.controller().relativeDegree();
    List<String> inputs = loop.plant().inputs();
    List<String> columns = new ArrayList<>();
    IntStream.range(1, funnels).mapToObj(ResultColumns::margin).forEach(columns::add);
    IntStream.range(0, funnels).mapToObj(ResultColumns::gain).forEach(columns::add);
    inputs.stream().map(ResultColumns::commandPeak).forEach(columns::add);
    for (int i = 0; i < inputs.size(); i++) {
      if (Double.isInfinite(loop.stops().get(i).high() - loop.stops().get(i).low())) {
        columns.add(ResultColumns.inputPeak(inputs.get(i)));
      }
    }
    return columns.stream().filter(evidence.columns()::contains).toList();
  }

  private static boolean drawsNothing(Loop loop) {
    return loop.faults().stream().allMatch(f -> f.probability() == 0 || f.probability() == 1)
        && new ScenarioLayout(loop)
            .columns().stream().noneMatch(column -> column.quantity() instanceof Quantity.Drawn);
  }
}
