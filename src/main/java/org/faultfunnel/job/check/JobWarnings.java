package org.faultfunnel.job.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultfunnel.expression.Operator;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Law;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.Weight;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.BasicEvent;
import org.faultfunnel.sampling.Distributions;
import org.faultfunnel.text.Figures;

/** What a valid job says that its writer probably did not mean. */
public final class JobWarnings {
  /** An onset is complete once sharpness·(t − time) is this: ½ erfc(3) is 1e-5. */
  private static final double COMPLETE = 3;

  /** What is advised leaves ½ erfc(4), which is 8e-9. */
  private static final double ADVISED = 4;

  /** Draws that are rarer than this get no warning. */
  private static final double RARE = 1e-3;

  /** With more of its draws after 0 than this share, an onset is meant to be seen. */
  private static final double IN_FLIGHT = 0.05;

  private JobWarnings() {}

  /** Each is a few sentences, with the remedy. */
  public static List<String> of(Job job) {
    Loop loop = job.loop();
    return Stream.of(
            frozenWeight(loop, varying(loop)).stream(),
            namesakesInModel(loop),
            BasicEvent.of(loop).stream().flatMap(event -> unfinishedOnset(event).stream()))
        .flatMap(warnings -> warnings)
        .toList();
  }

  /** No refusal, since a model cannot name its outputs, and may well mean the constant. */
  private static Stream<String> namesakesInModel(Loop loop) {
    Plant plant = loop.plant();
    return Stream.concat(
            loop.parameters().stream().map(Parameter::name), loop.trim().names().stream())
        .filter(plant.outputs()::contains)
        .filter(name -> plant.formulas().anyMatch(formula -> formula.names().contains(name)))
        .map(
            name ->
                "In the model's dynamics and definitions, '%s' is the constant of that name, and not the output. If the output is meant, write its formula there; if not, rename one of the two."
                    .formatted(name));
  }

  /** For an analysis at the nominal parameters, which does not see a value fixed beside them. */
  public static List<String> ofNominalAnalysis(Job job) {
    List<String> warnings = new ArrayList<>();
    for (Parameter each : job.loop().parameters()) {
      if (each.quantity() instanceof Quantity.Fixed fixed && fixed.value() != each.nominal()) {
        warnings.add(
            "%s is %s in every run, but this analysis is at its nominal value %s. Setting parameters.%s.nominal moves the analysis, and the controller's design with it."
                .formatted(
                    each.name(),
                    Figures.asInJob(fixed.value()),
                    Figures.asInJob(each.nominal()),
                    each.name()));
      }
    }
    return warnings;
  }

  /** If the written weight names one of these, which differ from their nominal values in runs. */
  public static Optional<String> frozenWeight(Loop loop, Collection<String> varying) {
    if (!(loop.controller().law() instanceof Law.OfFunnels law
        && law.weight() instanceof Weight.Matrix weight)) {
      return Optional.empty();
    }
    String frozen =
        weight
            .entries()
            .entries()
            .flatMap(entry -> entry.names().stream())
            .distinct()
            .filter(
                name ->
                    varying.contains(name)
                        || (!varying.isEmpty() && loop.trim().names().contains(name)))
            .map(name -> name + " = " + Figures.asInJob(loop.nominal(name)))
            .collect(Collectors.joining(", "));
    return frozen.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "controller.weight is frozen at the nominal %s, and does not follow each run's own value. To schedule a gain, write the law as formulas ('law: formulas'); to keep it frozen, write the nominal value in the weight."
                .formatted(frozen));
  }

  /** If a fault with this negative time is still setting in when the run starts. */
  public static Optional<String> unfinishedOnset(Fault fault, double time, double sharpness) {
    if (fault.type().isJump() || !(time < 0) || -time * sharpness >= COMPLETE) {
      return Optional.empty();
    }
    double missing = 1 - Operator.STEP.apply(time, sharpness, 0);
    return Optional.of(
        "%s is not fully there at the start: with time %s and sharpness %s, %s %% of its onset is still to come, since 'time' is the onset's middle. For a fault that is complete from the start, write time: %s or earlier."
            .formatted(
                fault.name(),
                Figures.asInJob(time),
                Figures.asInJob(sharpness),
                Figures.significant(100 * missing, 2),
                Figures.exact(
                    BigDecimal.valueOf(-ADVISED / sharpness)
                        .round(new MathContext(2, RoundingMode.UP))
                        .doubleValue())));
  }

  /** The faults of a common cause share their time, so the slowest of them decides. */
  private static Optional<String> unfinishedOnset(BasicEvent event) {
    return event.faults().stream()
        .filter(fault -> fault.probability() > 0 && !fault.type().isJump())
        .min(Comparator.comparingDouble(JobWarnings::leastSharpness))
        .flatMap(
            fault ->
                unfinishedOnset(
                    fault, latestBeforeStart(fault.field(FaultField.TIME)), leastSharpness(fault)));
  }

  private static double leastSharpness(Fault fault) {
    return Distributions.least(fault.field(FaultField.SHARPNESS), RARE);
  }

  /**
   * Not negative where times are spread across the start: such onsets are meant to be under way.
   */
  private static double latestBeforeStart(Quantity time) {
    if (time instanceof Quantity.Drawn drawn && drawn.family() == Quantity.Family.CHOICE) {
      return drawn.arguments().stream()
          .filter(each -> each < 0 && drawn.low() <= each && each <= drawn.high())
          .max(Double::compare)
          .orElse(Double.NaN);
    }
    double latest = Distributions.greatest(time, RARE);
    return latest < 0 ? latest : Distributions.greatest(time, IN_FLIGHT);
  }

  private static List<String> varying(Loop loop) {
    return loop.parameters().stream()
        .filter(each -> !each.quantity().equals(new Quantity.Fixed(each.nominal())))
        .map(Parameter::name)
        .toList();
  }
}
