package org.faultfunnel.report.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.sampling.Distributions;
import org.faultfunnel.stability.LocalAnalysis;
import org.faultfunnel.stability.LoopStability;
import org.faultfunnel.stability.Margins;
import org.faultfunnel.text.Figures;

/**
 * The stability margins of the nominal loop, for the terminal and the report.
 *
 * @param rows the cells under the {@link #HEADINGS}; none if the margins could not be found
 * @param notes how to read the table, or why it is empty
 * @param findings what follows from it, a sentence or a few each
 * @param isAlarming whether the findings hold a warning or a caution
 */
public record StabilityWords(
    List<List<String>> rows, List<String> notes, List<String> findings, boolean isAlarming) {
  public static final String TITLE =
      "Stability of the nominal loop, for small motions and with no fault";
  public static final List<String> HEADINGS = List.of("", "stable for gains", "further delay");

  /** Empty for a loop that the theorem is about, whose assumptions are checked instead. */
  public static Optional<StabilityWords> of(Loop loop) {
    return loop.isSubjectOfTheorem() ? Optional.empty() : Optional.of(of(LocalAnalysis.of(loop)));
  }

  public static StabilityWords of(LocalAnalysis analysis) {

    LoopStability stability = analysis.stability().orElse(null);
    if (stability == null) {
      String why =
          "Stability was not analysed: the loop has no finite slope at its trim, or more than %s states with those of its delay."
              .formatted(LoopStability.LARGEST);
      return new StabilityWords(List.of(), List.of(why), List.of(), false);
    }

    List<String> notes =
        List.of(
            analysis.loop().controller().law().hasGains()
                ? "A gain is a factor on u = −K e, which is the law at small errors."
                : "A gain is a factor on the commands.",
            "A mode that only drifts counts as stable, also where a loss leaves an output without control.");
    List<String> findings = new ArrayList<>();
    analysis.openWarning().map("Warning: "::concat).ifPresent(findings::add);
    analysis.gainWarning().map("Warning: "::concat).ifPresent(findings::add);
    boolean isAlarming = !findings.isEmpty() || !stability.doubts().isEmpty();
    if (findings.isEmpty()) {
      findings.add(
          analysis.advice().isPresent()
              ? "The loop is stable at every gain that gain-limit and weight-scale allow."
              : "The nominal loop is stable.");
    }
    stability
        .growth()
        .ifPresent(
            rate ->
                findings.add(
                    "At the factor 1, its fastest growing root has the real part +%s 1/s."
                        .formatted(Figures.significant(rate, 3))));
    List<String> unflown =
        analysis.loop().parameters().stream()
            .filter(StabilityWords::isNeverNominal)
            .map(each -> each.name() + " = " + Figures.precise(each.nominal()))
            .toList();
    if (!stability.doubts().isEmpty()) {
      findings.set(0, "If they do: " + findings.get(0));
      findings.addAll(
          0,
          stability.doubts().stream()
              .map("CAUTION: these margins may not hold in flight: %s."::formatted)
              .toList());
    }
    if (!unflown.isEmpty()) {
      findings.add(
          0,
          "CAUTION: these margins are those of the nominal values %s, which no run has."
              .formatted(Figures.firstOf(unflown, 5)));
    }
    return new StabilityWords(
        rows(stability, analysis.loop().plant().inputs()),
        notes,
        findings,
        isAlarming || !unflown.isEmpty());
  }

  private static boolean isNeverNominal(Parameter parameter) {
    double[] range = Distributions.support(parameter.quantity());
    return parameter.nominal() < range[0] || parameter.nominal() > range[1];
  }

  public Table margins() {
    Table table = new Table(HEADINGS.toArray(String[]::new));
    rows.forEach(
        row ->
            table.add(Table.text(row.get(0)), Table.figure(row.get(1)), Table.figure(row.get(2))));
    return table;
  }

  private static List<List<String>> rows(LoopStability stability, List<String> inputs) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("all commands", stability.ofAllCommands()));
    // With one input, the first would repeat the row above, and the second leave no loop.
    if (inputs.size() > 1) {
      for (int i = 0; i < inputs.size(); i++) {
        rows.add(row(inputs.get(i) + " alone", stability.ofActuator(i)));
      }
      for (int i = 0; i < inputs.size(); i++) {
        rows.add(row("all, with " + inputs.get(i) + " lost", stability.afterLoss(i)));
      }
    }
    return rows;
  }

  private static List<String> row(String name, Margins margins) {
    return List.of(name, margins.gainInWords(), margins.delayInWords());
  }
}
