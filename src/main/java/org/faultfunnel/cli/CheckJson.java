package org.faultfunnel.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.faultfunnel.model.Job;
import org.faultfunnel.theory.Assessment;
import org.faultfunnel.theory.FatalLosses;
import org.faultfunnel.theory.Finding;
import org.faultfunnel.theory.linear.NormalForm;
import org.faultfunnel.theory.linear.RelativeDegree;
import org.faultfunnel.theory.linear.WeightMatrix;
import org.jspecify.annotations.Nullable;

/** What {@code check --json} prints. */
final class CheckJson {
  private CheckJson() {}

  static String of(Job job, Assessment assessment) {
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
    return root.toPrettyString() + "\n";
  }

  /** With the same keys. Nothing holds or fails, since nothing is assumed. */
  static String withoutTheorem(Job job) {
    ObjectNode root =
        start(
            job,
            null,
            null,
            RelativeDegree.ofOutputs(job.loop()).gamma(),
            WeightMatrix.of(job.loop()));
    root.putArray("assumptions");
    root.putNull("minimal_sets").put("minimal_sets_complete", false);
    return root.toPrettyString() + "\n";
  }

  private static ObjectNode start(
      Job job,
      @Nullable Boolean holds,
      @Nullable Integer inputRank,
      double[][] gamma,
      double[][] weight) {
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
        .putNull("normal_form");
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
