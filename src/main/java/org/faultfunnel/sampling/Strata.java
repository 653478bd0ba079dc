package org.faultfunnel.sampling;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.faultfunnel.model.scenario.BasicEvent;
import org.faultfunnel.model.scenario.BasicEvents;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * Splits all combinations of independent events into strata with exact probabilities. Low orders
 * are listed one by one; where that would be too many, combinations share a stratum. No probability
 * is found by subtraction, so tiny ones keep their digits. The list is part of the stored format.
 */
public final class Strata implements Serializable {
  private static final int MOST_OF_ONE_ORDER = 5000;
  private static final int HIGHEST_LISTED_ORDER = 3;

  /** With at most this many events, every order is listed. */
  private static final int FEW_EVENTS = 6;

  /** This order and all above it share the last stratum. */
  private static final int TAIL_ORDER = 7;

  private final int[] ranked;
  private final double[] chance;

  /** [rank][k]: that exactly k, or at least k, of the events from this rank on occur. */
  private final double[][] exactly;

  private final double[][] atLeast;
  private final List<Stratum> list = new ArrayList<>();

  /** {@code fixed} says whether all runs with just these events are the same. */
  public Strata(double[] probabilities, Predicate<BitSet> fixed) {
    ranked =
        IntStream.range(0, probabilities.length)
            .filter(event -> probabilities[event] > 0 && probabilities[event] < 1)
            .boxed()
            .sorted(Comparator.comparingDouble(event -> -probabilities[event]))
            .mapToInt(Integer::intValue)
            .toArray();
    chance = IntStream.of(ranked).mapToDouble(event -> probabilities[event]).toArray();
    exactly = countTable(false);
    atLeast = countTable(true);
    BitSet certain = new BitSet();
    IntStream.range(0, probabilities.length)
        .filter(i -> probabilities[i] >= 1)
        .forEach(certain::set);
    for (int order = 0; order < TAIL_ORDER && order <= ranked.length; order++) {
      enumerate(certain, 0, 1, order, order, depth(order), fixed);
    }
    add(new Stratum(certain, 0, TAIL_ORDER, TAIL_ORDER, true, atLeast[0][TAIL_ORDER], false));
  }

  public static Strata of(BasicEvents events) {
    return new Strata(
        events.all().stream().mapToDouble(BasicEvent::probability).toArray(), events::isFixed);
  }

  public int size() {
    return list.size();
  }

  public Stratum get(int index) {
    return list.get(index);
  }

  /** Draws the events of a run of this stratum, from one uniform number for each event. */
  public BitSet draw(int index, IntToDoubleFunction uniform) {
    Stratum stratum = list.get(index);
    double[][] table = stratum.orMore() ? atLeast : exactly;
    BitSet events = (BitSet) stratum.given().clone();
    int wanted = stratum.more();
    for (int rank = stratum.from();
        rank < ranked.length && (wanted > 0 || stratum.orMore());
        rank++) {
      int rest = Math.max(wanted - 1, 0);
      double given = chance[rank] * table[rank + 1][rest] / table[rank][wanted];
      if (uniform.applyAsDouble(ranked[rank]) < given) {
        events.set(ranked[rank]);
        wanted = rest;
      }
    }
    return events;
  }

  /** How many of a combination's likeliest events its stratum names. */
  private int depth(int order) {
    if (order > HIGHEST_LISTED_ORDER && ranked.length > FEW_EVENTS) {
      return 0;
    }
    int depth = order;
    while (CombinatoricsUtils.binomialCoefficientDouble(ranked.length, depth) > MOST_OF_ONE_ORDER) {
      depth--;
    }
    return depth;
  }

  /**
   * {@code sofar} is the probability of {@code given}, and of no other event before {@code from}.
   */
  private void enumerate(
      BitSet given,
      int from,
      double sofar,
      int order,
      int more,
      int depth,
      Predicate<BitSet> fixed) {
    if (depth == 0) {
      boolean settled = more == 0 && fixed.test(given);
      add(new Stratum(given, from, more, order, false, sofar * exactly[from][more], settled));
      return;
    }
    double noneBefore = sofar;
    for (int rank = from; rank < ranked.length; rank++) {
      BitSet next = (BitSet) given.clone();
      next.set(ranked[rank]);
      enumerate(next, rank + 1, noneBefore * chance[rank], order, more - 1, depth - 1, fixed);
      noneBefore *= 1 - chance[rank];
    }
  }

  private void add(Stratum stratum) {
    if (stratum.probability() > 0) {
      list.add(stratum);
    }
  }

  private double[][] countTable(boolean orMore) {
    double[][] table = new double[ranked.length + 1][TAIL_ORDER + 1];
    table[ranked.length][0] = 1;
    for (int rank = ranked.length - 1; rank >= 0; rank--) {
      double[] later = table[rank + 1];
      table[rank][0] = orMore ? 1 : (1 - chance[rank]) * later[0];
      for (int k = 1; k <= TAIL_ORDER; k++) {
        table[rank][k] = chance[rank] * later[k - 1] + (1 - chance[rank]) * later[k];
      }
    }
    return table;
  }
}
