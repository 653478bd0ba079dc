package org.faultfunnel.cli;

import static java.util.stream.Collectors.joining;
import static org.apache.commons.lang3.StringUtils.leftPad;
import static org.apache.commons.lang3.StringUtils.rightPad;
import static org.faultfunnel.text.Figures.precise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.Trim;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.report.words.LoopDescription;
import org.faultfunnel.report.words.StabilityWords;
import org.faultfunnel.stability.LocalAnalysis;
import org.faultfunnel.text.Figures;
import org.faultfunnel.theory.Assessment;
import org.faultfunnel.theory.FatalLosses;
import org.faultfunnel.theory.Finding;
import org.faultfunnel.theory.linear.NormalForm;
import org.faultfunnel.theory.linear.RelativeDegree;
import org.faultfunnel.theory.linear.WeightMatrix;
import org.hipparchus.complex.Complex;

/** What {@code check} prints for people. The verdict comes last, where the eye rests. */
final class CheckScreen {
  /** Beside its row, an entry this small is rounding error, and is shown as 0. */
  private static final double NOISE = 1e-13;

  /** In 1/s: a smaller mode is 0 but for rounding. */
  private static final double ZERO = 1e-9;

  private final StringBuilder text = new StringBuilder();

  private CheckScreen() {}

  static String of(Job job, Assessment assessment, CheckWarnings warnings) {
    Plant plant = job.loop().plant();
    CheckScreen screen = new CheckScreen();
    screen.line(job.name());
    screen.line("The nominal model with the job's certain faults; matrices at t = 0.\n");
    int degree = assessment.relativeDegree();
    screen.line(
        "n = %s, m = %s, p = %s; "
                .formatted(plant.states().size(), plant.inputs().size(), plant.outputs().size())
            + "relative degree r = %s; q = rank B L = %s"
                .formatted(degree, assessment.inputRank()));
    screen.matrix("High-frequency gain Γ", plant.outputs(), plant.inputs(), assessment.gamma());
    screen.matrix("Weight K", plant.inputs(), plant.outputs(), assessment.weight());
    assessment.normalForm().ifPresent(form -> screen.form(form, plant, degree));
    screen.findings(assessment.findings());
    screen.losses(assessment.fatalLosses());
    screen.warnings(warnings);
    screen.line(
        assessment.holds()
            ? "\nNo assumption fails."
            : "\nAn assumption fails, so the theorem promises nothing for this design.");
    return screen.text.toString();
  }

  static String withoutTheorem(Job job, LocalAnalysis analysis, CheckWarnings warnings) {
    Loop loop = job.loop();
    Plant plant = loop.plant();
    CheckScreen screen = new CheckScreen();
    screen.line(job.name());
    screen.line(LoopDescription.parts(loop) + "\n");
    RelativeDegree.OfOutputs outputs = analysis.outputs().orElse(null);
    String degrees =
        outputs == null
            ? ""
            : IntStream.range(0, plant.outputs().size())
                .mapToObj(j -> plant.outputs().get(j) + " " + outputs.degrees()[j])
                .collect(joining(", ", "; relative degrees of the nominal model: ", ""));
    screen.line(
        "n = %s, m = %s, p = %s%s"
            .formatted(
                plant.states().size(), plant.inputs().size(), plant.outputs().size(), degrees));
    screen.trim(analysis);
    analysis.modes().ifPresent(screen::modes);
    double[][] weight = WeightMatrix.of(loop).orElse(null);
    if (outputs != null && weight != null) {
      screen.matrix("High-frequency gain Γ", plant.outputs(), plant.inputs(), outputs.gamma());
      screen.matrix("Weight K", plant.inputs(), plant.outputs(), weight);
    }
    screen.stability(StabilityWords.of(analysis));
    screen.warnings(warnings);
    screen.line("\nThe job is valid. " + LoopDescription.whyNoTheorem(loop));
    screen.line("Only a campaign can show whether the design holds.");
    return screen.text.toString();
  }

  private void trim(LocalAnalysis analysis) {
    List<Trim.Unknown> unknowns = analysis.loop().trim().unknowns();
    if (!unknowns.isEmpty()) {
      table(
          "Nominal trim",
          unknowns.stream()
              .map(each -> List.of(each.name(), Figures.significant(each.nominal(), 8))));
    }
    analysis.trimWarning().ifPresent(warning -> line("\nWarning: " + warning));
  }

