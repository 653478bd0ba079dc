package org.faultfunnel.model.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Jobs that are flown with one seed and one number of runs, to be compared.
 *
 * @param swept the paths of the swept values
 * @param cases design by design, and within each the points of the sweep. The first design is the
 *     baseline.
 */
public record Study(String name, List<String> swept, List<Case> cases) {
  /**
   * One design at one point of the sweep.
   *
   * @param folder the name, or a safe stand-in where it cannot be a folder's
   * @param point the swept values, as they were written
   */
  public record Case(String name, String folder, String design, List<String> point, Job job) {}

  public long runs() {
    return cases.get(0).job().sampling().runs();
  }

  public long seed() {
    return cases.get(0).job().sampling().seed();
  }

  /** Every case keeps its own method of sampling. */
  public Study sampled(long runs, long seed) {
    List<Case> sampled = new ArrayList<>();
    for (Case each : cases) {
      Job job = each.job().withSampling(each.job().sampling().withRuns(runs).withSeed(seed));
      sampled.add(new Case(each.name(), each.folder(), each.design(), each.point(), job));
    }
    return new Study(name, swept, List.copyOf(sampled));
  }

  /** The first design's case at the same point; empty for that design itself. */
  public Optional<Case> baselineOf(Case other) {
    return cases.stream()
        .filter(each -> each.point().equals(other.point()))
        .findFirst()
        .filter(each -> !each.name().equals(other.name()));
  }

  /** The swept values at this place, as numbers; empty unless all of them are. */
  public Optional<ToDoubleFunction<Case>> numbers(int place) {
    String number = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?";
    return cases.stream().allMatch(each -> each.point().get(place).matches(number))
        ? Optional.of(each -> Double.parseDouble(each.point().get(place)))
        : Optional.empty();
  }
}
