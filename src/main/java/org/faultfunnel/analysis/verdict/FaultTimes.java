package org.faultfunnel.analysis.verdict;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Interval;
import org.faultfunnel.model.CustomFault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.model.scenario.BasicEvent;
import org.faultfunnel.sampling.Distributions;
import org.faultfunnel.text.Figures;

/** When a loop's faults can set in, against the time that is simulated. */
final class FaultTimes {
  /** A smaller share of a fault's times after the end is only the tail of a distribution. */
  private static final double NEGLIGIBLE_SHARE = 1e-6;

  /** After this over its sharpness, 99.8 % of a fault has set in. */
  private static final double ONSET_WIDTHS = 2;

  private static final int MOST_NAMED = 3;

  private FaultTimes() {}

  /**
   * Whether it can still be setting in after the start, and so be watched for less than the
   * duration.
   */
  static boolean canBeLate(BasicEvent event) {
    double latest = Distributions.support(time(event))[1];
    return event.probability() > 0 && latest + longestOnset(event) > 0;
  }

  /**
   * The seconds for which a run must go on after its last fault: a duration, most of it after the
   * onset.
   */
  static double secondsToWatch(Loop loop) {
    double onset =
        BasicEvent.of(loop).stream()
            .filter(FaultTimes::canBeLate)
            .mapToDouble(FaultTimes::longestOnset)
            .max()
            .orElse(0);
    return Math.max(loop.duration(), Figures.rounded(onset + 0.75 * loop.duration(), 3));
  }

  /** Such a fault may set in at any time, and has no column that says when. */
  static boolean hasMovingCustomFault(Loop loop) {
    return loop.customFaults().stream()
        .flatMap(FaultTimes::formulas)
        .anyMatch(each -> each.names().contains(Expression.TIME));
  }

  /** At least the probability that a run has a fault which is never simulated. */
  static double probabilityUnsimulated(Loop loop) {
    return BasicEvent.of(loop).stream()
        .mapToDouble(event -> event.probability() * shareAfterEnd(event, loop))
        .sum();
  }

  static Optional<Caveat> caveat(Loop loop, Requirement requirement) {
    List<String> late =
        BasicEvent.of(loop).stream()
            .filter(
                event -> event.probability() > 0 && shareAfterEnd(event, loop) > NEGLIGIBLE_SHARE)
            .map(
                event ->
                    "%s (%s %% of its times)"
                        .formatted(event.name(), Figures.number(100 * shareAfterEnd(event, loop))))
            .toList();
    if (late.isEmpty()) {
      return ofCustomFaults(loop, requirement);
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

  private static Optional<Caveat> ofCustomFaults(Loop loop, Requirement requirement) {
    for (CustomFault fault : loop.customFaults()) {
      if (formulas(fault)
          .flatMap(FaultTimes::onsets)
          .map(onset -> Interval.of(onset, name -> range(name, loop)))
          .anyMatch(times -> times.high() > loop.duration() || times.low() == loop.duration())) {
        return Optional.of(
            new Caveat(
                Caveat.Reason.FAULT_BEYOND_DURATION,
                requirement.name(),
                "A step or gust of the custom fault %s can begin after the duration of %s s, and is then never simulated."
                    .formatted(fault.name(), Figures.exact(loop.duration())),
                "Move it, or raise the 'duration'. A custom fault has no time for 'observe-after-fault' to go by."));
      }
    }
    return Optional.empty();
  }

  private static Stream<Expression> formulas(CustomFault fault) {
    return Stream.of(fault.gain(), fault.adds());
  }

  /** The times of its steps and gusts. */
  private static Stream<Expression> onsets(Expression formula) {
    Stream<Expression> inner = formula.arguments().stream().flatMap(FaultTimes::onsets);
    return formula instanceof Expression.Call call && call.operator().readsTime()
        ? Stream.concat(Stream.of(call.arguments().get(0)), inner)
        : inner;
  }

  private static Interval range(String name, Loop loop) {
    for (Parameter parameter : loop.parameters()) {
      if (parameter.name().equals(name)) {
        return range(parameter.quantity());
      }
    }
    return loop.trim().names().contains(name) ? Interval.point(loop.nominal(name)) : Interval.ALL;
  }

  /** Without negligible tails. */
  private static Interval range(Quantity quantity) {
    return Interval.spanning(
        Distributions.least(quantity, NEGLIGIBLE_SHARE),
        Distributions.greatest(quantity, NEGLIGIBLE_SHARE));
  }

  /** In seconds after its time. */
  private static double longestOnset(BasicEvent event) {
    return event.faults().stream()
        .filter(fault -> !fault.type().isJump())
        .mapToDouble(fault -> ONSET_WIDTHS / range(fault.field(FaultField.SHARPNESS)).low())
        .max()
        .orElse(0);
  }

  private static double shareAfterEnd(BasicEvent event, Loop loop) {
    if (loop.observeAfterFault() > 0) {
      return 0;
    }
    double end = loop.duration();
    double[] support = Distributions.support(time(event));
    if (support[1] < end || support[0] >= end) {
      return support[1] < end ? 0 : 1;
    }
    Quantity.Drawn drawn = (Quantity.Drawn) time(event);
    return Distributions.mass(
            new Quantity.Drawn(drawn.family(), drawn.arguments(), end, drawn.high()))
        / Distributions.mass(drawn);
  }

  private static Quantity time(BasicEvent event) {
    return event.faults().get(0).field(FaultField.TIME);
  }
}
