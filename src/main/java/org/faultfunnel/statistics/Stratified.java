package org.faultfunnel.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.faultfunnel.sampling.Plan;
import org.faultfunnel.sampling.Round;
import org.faultfunnel.sampling.Strata;
import org.faultfunnel.sampling.Stratum;

/**
 * The estimator for the first {@code runs} of a stratified plan. Settled strata count exactly. The
 * others give the mean of weight times event, with one pair of {@link BettingBounds} for them all.
 */
public record Stratified(Plan plan, long runs) implements Estimator {
  private interface UpperBound {
    double of(BettingBounds bounds, double most);
  }

  /** A cell is a round and a stratum. The runs of the last, incomplete block count as a round. */
  @Override
  public int cell(long run) {
    boolean inIncompleteBlock = run >= wholeSample(runs) && run >= plan.censusSize();
    return cell(inIncompleteBlock ? plan.rounds().size() : plan.round(run), plan.stratum(run));
  }

  @Override
  public long wholeSample(long count) {
    int last = plan.round(count - 1);
    return count - (count - plan.rounds().get(last).start()) % plan.blockSize(last);
  }

  @Override
  public Estimator first(long count) {
    return new Stratified(plan, count);
  }

  @Override
  public Estimate probability(Count event, double confidence) {
    return probability(event, confidence, stratum -> true, BettingBounds::upper);
  }

  @Override
  public Estimate probabilityAtAnyLook(Count event, double confidence) {
    return probability(event, confidence, stratum -> true, BettingBounds::upperAtAnyLook);
  }

  /** One minus the rest, since the scatter of the weights would exceed a rare complement. */
  @Override
  public Estimate probabilityOfUsual(Count event, Count others, double confidence) {
    Estimate rest = probability(others, confidence);
    return new Estimate(1 - rest.value(), 1 - rest.upper(), 1 - rest.lower());
  }

  /** That the event occurs, and in one of these strata. */
  private Estimate probability(
      Count event, double confidence, Predicate<Stratum> among, UpperBound bound) {
    Strata strata = plan.strata();
    double known = 0;
    double unseen = 0;
    double open = 0;
    int censusRun = 0;
    for (int i = 0; i < strata.size(); i++) {
      Stratum stratum = strata.get(i);
      double probability = among.test(stratum) ? stratum.probability() : 0;
      if (!stratum.settled()) {
        open += probability;
      } else if (censusRun++ >= runs) {
        unseen += probability;
      } else if (event.runs(cell(0, i)) > 0) {
        known += probability;
      }
    }
    Estimate sampled =
        open > 0 ? sampled(event, confidence, among, open, bound) : new Estimate(0, 0, 0);
    double upper = known + unseen + sampled.upper();
    return new Estimate(
        Math.min(1, known + sampled.value()),
        Math.min(1, known + sampled.lower()),
        // The strata add up to 1 only within rounding.
        open > 0 && upper > 1 - 1e-13 ? 1 : Math.min(1, upper));
  }

  @Override
  public List<FaultOrderContribution> byOrder(Count event, double confidence) {
    return IntStream.range(0, plan.strata().size())
        .map(stratum -> plan.strata().get(stratum).order())
        .distinct()
        .mapToObj(order -> share(event, confidence, order))
        .toList();
  }

  private FaultOrderContribution share(Count event, double confidence, int order) {
    Strata strata = plan.strata();
    int[] own =
        IntStream.range(0, strata.size()).filter(i -> strata.get(i).order() == order).toArray();
    return new FaultOrderContribution(
        order,
        strata.get(own[0]).orMore(),
        own.length,
        IntStream.of(own).mapToObj(strata::get).mapToDouble(Stratum::probability).sum(),
        IntStream.of(own).mapToLong(stratum -> runs(event, stratum)).sum(),
        probability(event, confidence, stratum -> stratum.order() == order, BettingBounds::upper));
  }

  /** How many of a stratum's runs the count holds. */
  private long runs(Count event, int stratum) {
    return IntStream.rangeClosed(0, plan.rounds().size())
        .mapToLong(round -> event.runs(cell(round, stratum)))
        .sum();
  }

  private Estimate sampled(
      Count event, double confidence, Predicate<Stratum> among, double most, UpperBound bound) {
    Strata strata = plan.strata();
    int[] open =
        IntStream.range(0, strata.size())
            .filter(i -> !strata.get(i).settled() && among.test(strata.get(i)))
            .toArray();
    List<BettingBounds.Sample> samples = new ArrayList<>();
    double[] sums = new double[strata.size()];
    int last = plan.round(runs - 1);
    for (int round = 0; round <= last; round++) {
      samples.add(sample(event, round, open, sums));
    }
    double total = 0;
    for (int stratum : open) {
      long inIncompleteBlock = event.runs(cell(plan.rounds().size(), stratum));
      total += sums[stratum] + plan.weight(last, stratum) * (double) inIncompleteBlock;
    }
    double value = total > 0 ? total / effectiveRuns() : 0;
    samples.removeIf(sample -> sample.runs() == 0);
    if (samples.isEmpty()) {
      return new Estimate(value, 0, Math.max(value, most));
    }
    BettingBounds bounds = new BettingBounds(samples, confidence);
    // The incomplete block is no part of the bounds, so a failure in it may lie beyond them.
    return new Estimate(
        value, Math.min(value, bounds.lower(most)), Math.max(value, bound.of(bounds, most)));
  }

  /** The complete blocks of a round. Adds its events' weights to each stratum's {@code sums}. */
  private BettingBounds.Sample sample(Count event, int round, int[] open, double[] sums) {
    Round planned = plan.rounds().get(round);
    double before = Math.max(1, (double) planned.start());
    double heaviest = 0;
    double mean = 0;
    double meanSquare = 0;
    for (int stratum : open) {
      double weight = plan.weight(round, stratum);
      heaviest = Math.max(heaviest, weight);
      mean += sums[stratum] / before;
      meanSquare += sums[stratum] * weight / before;
    }
    int[] hit =
        IntStream.of(open).filter(stratum -> event.runs(cell(round, stratum)) > 0).toArray();
    double[] weights =
        IntStream.of(hit).mapToDouble(stratum -> plan.weight(round, stratum)).toArray();
    long[] counts =
        IntStream.of(hit).mapToLong(stratum -> event.runs(cell(round, stratum))).toArray();
    for (int i = 0; i < hit.length; i++) {
      sums[hit[i]] += weights[i] * (double) counts[i];
    }
    long complete = Math.min(planned.end(), wholeSample(runs)) - planned.start();
    double variance = Math.max(0, meanSquare - mean * mean);
    return new BettingBounds.Sample(complete, heaviest, weights, counts, variance);
  }

  /** The number of runs, corrected where the first round is incomplete and so mostly census. */
  private double effectiveRuns() {
    double block = plan.blockSize(0);
    double census = plan.censusSize();
    return runs >= block ? (double) runs : ((double) runs - census) * block / (block - census);
  }

  private int cell(int round, int stratum) {
    return round * plan.strata().size() + stratum;
  }
}