  private void modes(List<Complex> modes) {
    table(
        "Modes of the open loop",
        Stream.concat(
            Stream.of(List.of("eigenvalue, 1/s", "frequency, rad/s", "damping")),
            modes.stream().filter(mode -> mode.getImaginary() >= 0).map(CheckScreen::mode)));
    line("The model is linearised where the nominal run starts, so all that check finds is local.");
  }

  private static List<String> mode(Complex mode) {
    if (mode.norm() < ZERO) {
      return List.of("0", "", "");
    }
    String imaginary = mode.getImaginary() == 0 ? "" : " ± " + precise(mode.getImaginary()) + "i";
    return List.of(
        precise(mode.getReal()) + imaginary,
        Figures.number(mode.norm()),
        Figures.number(-mode.getReal() / mode.norm()));
  }

  private void stability(StabilityWords words) {
    if (words.rows().isEmpty()) {
      line("");
    } else {
      table(
          StabilityWords.TITLE,
          Stream.concat(Stream.of(StabilityWords.HEADINGS), words.rows().stream()));
    }
    words.notes().forEach(this::line);
    words.findings().forEach(this::line);
  }

  private void table(String title, Stream<List<String>> rows) {
    line("\n" + title);
    text.append(FinalScreen.table(rows.toList()).indent(2));
  }

  private void form(NormalForm form, Plant plant, int degree) {
    List<String> coordinates = new ArrayList<>();
    for (int j = 0; j < degree; j++) {
      String primes = "'".repeat(j);
      plant.outputs().forEach(output -> coordinates.add(output + primes));
    }
    for (int i = 1; i <= form.q().length; i++) {
      coordinates.add("η" + i);
    }
    matrix("Normal form: z = U x, with U", coordinates, plant.states(), form.u());
    matrix("Â", coordinates, coordinates, form.aHat());
    matrix("B̂", coordinates, plant.inputs(), form.bHat());
    String roots = form.zeroDynamics().stream().map(CheckScreen::complex).collect(joining(", "));
    line(
        "\nZero dynamics" + (roots.isEmpty() ? ": none" : " (eigenvalues of Q, in 1/s): " + roots));
  }

  private void findings(List<Finding> findings) {
    line("\nAssumptions (grid: checked at samples in time)");
    int width = findings.stream().mapToInt(each -> each.name().length()).max().orElse(0);
    for (Finding each : findings) {
      String verdict = each.verdict() == Finding.Verdict.FAILS ? "FAILS" : each.verdict().key();
      String method = each.exact() ? "exact" : "grid";
      String name = rightPad(each.name(), width);
      line("  %-7s  %-5s  %s  %s".formatted(verdict, method, name, each.evidence()));
      if (!each.remedy().isEmpty()) {
        line(" ".repeat(18) + "→ " + each.remedy());
      }
    }
  }

  private void warnings(CheckWarnings warnings) {
    warnings.sentences().forEach(sentence -> line("\nWarning: " + sentence));
  }

  private void losses(FatalLosses losses) {
    line("\nMinimal sets of lost actuators that end the guarantee of the healthy model");
    for (List<String> set : losses.sets()) {
      line(
          set.isEmpty()
              ? "  none is needed: an assumption fails with every actuator healthy"
              : "  {" + String.join(", ", set) + "}");
    }
    if (!losses.complete()) {
      line(
          "  The search stopped after sets of "
              + losses.searchedSize()
              + "; larger ones may exist.");
    }
  }

  private void matrix(String title, List<String> rows, List<String> columns, double[][] entries) {
    List<List<String>> cells = new ArrayList<>(List.of(columns));
    for (double[] row : entries) {
      double noise = NOISE * Arrays.stream(row).map(Math::abs).max().orElse(0);
      cells.add(Arrays.stream(row).mapToObj(x -> precise(Math.abs(x) < noise ? 0 : x)).toList());
    }
    int width = 2 + cells.stream().flatMap(List::stream).mapToInt(String::length).max().orElse(0);
    int margin = rows.stream().mapToInt(String::length).max().orElse(0);
    line("\n" + title);
    for (int i = 0; i < cells.size(); i++) {
      text.append("  ").append(rightPad(i == 0 ? "" : rows.get(i - 1), margin));
      line(cells.get(i).stream().map(cell -> leftPad(cell, width)).collect(joining()));
    }
  }

  private static String complex(NormalForm.Eigenvalue value) {
    String sign = value.imaginary() < 0 ? " - " : " + ";
    return precise(value.real())
        + (value.imaginary() == 0 ? "" : sign + precise(Math.abs(value.imaginary())) + "i");
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
