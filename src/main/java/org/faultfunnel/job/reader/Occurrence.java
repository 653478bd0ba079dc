package org.faultfunnel.job.reader;

import java.util.List;
import java.util.Optional;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.NumberRange;
import org.faultfunnel.model.Rate;
import org.jspecify.annotations.Nullable;

/**
 * The {@code probability} of a fault or a common cause, or its {@code rate} and {@code exposure}.
 */
record Occurrence(double probability, @Nullable Rate rate) {
  static final List<String> KEYS = List.of("probability", "rate", "exposure");

  /** For a flight of this many hours. An entry with none of the keys is certain. */
  static Occurrence read(YamlSection entry, double flight) {
    Optional<YamlValue> probability = entry.optional("probability");
    Optional<YamlValue> exposure = entry.optional("exposure");
    if (entry.optional("rate").isEmpty()) {
      if (exposure.isPresent()) {
        throw exposure.get().refuse("'exposure' goes with 'rate'; give a rate, or remove it.");
      }
      return new Occurrence(
          probability.map(value -> value.number(NumberRange.FRACTION)).orElse(1.0), null);
    }
    if (probability.isPresent()) {
      throw entry.required("rate").refuse("give 'probability' or 'rate', not both.");
    }
    Rate rate =
        new Rate(
            entry.required("rate").number(NumberRange.NOT_NEGATIVE),
            exposure.map(value -> value.number(NumberRange.POSITIVE)).orElse(null));
    return new Occurrence(rate.probability(flight), rate);
  }
}
