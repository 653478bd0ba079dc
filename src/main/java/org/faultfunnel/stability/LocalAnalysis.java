package org.faultfunnel.stability;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.equations.LocalModel;
import org.faultfunnel.equations.TrimEquations;
import org.faultfunnel.expression.Interval;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.theory.linear.NoRelativeDegreeException;
import org.faultfunnel.theory.linear.RelativeDegree;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * What can be said of a loop that the theorem is not about. All of it is local, at the nominal
 * trim, and each part is worked out when it is asked for.
 */
public record LocalAnalysis(Loop loop, Optional<LoopStability> stability) {
  public static LocalAnalysis of(Loop loop) {
    return new LocalAnalysis(loop, LoopStability.of(loop));
  }

  /** Empty if the outputs have no relative degree, which not every law needs. */
  public Optional<RelativeDegree.OfOutputs> outputs() {
    try {
      return Optional.of(RelativeDegree.ofOutputs(loop));
    } catch (NoRelativeDegreeException e) {
      return Optional.empty();
    }
  }

  /** Of a nonlinear model by itself. The user of a linear one knows them. */
  public Optional<List<Complex>> modes() {
    return loop.plant().isLinear()
        ? Optional.empty()
        : Optional.of(Modes.of(new SimpleMatrix(new LocalModel(loop).a())));
  }

  /** What {@code run} says before it starts. */
  public List<String> warnings() {
    boolean isInDoubt = stability.filter(found -> !found.doubts().isEmpty()).isPresent();
    String doubt = isInDoubt ? " That may not hold in flight; `check` says why." : "";
    return Stream.of(trimWarning(), openWarning(), gainWarning().map(warning -> warning + doubt))
        .flatMap(Optional::stream)
        .toList();
  }

  public Optional<String> trimWarning() {
    return !loop.trim().isGiven()
        ? Optional.empty()
        : Optional.ofNullable(
                TrimEquations.of(loop)
                    .solve(loop.parameters().stream().mapToDouble(Parameter::nominal).toArray())
                    .obstacle(loop))
            .map(obstacle -> "The nominal run " + obstacle + ". Such a run is unresolved.");
  }

  public Optional<String> openWarning() {
    return stability
        .map(LoopStability::openInputs)
        .filter(inputs -> !inputs.isEmpty())
        .map(
            inputs ->
                "The loop through %s is open at the trim: its feedback has the slope 0 there, as in a dead zone. The margins say nothing of its stability once it closes."
                    .formatted(String.join(", ", inputs)));
  }

  public Optional<String> gainWarning() {
    return stability.flatMap(found -> gainWarning(found.gainRange()));
  }

  /** Empty if the law has no gains to limit, or if no gain is stable. */
  public Optional<GainAdvice> advice() {
    return stability.map(LoopStability::gainRange).flatMap(this::advice);
  }

  private Optional<GainAdvice> advice(Interval range) {
    return loop.controller()
        .law()
        .match(
            funnels -> Optional.of(new GainAdvice(funnels, range)),
            linear -> Optional.empty(),
            formulas -> Optional.empty());
  }

  private Optional<String> gainWarning(@Nullable Interval range) {
    if (range == null) {
      return Optional.of("The nominal loop is unstable at every gain, with no fault.");
    }
    Optional<GainAdvice> advice = advice(range);
    if (advice.isPresent()) {
      return advice.get().warning();
    }
    return range.low() < 1 && 1 < range.high()
        ? Optional.empty()
        : Optional.of(
            "The nominal loop is unstable, with no fault. Factors on its commands that are stable: %s."
                .formatted(Margins.inWords(range)));
  }
}
