package org.faultfunnel.job.reader;

import java.util.List;
import java.util.Optional;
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
    if (!entry.has("rate")) {
      entry.forbid("exposure", "'exposure' goes with 'rate'; give a rate, or remove it.");
      return new Occurrence(entry.number("probability", NumberRange.FRACTION, 1), null);
    }
    if (entry.has("probability")) {
      throw entry.required("rate").refuse("give 'probability' or 'rate', not both.");
    }
    double perHour = entry.required("rate").number(NumberRange.NOT_NEGATIVE);
    Optional<Double> hours = entry.optional("exposure").map(v -> v.number(NumberRange.POSITIVE));
    Rate rate = new Rate(perHour, hours.orElse(null));
    return new Occurrence(rate.probability(flightHours), rate);
  }
}
