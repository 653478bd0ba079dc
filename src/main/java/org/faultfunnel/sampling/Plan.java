package org.faultfunnel.sampling;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which stratum each run of a stratified campaign comes from, as far as rounds have been planned.
 * The construction is part of the stored format; docs/statistics.md gives its reasons.
 *
 * <p>A round consists of blocks, each a complete sample of the round's shares: its B runs take one
 * point each from B equal slices of [0, 1]. The first round is one block that starts with a census,
 * one run for each settled stratum.
 */
public final class Plan implements Serializable {
  static final int SMALL_BLOCK = 100;
  private static final int LARGE_BLOCK = 1000;
  private static final long FIRST_LARGE_BLOCK = 10_000;
  private static final long FIRST_REGULAR_END = 500;

  private final Strata strata;
  private final List<Round> rounds;
  private final RandomStream points;
  private final RandomStream shifts;
  private final int[] census;

  public Plan(Strata strata, long seed) {
    this(strata, List.of(), RandomStream.of(seed, "?stratum"), RandomStream.of(seed, "?block"));
  }

  private Plan(Strata strata, List<Round> rounds, RandomStream points, RandomStream shifts) {
    this.strata = strata;
    this.rounds = rounds;
    this.points = points;
    this.shifts = shifts;
    census = IntStream.range(0, strata.size()).filter(i -> strata.get(i).settled()).toArray();
  }

  /** This plan and one more round. */
  public Plan then(double[] shares) {
    Round next = new Round(end(), nextEnd(), shares);
    return new Plan(
        strata, Stream.concat(rounds.stream(), Stream.of(next)).toList(), points, shifts);
  }

  public Strata strata() {
    return strata;
  }

  public List<Round> rounds() {
    return rounds;
  }

  /** The first run that is not planned yet. */
  public long end() {
    return rounds.isEmpty() ? 0 : rounds.get(rounds.size() - 1).end();
  }

  /** How many strata are settled. The one with the k-th lowest index has run k. */
  public int censusSize() {
    return census.length;
  }

  public int round(long run) {
    int round = rounds.size() - 1;
    while (rounds.get(round).start() > run) {
      round--;
    }
    return round;
  }

  public int stratum(long run) {
    if (run < census.length) {
      return census[(int) run];
    }
    int index = round(run);
    Round round = rounds.get(index);
    if (index == 0 && census.length == strata.size()) {
      return round.stratumAt(points.uniform(run));
    }
    int block = blockSize(index);
    long slices = index == 0 ? block - census.length : block;
    long position = (run - round.start()) % block;
    // A stride near the golden section spreads any first part of a block evenly.
    long stride = index == 0 ? 1 : block == SMALL_BLOCK ? 61 : 619;
    long shift = (long) (shifts.uniform(run - position) * (double) slices);
    long slice = (position * stride + shift) % slices;
    return round.stratumAt(((double) slice + points.uniform(run)) / (double) slices);
  }

  /** The stratum's probability over its expected share of the round's runs. */
  public double weight(int round, int stratum) {
    double share = rounds.get(round).share(stratum);
    if (round == 0) {
      int block = blockSize(0);
      share = ((strata.get(stratum).settled() ? 1 : 0) + share * (block - census.length)) / block;
    }
    return strata.get(stratum).probability() / share;
  }

  public int blockSize(int round) {
    Round planned = rounds.get(round);
    if (round == 0) {
      return (int) planned.end();
    }
    return planned.start() < FIRST_LARGE_BLOCK ? SMALL_BLOCK : LARGE_BLOCK;
  }

  /** After the first round: 500, 1000, 2000, 5000, 10,000 and so on. */
  private long nextEnd() {
    if (rounds.isEmpty()) {
      return SMALL_BLOCK * (1L + (census.length + SMALL_BLOCK - 2) / SMALL_BLOCK);
    }
    long end = FIRST_REGULAR_END;
    for (int step = 0; end <= end(); step++) {
      end = step % 3 == 2 ? end / 2 * 5 : end * 2;
    }
    return end;
  }
}
