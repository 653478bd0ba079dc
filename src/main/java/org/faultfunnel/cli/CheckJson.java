package org.faultfunnel.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.faultfunnel.model.Job;
import org.faultfunnel.theory.Assessment;
import org.faultfunnel.theory.FatalLosses;
import org.faultfunnel.theory.Finding;
import org.faultfunnel.theory.linear.NormalForm;

/** What {@code check --json} prints. */
final class CheckJson {
  private CheckJson() {}

  static String of(Job job, Assessment assessment) {
    ObjectNode root = new ObjectMapper().createObjectNode();
    root.put("name", job.name())
        .put("holds", assessment.holds())
        .put("relative_degree", assessment.relativeDegree())
        .put("q", assessment.inputRank())
        .putPOJO("gamma", assessment.gamma())
        .putPOJO("weight", assessment.weight())
        .putNull("zero_dynamics")
        .putNull("normal_form");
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
