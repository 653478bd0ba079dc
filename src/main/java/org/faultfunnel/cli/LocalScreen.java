package org.faultfunnel.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.model.Loop;
import org.faultfunnel.report.words.StabilityWords;
import org.faultfunnel.stability.LocalAnalysis;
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
    analysis
        .trimWarning()
        .ifPresent(warning -> text.append("\nWarning: ").append(warning).append('\n'));
    List<Complex> modes = analysis.modes().orElse(null);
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
    StabilityWords words = StabilityWords.of(analysis);

    StringBuilder text = new StringBuilder("\n");
    if (!words.rows().isEmpty()) {
      List<List<String>> rows =
          Stream.concat(Stream.of(StabilityWords.HEADINGS), words.rows().stream())
              .map(row -> List.of("  " + row.get(0), row.get(1), row.get(2)))
              .toList();
      text.append(StabilityWords.TITLE).append('\n').append(FinalScreen.table(rows));
    }
    Stream.concat(words.notes().stream(), words.findings().stream())
        .forEach(line -> text.append(line).append('\n'));
    return text.toString();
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
}
