package org.faultfunnel.job.reader;

import java.util.List;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.model.NumberRange;
import org.faultfunnel.model.Rate;
import org.jspecify.annotations.Nullable;

/**
 * The {@code probability} of a fault or a common cause, or its {@code rate} and {@code exposure}.
 */
record Occurrence(double probability, @Nullable Rate rate) {
  static final List<String> KEYS = List.of("probability", "rate", "exposure");

  /** For a flight of this many hours. An entry with none of the keys is certain. */
  static Occurrence read(YamlSection entry, double flightHours) {
    if (entry.optional("rate").isEmpty()) {
      entry.forbid("exposure", "'exposure' goes with 'rate'; give a rate, or remove it.");
      return new Occurrence(entry.number("probability", NumberRange.FRACTION, 1), null);
    }
    if (entry.optional("probability").isPresent()) {
      throw entry.required("rate").refuse("give 'probability' or 'rate', not both.");
    }
    Rate rate =
        new Rate(
            entry.required("rate").number(NumberRange.NOT_NEGATIVE),
            entry
                .optional("exposure")
                .map(value -> value.number(NumberRange.POSITIVE))
                .orElse(null));
    return new Occurrence(rate.probability(flightHours), rate);
  }
}
