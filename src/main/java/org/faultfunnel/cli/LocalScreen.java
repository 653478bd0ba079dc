package org.faultfunnel.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Interval;
import org.faultfunnel.model.Loop;
import org.faultfunnel.stability.LoopStability;
import org.faultfunnel.stability.Margins;
import org.faultfunnel.text.Figures;
import org.hipparchus.complex.Complex;

/**
 * The parts of {@code check}'s screen that show a {@link LocalAnalysis}. Each starts with an empty
 * line.
 */
final class LocalScreen {
  /** In 1/s: a smaller mode is 0 but for rounding. */
  private static final double ZERO = 1e-9;

  private LocalScreen() {}

  static String trimAndModes(LocalAnalysis analysis) {
    Loop loop = analysis.loop();
    StringBuilder text = new StringBuilder();
    if (!loop.trim().unknowns().isEmpty()) {
      text.append("\nNominal trim\n")
          .append(
              FinalScreen.table(
                  loop.trim().unknowns().stream()
                      .map(
                          each ->
                              List.of("  " + each.name(), Figures.significant(each.nominal(), 8)))
                      .toList()));
    }
    LocalAnalysis.trimWarning(loop)
        .ifPresent(warning -> text.append("\nWarning: ").append(warning).append('\n'));
    List<Complex> modes = analysis.modes();
    if (modes != null) {
      List<List<String>> rows =
          new ArrayList<>(List.of(List.of("  eigenvalue, 1/s", "frequency, rad/s", "damping")));
      modes.stream()
          .filter(mode -> mode.getImaginary() >= 0)
          .map(LocalScreen::mode)
          .forEach(rows::add);
      text.append("\nModes of the open loop\n").append(FinalScreen.table(rows));
      text.append(
          "The model is linearised where the nominal run starts, so all that check finds is local.\n");
    }
    return text.toString();
  }

  static String stability(LocalAnalysis analysis) {
    LocalAnalysis.AllMargins margins = analysis.stability();
    if (margins == null) {
      return "\nStability was not analysed: the loop has no finite slope at its trim, or more than %s states with those of its delay.\n"
          .formatted(LoopStability.LARGEST);
    }
    Loop loop = analysis.loop();
    List<String> inputs = loop.plant().inputs();
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of("", "stable for gains", "further delay"),
                row("all commands", margins.together())));
    // With one input, the first would repeat the row above, and the second leave no loop.
    if (inputs.size() > 1) {
      IntStream.range(0, inputs.size())
          .forEach(i -> rows.add(row(inputs.get(i) + " alone", margins.ofActuators().get(i))));
      IntStream.range(0, inputs.size())
          .forEach(
              i ->
                  rows.add(
                      row("all, with " + inputs.get(i) + " lost", margins.afterLosses().get(i))));
    }
    String meaning =
        loop.controller().hasFunnelLaw()
            ? "A gain is a factor on u = −K e, which is the law at small errors."
            : "A gain is a factor on the commands.";
    String warnings =
        Stream.of(
                LocalAnalysis.openWarning(margins.openInputs()),
                LocalAnalysis.gainWarning(loop, margins.together().gainRange()))
            .flatMap(Optional::stream)
            .map("Warning: "::concat)
            .collect(Collectors.joining("\n"));
    String advice =
        !warnings.isEmpty()
            ? warnings
            : loop.controller().hasFunnelLaw()
                ? "The loop is stable at every gain that gain-limit and weight-scale allow."
                : "The nominal loop is stable.";
    if (margins.growth().isPresent()) {
      advice +=
          "\nAt the factor 1, its fastest growing root has the real part +%s 1/s."
              .formatted(Figures.significant(margins.growth().getAsDouble(), 3));
    }
    if (!margins.doubts().isEmpty()) {
      advice =
          margins.doubts().stream()
                  .map("CAUTION: these margins may not hold in flight: %s."::formatted)
                  .collect(Collectors.joining("\n"))
              + "\nIf they do: "
              + advice;
    }
    return "\nStability of the nominal loop, for small motions and with no fault\n%s%s\nA mode that only drifts counts as stable, also where a loss leaves an output without control.\n%s\n"
        .formatted(FinalScreen.table(rows), meaning, advice);
  }

  static String inWords(Interval range) {
    return Double.isInfinite(range.high())
        ? "above " + Figures.number(range.low())
        : Figures.number(range.low()) + " to " + Figures.number(range.high());
  }

  private static List<String> mode(Complex mode) {
    if (mode.norm() < ZERO) {
      return List.of("  0", "", "");
    }
    String imaginary =
        mode.getImaginary() == 0 ? "" : " ± " + Figures.precise(mode.getImaginary()) + "i";
    return List.of(
        "  " + Figures.precise(mode.getReal()) + imaginary,
        Figures.number(mode.norm()),
        Figures.number(-mode.getReal() / mode.norm()));
  }

  private static List<String> row(String name, Margins margins) {
    Interval range = margins.gainRange();
    Double delay = margins.delayMargin();
    return List.of(
        "  " + name,
        range == null ? "none" : inWords(range),
        delay == null ? "unstable" : delay.isInfinite() ? "any" : Figures.number(delay) + " s");
  }
}
