package org.faultfunnel.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import org.faultfunnel.expression.Interval;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.stability.GainAdvice;
import org.faultfunnel.stability.LocalAnalysis;
import org.faultfunnel.stability.LoopStability;
import org.faultfunnel.stability.Margins;
import org.faultfunnel.theory.Assessment;
import org.faultfunnel.theory.FatalLosses;
import org.faultfunnel.theory.Finding;
import org.faultfunnel.theory.linear.NormalForm;
import org.faultfunnel.theory.linear.RelativeDegree;
import org.faultfunnel.theory.linear.WeightMatrix;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** What {@code check --json} prints. */
final class CheckJson {
  private CheckJson() {}

  static String of(Job job, Assessment assessment, CheckWarnings warnings) {
    ObjectNode root =
        start(
            job,
            assessment.holds(),
            assessment.inputRank(),
            assessment.gamma(),
            assessment.weight());
    assessment.normalForm().ifPresent(form -> describe(form, root));
    ArrayNode assumptions = root.putArray("assumptions");
    for (Finding finding : assessment.findings()) {
      assumptions
          .addObject()
          .put("name", finding.name())
          .put("verdict", finding.verdict().key())
          .put("exact", finding.exact())
          .put("value", Double.isFinite(finding.value()) ? Double.valueOf(finding.value()) : null)
          .put("evidence", finding.evidence())
          .put("remedy", finding.remedy());
    }
    FatalLosses losses = assessment.fatalLosses();
    root.putPOJO("minimal_sets", losses.sets()).put("minimal_sets_complete", losses.complete());
    return finish(root, warnings);
  }

  /** With the same keys. Nothing holds or fails, since nothing is assumed. */
  static String withoutTheorem(Job job, LocalAnalysis analysis, CheckWarnings warnings) {
    Loop loop = job.loop();
    RelativeDegree.OfOutputs outputs = analysis.outputs().orElse(null);
    ObjectNode root =
        start(
            job,
            null,
            null,
            outputs == null ? null : outputs.gamma(),
            WeightMatrix.of(loop).orElse(null));
    root.putNull("relative_degree").putNull("relative_degrees");
    if (outputs != null) {
      root.put("relative_degree", Arrays.stream(outputs.degrees()).max().orElseThrow());
      root.putPOJO("relative_degrees", outputs.degrees());
    }
    root.putArray("assumptions");
    root.putNull("minimal_sets").put("minimal_sets_complete", false);
    if (loop.trim().isGiven()) {
      ObjectNode trim = root.putObject("trim");
      loop.trim().unknowns().forEach(each -> trim.put(each.name(), each.nominal()));
    }
    List<Complex> modes = analysis.modes().orElse(null);
    if (modes != null) {
      root.putPOJO(
          "modes",
          modes.stream().map(mode -> List.of(mode.getReal(), mode.getImaginary())).toList());
    }
    LoopStability margins = analysis.stability().orElse(null);
    if (margins != null) {
      ObjectNode stability = describe(margins.ofAllCommands(), root.putObject("stability"));
      List<String> inputs = loop.plant().inputs();
      for (int i = 0; i < inputs.size(); i++) {
        describe(
            margins.ofActuator(i),
            stability.withObjectProperty("each_actuator").putObject(inputs.get(i)));
        describe(
            margins.afterLoss(i),
            stability.withObjectProperty("after_loss").putObject(inputs.get(i)));
      }
      stability
          .putPOJO("cautions", margins.doubts())
          .putPOJO("open_inputs", margins.openInputs())
          .putNull("growth_rate")
          .putNull("advice");
      margins.growth().ifPresent(rate -> stability.put("growth_rate", rate));
      GainAdvice advice = analysis.advice().orElse(null);
      if (advice != null) {
        Double limit = Double.isNaN(advice.gainLimit()) ? null : Double.valueOf(advice.gainLimit());
        stability
            .putObject("advice")
            .put("gain_limit", limit)
            .put("weight_scale", advice.weightScale());
      }
    }
    return finish(root, warnings);
  }

  /**
   * JSON has no number for an unbounded margin, and null means unstable. So it is the text
   * "Infinity".
   */
  private static ObjectNode describe(Margins margins, ObjectNode node) {
    Interval range = margins.gainRange();
    return node.putPOJO("gain_range", range == null ? null : List.of(range.low(), range.high()))
        .put("delay_margin", margins.delayMargin());
  }

  private static String finish(ObjectNode root, CheckWarnings warnings) {
    ArrayNode tables = root.putArray("beyond_tables");
    for (CheckedTable table : warnings.tables()) {
      CheckedTable.Excess start = table.atStart();
      tables
          .addObject()
          .put("table", table.name())
          .put("nominal_argument", start == null ? null : Double.valueOf(start.argument()))
          .put("runs_beyond", table.leaving())
          .put("runs", table.sampled());
    }
    return root.putPOJO("warnings", warnings.sentences()).toPrettyString() + "\n";
  }

  private static ObjectNode start(
      Job job,
      @Nullable Boolean holds,
      @Nullable Integer inputRank,
      double @Nullable [][] gamma,
      double @Nullable [][] weight) {
    return new ObjectMapper()
        .createObjectNode()
        .put("name", job.name())
        .put("theorem_applies", job.loop().isSubjectOfTheorem())
        .put("holds", holds)
        .put("relative_degree", job.loop().controller().relativeDegree())
        .putPOJO("relative_degrees", job.loop().controller().degrees())
        .put("q", inputRank)
        .putPOJO("gamma", gamma)
        .putPOJO("weight", weight)
        .putNull("zero_dynamics")
        .putNull("normal_form")
        .putNull("trim")
        .putNull("modes")
        .putNull("stability");
  }

  private static void describe(NormalForm form, ObjectNode root) {
    ArrayNode eigenvalues = root.putArray("zero_dynamics");
    form.zeroDynamics()
        .forEach(each -> eigenvalues.addArray().add(each.real()).add(each.imaginary()));
    root.putObject("normal_form")
        .putPOJO("u", form.u())
        .putPOJO("a_hat", form.aHat())
        .putPOJO("b_hat", form.bHat())
        .putPOJO("c_hat", form.cHat());
  }
}
