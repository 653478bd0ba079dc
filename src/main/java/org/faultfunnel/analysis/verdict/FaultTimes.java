package org.faultfunnel.analysis.verdict;

import java.util.List;
import java.util.Optional;
import org.faultfunnel.model.Event;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.Requirement;
import org.faultfunnel.sampling.Distributions;
import org.faultfunnel.text.Figures;

/** When a loop's faults can set in, against the time that is simulated. */
final class FaultTimes {
  /** A smaller share of a fault's times after the end is only the tail of a distribution. */
  private static final double NEGLIGIBLE_SHARE = 1e-6;

  private static final int MOST_NAMED = 3;

  private FaultTimes() {}

  /** Whether it can set in after the start, and so be watched for less than the duration. */
  static boolean canBeLate(Event event) {
    double latest =
        time(event) instanceof Quantity.Drawn drawn
            ? Distributions.support(drawn)[1]
            : ((Quantity.Fixed) time(event)).value();
    return event.probability() > 0 && latest > 0;
  }

  /** At least the probability that a run has a fault which is never simulated. */
  static double probabilityUnsimulated(Loop loop) {
    return Event.of(loop).stream()
        .mapToDouble(event -> event.probability() * shareAfterEnd(event, loop))
        .sum();
  }

  static Optional<Caveat> caveat(Loop loop, Requirement requirement) {
    List<String> late =
        Event.of(loop).stream()
            .filter(
                event -> event.probability() > 0 && shareAfterEnd(event, loop) > NEGLIGIBLE_SHARE)
            .map(
                event ->
                    "%s (%s %% of its times)"
                        .formatted(event.name(), Figures.number(100 * shareAfterEnd(event, loop))))
            .toList();
    if (late.isEmpty()) {
      return Optional.empty();
    }
    String duration = Figures.exact(loop.duration());
    return Optional.of(
        new Caveat(
            Caveat.Reason.FAULT_BEYOND_DURATION,
            requirement.name(),
            "A fault that sets in after the duration of %s s is never simulated, so it was not survived: %s."
                .formatted(duration, Figures.firstOf(late, MOST_NAMED)),
            "Draw each 'time' within [0, %s], since 'rate' and 'exposure' already say how often a flight has the fault. Or set 'observe-after-fault'."
                .formatted(duration)));
  }

  private static double shareAfterEnd(Event event, Loop loop) {
    if (loop.observeAfterFault() > 0) {
      return 0;
    }
    double end = loop.duration();
    if (!(time(event) instanceof Quantity.Drawn drawn)) {
      return ((Quantity.Fixed) time(event)).value() >= end ? 1 : 0;
    }
    double[] support = Distributions.support(drawn);
    if (support[1] < end || support[0] >= end) {
      return support[1] < end ? 0 : 1;
    }
    return Distributions.mass(
            new Quantity.Drawn(drawn.family(), drawn.arguments(), end, drawn.high()))
        / Distributions.mass(drawn);
  }

  private static Quantity time(Event event) {
    return event.faults().get(0).field(FaultField.TIME);
  }
}
