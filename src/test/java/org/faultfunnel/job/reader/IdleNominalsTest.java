package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;

import org.faultfunnel.job.writer.JobDifferences;
import org.faultfunnel.model.job.Job;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Release 0.2 stored a fixed parameter without its former nominal value. */
class IdleNominalsTest {
  private static Job job(String power, String law, String inModel, String inDisturbance) {
    return JobReader.parseStored(
        """
        duration: 10
        parameters: {power: %s}
        model: {states: [x], inputs: [u], outputs: [x], A: [[0]], B: [[%s]], C: [[1]]}
        reference: {x: 0}
        disturbance: {x: %s}
        controller: {funnels: [radius: 0.6], %s}
        """
            .formatted(power, inModel, inDisturbance, law));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          law: formulas, commands: {u: -x} | power | 1     | true
          weight: pseudoinverse            | 1     | power | true
          weight: pseudoinverse            | power | 1     | false
          weight: [[power]]                | 1     | power | false
          """)
  void aNominalValueDiffersOnlyWhereItChangesRuns(
      String law, String inModel, String inDisturbance, boolean hasSameRuns) {
    Job stored = job("0.25", law, inModel, inDisturbance);

    assertThat(
            JobDifferences.between(
                    stored, job("{value: 0.25, nominal: 1}", law, inModel, inDisturbance))
                .isEmpty())
        .isEqualTo(hasSameRuns);
    assertThat(
            JobDifferences.between(
                stored, job("{value: 0.5, nominal: 1}", law, inModel, inDisturbance)))
        .isNotEmpty();
  }
}
