package org.faultfunnel.job;

import java.util.List;
import java.util.Optional;
import org.faultfunnel.model.Rate;
import org.jspecify.annotations.Nullable;

/**
 * The {@code probability} of a fault or a common cause, or its {@code rate} and {@code exposure}.
 */
record Chance(double probability, @Nullable Rate rate) {
  static final List<String> KEYS = List.of("probability", "rate", "exposure");

  /** For a flight of this many hours. An entry with none of the keys is certain. */
  static Chance read(Section entry, double flight) {
    Optional<Value> probability = entry.optional("probability");
    Optional<Value> exposure = entry.optional("exposure");
    if (entry.optional("rate").isEmpty()) {
      if (exposure.isPresent()) {
        throw exposure.get().refuse("'exposure' goes with 'rate'; give a rate, or remove it.");
      }
      return new Chance(probability.map(value -> value.number(Range.FRACTION)).orElse(1.0), null);
    }
    if (probability.isPresent()) {
      throw entry.required("rate").refuse("give 'probability' or 'rate', not both.");
    }
    Rate rate =
        new Rate(
            entry.required("rate").number(Range.NOT_NEGATIVE),
            exposure.map(value -> value.number(Range.POSITIVE)).orElse(null));
    return new Chance(rate.probability(flight), rate);
  }
}
