package org.faultfunnel.model;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The law, and the funnels that judge it.
 *
 * @param groups every output is in just one. The paper has a single group. Under another law than
 *     the paper's, each has one funnel.
 */
public record Controller(List<OutputGroup> groups, Law law) implements Serializable {

  /** The funnel of e_level in one group. */
  public record Place(OutputGroup group, int level) {
    public Funnel funnel() {
      return group.funnels().get(level);
    }
  }

  public Controller {
    groups = List.copyOf(groups);
  }

  /** The number of levels that have a gain. */
  public int gainLevels() {
    return law.hasGains() ? relativeDegree() : 0;
  }

  /** The number of levels of funnels: the highest among the groups. */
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
