package org.faultfunnel.analysis.verdict;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.analysis.Judgement;
import org.faultfunnel.analysis.cause.RangeSearch;
import org.faultfunnel.analysis.evidence.Evidence;
import org.faultfunnel.analysis.evidence.FaultSets;
import org.faultfunnel.analysis.evidence.Simulated;
import org.faultfunnel.analysis.evidence.Source;
import org.faultfunnel.analysis.evidence.Tries;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.model.job.Severity;
import org.faultfunnel.model.scenario.BasicEvent;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.sampling.Strata;
import org.faultfunnel.sampling.Stratum;
import org.faultfunnel.statistics.AnyLook;
import org.faultfunnel.statistics.ClopperPearson;
import org.faultfunnel.text.Figures;

/**
 * A fault that sets in just before the end looks harmless, whatever it would have done. So a
 * severity must also pass where each run goes on for a whole duration after its last fault. This
 * tests that on fresh scenarios, with bounds that allow it to stop as soon as they pass.
 *
 * <p>A flight's probability has three parts. Runs without a late fault are as they were. A stratum
 * with nothing random takes one run. All others are drawn together, by their probabilities.
 */
final class LateFaultWatch {
  private static final long FIRST_DRAWS = 256;

  /** A stratum under this share of the limit counts as failing, and saves its run. */
  private static final double NEGLIGIBLE_SHARE = 1e-6;

  /** So does one whose stored runs nearly always fail, since more runs would only add scatter. */
  private static final double NEARLY_ALWAYS = 0.95;

  private static final BitSet NO_FAULT = new BitSet();

  private final Evidence campaign;
  private final Evidence watched;
  private final FaultSets sets;
  private final List<Stratum> open = new ArrayList<>();
  private final Map<Stratum, Simulated> settled = new HashMap<>();
  private final List<Stratum> skipped = new ArrayList<>();
  private final Mixture mixture;

  /** The probability of the runs with no fault, if none of them is watched any longer; else 0. */
  private double unchanged;

  private long draws;

  private LateFaultWatch(Evidence campaign, double lowestLimit) {
    this.campaign = campaign;
    watched = campaign.about(watchedLoop(campaign.loop()));
    watched.announce("Watching late faults to their end");
    sets = campaign.sets();
    Strata strata = Strata.of(sets.events());
    List<Stratum> fixed = new ArrayList<>();
    List<Integer> drawn = new ArrayList<>();
    for (int index = 0; index < strata.size(); index++) {
      Stratum stratum = strata.get(index);
      if (stratum.order() == 0
          && !FaultTimes.hasMovingCustomFault(campaign.loop())
          && stratum.given().stream()
              .mapToObj(sets.events().all()::get)
              .noneMatch(FaultTimes::canBeLate)) {
        unchanged = stratum.probability();
      } else if (!stratum.settled()) {
        open.add(stratum);
        drawn.add(index);
      } else {
        (stratum.probability() < NEGLIGIBLE_SHARE * lowestLimit ? skipped : fixed).add(stratum);
      }
    }
    mixture =
        new Mixture(
            strata, drawn, sets.events().all().size(), campaign.runs().job().sampling().seed());
    Sampler sampler = new Sampler(campaign.loop(), 0);
    List<Simulated> results =
        watched.seek(fixed.stream().map(each -> sampler.draw(0, each.given(), 1)).toList());
    IntStream.range(0, fixed.size()).forEach(i -> settled.put(fixed.get(i), results.get(i)));
  }

  /** Whether any run of the loop may end less than a duration after a fault. */
  static boolean isNeeded(Loop loop) {
    return FaultTimes.hasMovingCustomFault(loop)
        || (loop.observeAfterFault() < FaultTimes.secondsToWatch(loop)
            && BasicEvent.of(loop).stream().anyMatch(FaultTimes::canBeLate));
  }

  /** Completes "where runs go on …". */
  static String lengthInWords(Loop loop) {
    Loop longer = watchedLoop(loop);
    return "for %s s after their last fault".formatted(Figures.exact(longer.observeAfterFault()))
        + (FaultTimes.hasMovingCustomFault(loop)
            ? ", and for %s s in all".formatted(Figures.exact(longer.duration()))
            : "");
  }

