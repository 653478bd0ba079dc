package org.faultfunnel.search.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.faultfunnel.model.scenario.Scenario;

/**
 * The best points of one combination of events, and new points bred from them.
 *
 * <p>Hipparchus's optimisers do not serve here. They ask for one point at a time, which would leave
 * all lanes of the vector kernel but one idle, and cannot be paused while other combinations take
 * their turn.
 */
public final class Population {
  private static final int ELITE = 16;
  private static final int ATTEMPTS = 50;
  private static final double FRESH_SHARE = 0.25;

  /** A point that awaits its simulation. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Proposal(Population population, double[] point, Scenario scenario) {}

  private final BitSet combination;
  private final SearchSpace.Cube cube;
  private final Random random;
  private final Set<Long> seen = new HashSet<>();
  private List<Trial> elite = List.of();
  private int proposed;
  private boolean exhausted;

  public Population(BitSet combination, SearchSpace space, Random random) {
    this.combination = combination;
    this.cube = space.cube(combination);
    this.random = random;
  }

  public BitSet combination() {
    return (BitSet) combination.clone();
  }

  public boolean wasTried() {
    return proposed > 0;
  }

  /** Whether it finds no new scenario, as when all its values are constants or choices. */
  public boolean isExhausted() {
    return exhausted;
  }

  public Optional<Trial> best(Comparator<Trial> order) {
    return elite.stream().min(order);
  }

  /** Keeps the best by either order. */
  public void admit(Trial trial) {
    List<Trial> all = new ArrayList<>(elite);
    all.add(trial);
    elite =
        Stream.concat(top(all, Trial.BY_COST), top(all, Trial.BY_GUIDED_COST)).distinct().toList();
  }

  /** At most {@code count} scenarios that it has not proposed before. */
  public List<Proposal> propose(int count, Comparator<Trial> order) {
    List<double[]> parents = top(elite, order).map(Trial::point).toList();
    List<Proposal> proposals = new ArrayList<>();
    int repeats = 0;
    while (proposals.size() < count && !exhausted) {
      double[] point = next(parents);
      Scenario scenario = cube.scenario(point);
      if (seen.add(fingerprint(scenario))) {
        proposals.add(new Proposal(this, point, scenario));
        repeats = 0;
      } else {
        repeats++;
      }
      exhausted = cube.dimension() == 0 || repeats == ATTEMPTS;
    }
    return proposals;
  }

  /**
   * Every combination of ends on so many of the last axes, which are its events'. Others get either
   * end at random.
   */
  public List<Proposal> corners(int axes) {
    List<Proposal> proposals = new ArrayList<>();
    for (int corner = 0; corner < 1 << Math.min(axes, cube.dimension()); corner++) {
      double[] point = new double[cube.dimension()];
      for (int fromLast = 0; fromLast < point.length; fromLast++) {
        point[point.length - 1 - fromLast] =
            fromLast < axes ? (corner >> fromLast) & 1 : random.nextInt(2);
      }
      Scenario scenario = cube.scenario(point);
      if (seen.add(fingerprint(scenario))) {
        proposals.add(new Proposal(this, point, scenario));
      }
    }
    return proposals;
  }

  private double[] next(List<double[]> parents) {
    double[] point = new double[cube.dimension()];
    int turn = proposed++;
    if (turn < 2) {
      Arrays.fill(point, turn); // The lowest corner, then the highest.
    } else if (parents.size() < 3 || random.nextDouble() < FRESH_SHARE) {
      // One coordinate in three falls outside, and so ends on a face of the cube.
      Arrays.setAll(point, i -> 1.5 * random.nextDouble() - 0.25);
    } else if (random.nextBoolean()) {
      cross(parents, point);
    } else {
      mutate(favourite(parents), point);
    }
    Arrays.setAll(point, i -> Math.max(0, Math.min(1, point[i])));
    return point;
  }

  /** Differential evolution: a good point, moved by a share of the difference of two others. */
  private void cross(List<double[]> parents, double[] point) {
    double[] base = favourite(parents);
    double[] from = parents.get(random.nextInt(parents.size()));
    double[] to = parents.get(random.nextInt(parents.size()));
    double share = 0.4 + 0.6 * random.nextDouble();
    Arrays.setAll(point, i -> base[i] + share * (to[i] - from[i]));
  }

  /** Moves some coordinates by 0.001 to 1: large steps leave a local optimum, small ones refine. */
  private void mutate(double[] base, double[] point) {
    double step = StrictMath.pow(10, -3 * random.nextDouble());
    int surely = random.nextInt(point.length);
    Arrays.setAll(
        point,
        i -> base[i] + (i == surely || random.nextInt(3) == 0 ? step * random.nextGaussian() : 0));
  }

  private double[] favourite(List<double[]> parents) {
    return parents.get((int) (parents.size() * random.nextDouble() * random.nextDouble()));
  }

  private static Stream<Trial> top(List<Trial> trials, Comparator<Trial> order) {
    return trials.stream().sorted(order).limit(ELITE);
  }

  private static long fingerprint(Scenario scenario) {
    long hash = 0;
    for (double value : scenario.values()) {
      hash = (hash ^ Double.doubleToLongBits(value)) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 32;
    }
    return hash;
  }
}
