package org.faultfunnel.model;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The funnel controller. Each group of outputs demands −k_(r−1)·e_(r−1), and u = scale·K·(all
 * demands).
 *
 * @param groups every output is in just one. The paper has a single group.
 */
public record Controller(
    List<OutputGroup> groups, Weight weight, double weightScale, double gainLimit)
    implements Serializable {
  public static final double DEFAULT_GAIN_LIMIT = 1e4;

  /** The funnel of e_level in one group. */
  public record Place(OutputGroup group, int level) {
    public Funnel funnel() {
      return group.funnels().get(level);
    }
  }

  public Controller {
    groups = List.copyOf(groups);
  }

  /** The highest among the groups. */
  public int relativeDegree() {
    return groups.stream().mapToInt(group -> group.funnels().size()).max().orElseThrow();
  }

  /** The relative degree of each output. */
  public int[] degrees() {
    int[] degrees = new int[groups.stream().mapToInt(group -> group.outputs().size()).sum()];
    groups.forEach(group -> group.outputs().forEach(j -> degrees[j] = group.funnels().size()));
    return degrees;
  }

  /** Of all funnels, group by group. */
  public List<Place> places() {
    return groups.stream()
        .flatMap(
            group -> IntStream.range(0, group.funnels().size()).mapToObj(i -> new Place(group, i)))
        .toList();
  }

  /** In the order of their {@link #places}. */
  public List<Funnel> funnels() {
    return places().stream().map(Place::funnel).toList();
  }
}