  private static Loop watchedLoop(Loop loop) {
    double duration = FaultTimes.hasMovingCustomFault(loop) ? 2 * loop.duration() : loop.duration();
    return loop.lasting(
        duration, Math.max(loop.observeAfterFault(), FaultTimes.secondsToWatch(loop)));
  }

  /** For each of these severities that cannot be shown to pass, the caveat that says why. */
  static Map<Requirement, Caveat> caveats(Evidence campaign, List<Requirement> passing) {
    if (passing.isEmpty() || !isNeeded(campaign.loop())) {
      return Map.of();
    }
    LateFaultWatch watch =
        new LateFaultWatch(
            campaign,
            passing.stream().mapToDouble(Requirement::failureProbability).min().orElseThrow());
    RangeSearch.search(watch.watched, passing);
    Map<Requirement, Caveat> caveats = new HashMap<>();
    long end = campaign.simulations() + campaign.allowance().forClaims();
    for (Requirement requirement : passing) {
      watch
          .objection(requirement, end)
          .ifPresent(statement -> caveats.put(requirement, watch.caveat(requirement, statement)));
    }
    return caveats;
  }

  /** It may simulate until both bodies of evidence together have {@code end} simulations. */
  private Optional<String> objection(Requirement requirement, long end) {
    Claim claim = new Claim(requirement);
    for (long left;
        claim.singleFailures().isEmpty()
            && claim.upper() > claim.limit
            && claim.lower() <= claim.limit
            && (left = end - campaign.simulations() - watched.simulations()) > 0; ) {
      if (!claim.drawMore(left)) {
        break;
      }
    }
    String watching = "Where they go on " + lengthInWords(campaign.loop());
    List<BitSet> alone = claim.singleFailures();
    if (!alone.isEmpty()) {
      // What fails before T is a failure of the job as it stands.
      campaign.seek(alone.stream().map(set -> watched.worst(set).scenario()).toList());
      return Optional.of(
          "%s, it fails or stops early with %s."
              .formatted(
                  watching, Figures.firstOf(alone.stream().map(sets::aloneInWords).toList(), 3)));
    }
    if (claim.upper() <= claim.limit) {
      return Optional.empty();
    }
    String perHour =
        "%s per flight hour"
            .formatted(
                Figures.interval(
                    claim.lower() / requirement.exposure(),
                    claim.upper() / requirement.exposure()));
    return Optional.of(
        claim.lower() > claim.limit
            ? "%s, it fails or stops early with a probability of %s%s."
                .formatted(watching, perHour, claim.culprit())
            : "%s, the report's %s simulations leave its probability open, at %s."
                .formatted(watching, Figures.count(watched.simulations()), perHour));
  }

  private Caveat caveat(Requirement requirement, String statement) {
    String remedy =
        FaultTimes.hasMovingCustomFault(campaign.loop())
            ? "Raise the 'duration' to " + Figures.exact(watched.loop().duration())
            : "Set 'observe-after-fault: %s'"
                .formatted(Figures.exact(watched.loop().observeAfterFault()));
    return new Caveat(
        Caveat.Reason.LATE_FAULTS,
        requirement.name(),
        "The runs end too soon after late faults. " + statement,
        remedy
            + ", so that the campaign's own runs settle it. The references and funnels must hold good for that long.");
  }

  /** One requirement's bounds for a flight, from what has been watched so far. */
  private final class Claim {
    final double limit;
    private final Requirement requirement;
    private final int criterion;
    private final FlightRisk risk;
    private final double confidence;

    /** The open strata that count whole, with their probabilities. */
    private final Map<BitSet, Double> writtenOff = new HashMap<>();

    private final double sampled;
    private final double settledFailures;

