package org.faultfunnel.analysis.verdict;

import java.util.BitSet;
import java.util.function.DoubleFunction;
import org.faultfunnel.analysis.evidence.Evidence;
import org.faultfunnel.analysis.evidence.FaultSets;
import org.faultfunnel.analysis.evidence.Source;
import org.faultfunnel.analysis.evidence.Tries;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.statistics.AnyLook;
import org.faultfunnel.statistics.ClopperPearson;
import org.faultfunnel.statistics.Estimate;

/**
 * From the probability that a run fails to that of a flight. With a set of faults of probability P,
 * under which a run fails with θ, a flight of n encounters fails with at most P·min(1, n·θ).
 */
final class FlightRisk {
  private final Evidence evidence;
  private final FaultSets sets;
  private final int criterion;
  private final double confidence;
  private final double most;
  private final double fewest;

  FlightRisk(Evidence evidence, Requirement requirement) {
    this.evidence = evidence;
    sets = evidence.sets();
    criterion = evidence.criteria().of(requirement);
    confidence = requirement.confidence();
    Job job = evidence.runs().job();
    // Unless the job says otherwise, a second encounter in still air repeats the first.
    boolean counts =
        requirement.severity() != null
            && (job.encounters().isStated() || job.loop().flight().isNoisy());
    most = counts ? job.encounters().most(job.loop()) : 1;
    fewest = counts ? job.encounters().fewest(job.loop()) : 1;
  }

  /** Of each of two bounds that must hold together. */
  static double ofEachOfTwo(double confidence) {
    return 1 - (1 - confidence) / 2;
  }

  /** The n of the estimate and of the upper bound. */
  double encounters() {
    return most;
  }

  /** The n of the lower bound, if the failures go on as they have. */
  double encountersOfLowerBound() {
    boolean needsNoFault =
        faultFree().failed() == evidence.total(criterion, Source.STORED).failed();
    return areFaultFreeEncountersIndependent() && needsNoFault ? fewest : 1;
  }

  /** {@code ofRun} gives the probability of a run, with bounds at some confidence. */
  Estimate of(DoubleFunction<Estimate> ofRun) {
    Estimate run = ofRun.apply(confidence);
    if (most == 1) {
      return run;
    }
    boolean multiplies = fewest > 1 && areFaultFreeEncountersIndependent();
    if (sets.singles().size() == 1) {
      return new Estimate(
          capped(run.value()),
          multiplies ? anyFails(run.lower()) : run.lower(),
          capped(run.upper()));
    }
    // Each bound is the better of two, which share its risk.
    double each = ofEachOfTwo(confidence);
    Estimate cautious = ofRun.apply(each);
    double upper = Math.min(capped(cautious.upper()), upperSetBySet(each));
    double lower = multiplies ? Math.max(cautious.lower(), lowerWithoutFault(each)) : run.lower();
    double value = Math.max(lower, Math.min(upper, estimateSetBySet(run.value())));
    return new Estimate(value, lower, Math.max(lower, upper));
  }

  /**
   * Given a set whose scenarios fared so. The bound holds however the number of tries was chosen.
   */
  double upperGiven(BitSet set, Tries tries, double atConfidence) {
    if (tries.runs() == 0) {
      return 1;
    }
    return sets.isFixed(set)
        ? Math.signum((double) tries.notHeld())
        : capped(AnyLook.upper(tries.notHeld(), tries.runs(), atConfidence));
  }

  /** min(1, n·θ). */
  double capped(double ofRun) {
    return Math.min(1, most * ofRun);
  }

  /**
   * The sets share the risk by their probabilities, which add up to 1. Untried ones count whole.
   */
  private double upperSetBySet(double atConfidence) {
    double bounded = 0;
    double covered = 0;
    for (BitSet set : evidence.triedSets()) {
      double probability = sets.probabilityOfJust(set);
      double ownConfidence = 1 - (1 - atConfidence) * probability;
      bounded +=
          probability * (ownConfidence < 1 ? upperGiven(set, stored(set), ownConfidence) : 1);
      covered += probability;
    }
    return Math.min(1, bounded + Math.max(0, 1 - covered));
  }

  private double estimateSetBySet(double ofRun) {
    if (evidence.triesOfLargerSets(criterion, Source.STORED).failed() > 0) {
      return capped(ofRun);
    }
    double sum = 0;
    for (BitSet set : evidence.triedSets()) {
      sum += sets.probabilityOfJust(set) * capped(stored(set).share());
    }
    return Math.max(ofRun, sum);
  }

  private double lowerWithoutFault(double atConfidence) {
    Tries tries = faultFree();
    return sets.probabilityOfJust(new BitSet())
        * anyFails(ClopperPearson.lower(tries.failed(), tries.runs(), atConfidence));
  }

  /** 1 − (1 − θ)^n. */
  private double anyFails(double ofRun) {
    return -StrictMath.expm1(fewest * StrictMath.log1p(-ofRun));
  }

  /** They are unless they share something that was drawn for the flight. */
  private boolean areFaultFreeEncountersIndependent() {
    return evidence.loop().parameters().stream()
            .allMatch(each -> each.quantity() instanceof Quantity.Fixed)
        && sets.events().all().stream().allMatch(each -> each.probability() < 1 || each.isFixed());
  }

  private Tries faultFree() {
    return stored(new BitSet());
  }

  private Tries stored(BitSet set) {
    return evidence.tries(set, criterion, Source.STORED);
  }
}
