package org.faultfunnel.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.equations.LocalModel;
import org.faultfunnel.equations.TrimEquations;
import org.faultfunnel.expression.Interval;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.stability.GainAdvice;
import org.faultfunnel.stability.LoopStability;
import org.faultfunnel.stability.Margins;
import org.faultfunnel.stability.Modes;
import org.faultfunnel.theory.linear.NoRelativeDegreeException;
import org.faultfunnel.theory.linear.RelativeDegree;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * What {@code check} finds in a loop that the theorem is not about. All of it is local, at the
 * nominal trim.
 *
 * @param outputs null if they have no relative degree, which only the funnel law needs
 * @param modes of a model of formulas by itself; null for one of matrices
 * @param stability null if it was not analysed
 */
record LocalAnalysis(
    Loop loop,
    RelativeDegree.@Nullable OfOutputs outputs,
    @Nullable List<Complex> modes,
    @Nullable AllMargins stability) {
  /** The lists have an entry for each input. */
  record AllMargins(
      Margins together,
      List<Margins> ofActuators,
      List<Margins> afterLosses,
      List<String> doubts,
      List<String> openInputs,
      OptionalDouble growth) {}

  static LocalAnalysis of(Loop loop) {
    int inputs = loop.plant().inputs().size();
    AllMargins margins =
        LoopStability.of(loop)
            .map(
                stability ->
                    new AllMargins(
                        stability.ofAllCommands(),
                        IntStream.range(0, inputs).mapToObj(stability::ofActuator).toList(),
                        IntStream.range(0, inputs).mapToObj(stability::afterLoss).toList(),
                        stability.doubts(),
                        stability.openInputs(),
                        stability.growth()))
            .orElse(null);
    return new LocalAnalysis(
        loop,
        outputs(loop),
        loop.plant().hasMatrices() ? null : Modes.of(new SimpleMatrix(new LocalModel(loop).a())),
        margins);
  }

  /** What {@code run} says before it starts. It skips all that the warnings do not need. */
  static List<String> warnings(Loop loop) {
    List<String> warnings = new ArrayList<>();
    trimWarning(loop).ifPresent(warnings::add);
    Optional<LoopStability> analysed = LoopStability.of(loop);
    analysed.flatMap(stability -> openWarning(stability.openInputs())).ifPresent(warnings::add);
    analysed
        .flatMap(
            stability ->
                gainWarning(loop, stability.gainRange())
                    .map(
                        warning ->
                            stability.doubts().isEmpty()
                                ? warning
                                : warning + " That may not hold in flight; `check` says why."))
        .ifPresent(warnings::add);
    return warnings;
  }

  static Optional<String> trimWarning(Loop loop) {
    return !loop.trim().isGiven()
        ? Optional.empty()
        : Optional.ofNullable(
                TrimEquations.of(loop)
                    .solve(loop.parameters().stream().mapToDouble(Parameter::nominal).toArray())
                    .obstacle(loop))
            .map(obstacle -> "The nominal run " + obstacle + ". Such a run is unresolved.");
  }

  static Optional<String> openWarning(List<String> inputs) {
    return inputs.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The loop through %s is open at the trim: its feedback has the slope 0 there, as in a dead zone. The margins say nothing of its stability once it closes."
                .formatted(String.join(", ", inputs)));
  }

  static Optional<String> gainWarning(Loop loop, @Nullable Interval range) {
    if (range == null) {
      return Optional.of("The nominal loop is unstable at every gain, with no fault.");
    }
    if (loop.controller().hasFunnelLaw()) {
      return new GainAdvice(loop.controller().funnelLaw(), range).warning();
    }
    return range.low() < 1 && 1 < range.high()
        ? Optional.empty()
        : Optional.of(
            "The nominal loop is unstable, with no fault. Factors on its commands that are stable: %s."
                .formatted(LocalScreen.inWords(range)));
  }

  /** Empty under another law, or if no gain is stable. */
  Optional<GainAdvice> advice() {
    return Optional.ofNullable(stability)
        .filter(any -> loop.controller().hasFunnelLaw())
        .map(all -> all.together().gainRange())
        .map(range -> new GainAdvice(loop.controller().funnelLaw(), range));
  }

  private static RelativeDegree.@Nullable OfOutputs outputs(Loop loop) {
    try {
      return RelativeDegree.ofOutputs(loop);
    } catch (NoRelativeDegreeException e) {
      return null;
    }
  }
}
