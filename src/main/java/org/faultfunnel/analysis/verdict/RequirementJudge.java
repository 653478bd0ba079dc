package org.faultfunnel.analysis.verdict;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.faultfunnel.analysis.evidence.Evidence;
import org.faultfunnel.analysis.evidence.RequirementTally;
import org.faultfunnel.analysis.evidence.Source;
import org.faultfunnel.analysis.evidence.Tries;
import org.faultfunnel.analysis.verdict.Verdict.Kind;
import org.faultfunnel.model.job.Encounters;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.model.job.Severity;
import org.faultfunnel.statistics.ClopperPearson;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.statistics.Estimator;
import org.faultfunnel.statistics.FaultOrderContribution;
import org.faultfunnel.text.Figures;
import org.jspecify.annotations.Nullable;

/** Holds one requirement against the evidence, and asks whether the runs support its claim. */
final class RequirementJudge {
  /** Of the bound on each set's fresh draws. It must be strict, since many sets are looked at. */
  private static final double CONFIDENCE_OF_A_CONTRADICTION = 0.999;

  private final Evidence evidence;
  private final RequirementTally tally;
  private final Requirement requirement;
  private final Job job;
  private final Estimator estimator;
  private final FlightRisk risk;
  private final boolean isFurtherLook;
  private final List<String> remarks = new ArrayList<>();
  private final List<Caveat> caveats = new ArrayList<>();

  private RequirementJudge(Evidence evidence, RequirementTally tally, boolean isFurtherLook) {
    this.evidence = evidence;
    this.tally = tally;
    this.isFurtherLook = isFurtherLook;
    requirement = tally.requirement();
    job = evidence.runs().job();
    estimator = evidence.runs().estimator();
    risk = new FlightRisk(evidence, requirement);
  }

  /**
   * Whether it is a severity that only the {@link LateFaultWatch} or further draws can keep from
   * passing.
   */
  static boolean needsWatch(Evidence evidence, RequirementTally tally, boolean isFurtherLook) {
    if (tally.requirement().severity() == null || !LateFaultWatch.isNeeded(evidence.loop())) {
      return false;
    }
    Verdict sofar = judge(evidence, tally, isFurtherLook, null);
    return sofar.kind() != Kind.FAIL
        && sofar.failure().upper() <= tally.requirement().failureProbability()
        && sofar.caveats().stream()
            .allMatch(each -> each.reason() == Caveat.Reason.FRESH_DRAWS_DISAGREE);
  }

  /** {@code ofLateFaults} is what the {@link LateFaultWatch} objects, if anything. */
  static Verdict judge(
      Evidence evidence,
      RequirementTally tally,
      boolean isFurtherLook,
      @Nullable Caveat ofLateFaults) {
    RequirementJudge judge = new RequirementJudge(evidence, tally, isFurtherLook);
    judge.remarks.addAll(Cautions.ofNames(judge.requirement, judge.job.loop().plant()));
    return judge.estimator.isRandomSample() ? judge.byBounds(ofLateFaults) : judge.byCounts();
  }

  private Verdict byCounts() {
    remarks.add("A table is no random sample: one failing run fails, and none proves a rate.");
    Kind kind =
        tally.failed().runs() > 0
            ? Kind.FAIL
            : tally.undecided() > 0 ? Kind.INCONCLUSIVE : Kind.PASS;
    if (requirement.severity() != null && kind != Kind.FAIL) {
      object(
          Caveat.Reason.NOT_DRAWN,
          "A scenario table shows no probability per flight hour.",
          "Run the job without --scenarios. To judge the table's rows alone, give a 'failure-probability' in place of the severity.");
    }
    return verdict(Caveat.apply(caveats, kind), Estimate.NONE, Double.NaN, Forecast.NONE);
  }

  private Verdict byBounds(@Nullable Caveat ofLateFaults) {
    Estimate failure = risk.of(this::ofRun);
    if (requirement.severity() != null) {
      double upper = Math.min(1, failure.upper() + FaultTimes.probabilityUnsimulated(job.loop()));
      failure = new Estimate(failure.value(), failure.lower(), upper);
    }
    double limit = requirement.failureProbability();
    Kind byBounds =
        failure.upper() <= limit
            ? Kind.PASS
            : failure.lower() > limit ? Kind.FAIL : Kind.INCONCLUSIVE;
    Kind kind =
        requirement.severity() == Severity.CATASTROPHIC && breaksSingleFaultRule()
            ? Kind.FAIL
            : byBounds;
    if (kind != Kind.FAIL && requirement.severity() != null) {
      FaultTimes.caveat(job.loop(), requirement).ifPresent(caveats::add);
      Optional.ofNullable(ofLateFaults).ifPresent(caveats::add);
    }
    if (kind == Kind.PASS) {
      checkAgainstFreshDraws();
    }
    boolean needsRuns = kind == Kind.INCONCLUSIVE && caveats.isEmpty() && !drawsNothing();
    explainEncounters(kind);
    explainBounds();
    if (kind == Kind.FAIL) {
      caveats.clear();
    }
    return verdict(
        Caveat.apply(caveats, kind),
        failure,
        ofRun(requirement.confidence()).value(),
        needsRuns ? Forecast.of(evidence.runs(), tally, risk) : Forecast.NONE);
  }