    Claim(Requirement requirement) {
      this.requirement = requirement;
      limit = requirement.failureProbability();
      criterion = campaign.criteria().of(requirement);
      risk = new FlightRisk(campaign, requirement);
      boolean hasTwoBounds = unchanged > 0 && !sets.isFixed(NO_FAULT) && !open.isEmpty();
      confidence =
          hasTwoBounds
              ? FlightRisk.ofEachOfTwo(requirement.confidence())
              : requirement.confidence();
      double rest = 0;
      for (Stratum stratum : open) {
        BitSet set = sets.withoutCertain(stratum.given());
        Tries stored = campaign.tries(set, criterion, Source.STORED);
        if (stratum.more() == 0 && risk.capped(stored.share()) >= NEARLY_ALWAYS) {
          writtenOff.put(set, stratum.probability());
        } else {
          rest += stratum.probability();
        }
      }
      sampled = rest;
      settledFailures =
          settled.entrySet().stream()
              .filter(each -> each.getValue().judgement(criterion) != Judgement.HOLDS)
              .mapToDouble(each -> each.getKey().probability())
              .sorted()
              .sum();
    }

    List<BitSet> singleFailures() {
      SingleFaultRule rule = new SingleFaultRule(watched, requirement);
      return requirement.severity() != Severity.CATASTROPHIC
          ? List.of()
          : Stream.concat(rule.breaking().stream(), rule.undecided().stream()).distinct().toList();
    }

    double upper() {
      double whole =
          skipped.stream().mapToDouble(Stratum::probability).sum()
              + writtenOff.values().stream().mapToDouble(each -> each).sorted().sum();
      return Math.min(1, settledFailures + whole + upperOfUnchanged() + upperOfSampled());
    }

    /** Of one encounter. It only decides when to give up. */
    double lower() {
      Tries tries = triesOfSampled();
      return settledFailures + sampled * ClopperPearson.lower(tries.notHeld(), tries.runs(), 0.999);
    }

    /** Adds to the part whose bound is furthest from its estimate. False if that would not help. */
    boolean drawMore(long allowed) {
      Tries faultFree = triesOfUnchanged();
      double slackOfUnchanged = upperOfUnchanged() - unchanged * risk.capped(faultFree.share());
      double slackOfSampled = upperOfSampled() - sampled * risk.capped(triesOfSampled().share());
      if (Math.max(slackOfUnchanged, slackOfSampled) <= 0) {
        return false;
      }
      if (slackOfUnchanged > slackOfSampled) {
        long before = campaign.simulations();
        campaign.drawUpTo(List.of(NO_FAULT), faultFree.runs() * 3 / 2 + FIRST_DRAWS, allowed);
        return campaign.simulations() > before;
      }
      long more = Math.min(allowed, FIRST_DRAWS + draws / 4);
      watched.draw(mixture, draws, draws + more);
      draws += more;
      return true;
    }

    /** Such as ", most often with a_loss". */
    String culprit() {
      Comparator<BitSet> byRisk =
          Comparator.comparingDouble(
              set ->
                  sets.probabilityOfJust(set) * watched.conditional(set, criterion).all().share());
      return watched.witnesses(criterion).keySet().stream()
          .max(byRisk)
          .map(set -> sets.events().names(sets.withCertain(set)))
          .filter(names -> !names.isEmpty())
          .map(names -> ", most often with " + String.join(" + ", names))
          .orElse("");
    }

    private double upperOfUnchanged() {
      return unchanged == 0
          ? 0
          : unchanged * risk.upperGiven(NO_FAULT, triesOfUnchanged(), confidence);
    }

    private double upperOfSampled() {
      Tries tries = triesOfSampled();
      return sampled * risk.capped(AnyLook.upper(tries.notHeld(), tries.runs(), confidence));
    }

    private Tries triesOfUnchanged() {
      return campaign.conditional(NO_FAULT, criterion).drawn();
    }

    private Tries triesOfSampled() {
      return watched.triedSets().stream()
          .filter(set -> !writtenOff.containsKey(set))
          .map(set -> watched.tries(set, criterion, Source.FRESH))
          .reduce(watched.triesOfLargerSets(criterion, Source.FRESH), Tries::plus);
    }
  }
}
