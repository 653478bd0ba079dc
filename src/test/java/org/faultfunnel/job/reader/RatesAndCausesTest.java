package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.writer.JobDifferences;
import org.faultfunnel.job.writer.JobWriter;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.BasicEvent;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.sampling.Sampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatesAndCausesTest {
  private static final String JOB =
      SampleJobs.cart("probability: 0.5", "rate: 1e-12")
          + """
          exposure: 3
          common-causes:
            - name: supply
              rate: 0.01
              exposure: 50
              time: {uniform: [1, 2]}
              faults:
                - {actuator: [left, right], type: bias, offset: {uniform: [0, 1]}}
                - {actuator: left, type: lock, name: jam}
          requirements: [{holds: margin_0 > 0, severity: hazardous}]
          """;

  @Test
  void ratesBecomeProbabilities() {
    Job job = JobReader.parse(JOB);
    List<BasicEvent> events = BasicEvent.of(job.loop());
    assertThat(events).extracting(BasicEvent::name).containsExactly("left_saturation", "supply");
    // x − x²/2 at x = 3e-12, and 1 − 1/√e.
    assertThat(events.get(0).probability()).isCloseTo(3e-12 - 4.5e-24, within(1e-26));
    assertThat(events.get(1).probability()).isCloseTo(0.3934693402873666, within(1e-15));
    assertThat(job.requirements().get(0).failureProbability()).isEqualTo(3e-7);
  }

  @Test
  void theStoredJobKeepsWhatWasGiven() {
    Job job = JobReader.parse(JOB);
    String stored = JobWriter.toYaml(job);
    assertThat(stored).contains("exposure: 3", "exposure: 50", "rate: 0.01", "severity: hazardous");
    assertThat(JobReader.parse(stored)).isEqualTo(job);
    assertThat(JobWriter.toYaml(JobReader.parse(SampleJobs.CART))).doesNotContain("exposure");
    assertThat(JobDifferences.between(job, JobReader.parse(JOB.replace("0.01", "0.02"))))
        .containsExactly("common-causes.supply.rate: 0.01 there, 0.02 here");
  }

  @Test
  void theFaultsOfACauseShareOnlyTheirOccurrenceAndTime() {
    Loop loop = JobReader.parse(JOB).loop();
    ScenarioLayout layout = new ScenarioLayout(loop);
    Sampler sampler = new Sampler(loop, 1);
    int occurred = 0;
    for (int run = 0; run < 2000; run++) {
      double[] values = sampler.draw(run).values();
      Double time = values[layout.index("jam_time")];
      assertThat((Double) values[layout.index("supply_left_bias_time")]).isEqualTo(time);
      assertThat((Double) values[layout.index("supply_right_bias_time")]).isEqualTo(time);
      if (!time.isNaN()) {
        occurred++;
        assertThat(values[layout.index("supply_left_bias_offset")])
            .isNotEqualTo(values[layout.index("supply_right_bias_offset")]);
      }
    }
    // Binomial: a mean of 787, give or take four standard deviations of 22.
    assertThat(occurred).isBetween(699, 875);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exposure: 50        | probability: 0.1                          | not both
          severity: hazardous | severity: minor, failure-probability: 0.1 | not both
          exposure: 3         | exposure: 1e7                             | hours of one flight
          name: jam           | time: 1                                   | decides whether and when
          name: jam           | name: supply                              | also called
          name: supply        | name: left_saturation                     | also called
          type: lock          | type: custom                              | always occurs
          """)
  void mistakesAreRefused(String old, String replacement, String message) {
    assertThatThrownBy(() -> JobReader.parse(JOB.replace(old, replacement)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