  /** An undecided run counts against the upper bound alone. */
  private Estimate ofRun(double confidence) {
    if (drawsNothing()) {
      double known = Math.signum((double) tally.failed().runs());
      return new Estimate(known, known, Math.signum((double) tally.notHeld().runs()));
    }
    Estimate certain = estimator.probability(tally.failed(), confidence);
    Estimate possible =
        isFurtherLook
            ? estimator.probabilityAtAnyLook(tally.notHeld(), confidence)
            : estimator.probability(tally.notHeld(), confidence);
    return new Estimate(certain.value(), certain.lower(), possible.upper());
  }

  private boolean breaksSingleFaultRule() {
    SingleFaultRule rule = new SingleFaultRule(evidence, requirement);
    remarks.add(rule.remark());
    rule.caveat().ifPresent(caveats::add);
    return !rule.breaking().isEmpty();
  }

  /** A lucky campaign must not pass beside a table of causes that shows it to fail. */
  private void checkAgainstFreshDraws() {
    int criterion = evidence.criteria().of(requirement);
    double lower = 0;
    for (BitSet set : evidence.witnesses(criterion).keySet()) {
      Tries fresh = evidence.tries(set, criterion, Source.FRESH);
      double given =
          evidence.sets().isFixed(set)
              ? 1
              : ClopperPearson.lower(fresh.failed(), fresh.runs(), CONFIDENCE_OF_A_CONTRADICTION);
      lower += evidence.sets().probabilityOfJust(set) * given;
    }
    if (lower > requirement.failureProbability()) {
      object(
          Caveat.Reason.FRESH_DRAWS_DISAGREE,
          "The scenarios that were drawn for its causes put the probability above %s, so the campaign's runs were lucky."
              .formatted(Figures.probability(lower / requirement.exposure())),
          "Simulate more runs.");
    }
  }

  private void explainEncounters(Kind kind) {
    Encounters stated = job.encounters();
    String count =
        "%s encounters of %s s"
            .formatted(Figures.number(risk.encounters()), Figures.exact(job.loop().duration()));
    if (requirement.severity() == null && stated.isStated()) {
      remarks.add("This probability is that of one run: 'encounters' bears on a severity alone.");
    } else if (risk.encounters() > 1 && stated.isStated()) {
      remarks.add("A flight counts as " + count + ".");
      if (!job.loop().flight().isNoisy()) {
        remarks.add(
            "The job has no turbulence or noise, so 'encounters' may only overstate the risk.");
      }
    } else if (risk.encounters() > 1 && kind == Kind.INCONCLUSIVE) {
      object(
          Caveat.Reason.ENCOUNTERS_UNSTATED,
          "The job has turbulence or noise, and does not say how often a flight meets it. So the estimate and the upper bound count %s, and the lower bound counts one."
              .formatted(count),
          "Set 'encounters': 1 for a landing, or continuous for cruise.");
    } else if (risk.encounters() > 1) {
      remarks.add(
          "The job gives no 'encounters', so the estimate and the upper bound count %s, and the lower bound counts one."
              .formatted(count));
    }
  }

  private void explainBounds() {
    List<FaultOrderContribution> shares =
        estimator.byOrder(tally.notHeld(), requirement.confidence());
    if (drawsNothing()) {
      remarks.add("Nothing in this job is random, so one run settles it, for this scenario alone.");
    } else if (!shares.isEmpty()) {
      String where = FaultOrderContribution.whereUncertaintySits(shares);
      boolean isAsStated = requirement.exposure() == 1 && risk.encounters() == 1;
      remarks.add(
          where.isEmpty() || isAsStated
              ? where
              : where + " That is for one run, and not per hour.");
    }
  }

  private boolean drawsNothing() {
    return evidence.sets().singles().size() == 1 && evidence.sets().isFixed(new BitSet());
  }

  private void object(Caveat.Reason reason, String statement, String remedy) {
    caveats.add(new Caveat(reason, requirement.name(), statement, remedy));
  }

  private Verdict verdict(Kind kind, Estimate failure, double inRun, Forecast forecast) {
    if (requirement.severity() != null && LateFaultWatch.isNeeded(job.loop())) {
      String longer = "where runs go on %s.".formatted(LateFaultWatch.lengthInWords(job.loop()));
      if (kind == Kind.PASS) {
        remarks.add("It also passes " + longer);
      } else if (Double.isFinite(forecast.runs())) {
        remarks.add("To pass, it would then also have to pass " + longer);
      }
    }
    remarks.add(forecast.remark());
    remarks.addAll(Cautions.ofRuns(tally, job.loop()));
    remarks.removeIf(String::isEmpty);
    // A tolerance bound is for a number of runs that was fixed beforehand.
    boolean hasTolerance = estimator.isRandomSample() && !drawsNothing() && !isFurtherLook;
    return new Verdict(
        requirement,
        kind,
        failure,
        risk.encounters(),
        inRun,
        tally.failed().runs(),
        tally.undecided(),
        forecast.runs(),
        hasTolerance ? tally.toleranceBound(kind == Kind.PASS) : Double.NaN,
        String.join(" ", remarks),
        List.copyOf(caveats),
        tally.nearestRuns());
  }
}
