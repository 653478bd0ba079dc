package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.faultfunnel.job.reader.EditedJobs.firstRun;
import static org.faultfunnel.job.reader.EditedJobs.input;
import static org.faultfunnel.job.reader.EditedJobs.set;

import java.io.IOException;
import org.faultfunnel.job.writer.JobDifferences;
import org.faultfunnel.job.writer.JobWriter;
import org.faultfunnel.model.job.Encounters;
import org.faultfunnel.model.job.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys about the time that a run stands for, and the checks that need its length. */
class HorizonCheckTest {
  private static final String CART = SampleJobs.CART;

  @Test
  void encountersAreStoredButDecideNoRun() {
    Job plain = set(CART);
    assertThat(plain.encounters()).isEqualTo(Encounters.UNSTATED);
    assertThat(JobWriter.toYaml(plain)).doesNotContain("encounters", "observe");
    assertThat(set(CART + "encounters: 1").encounters()).isEqualTo(new Encounters.Counted(1));
    Job cruise = set(CART, "encounters=continuous");
    assertThat(cruise.encounters()).isEqualTo(Encounters.CONTINUOUS);
    assertThat(JobDifferences.essence(cruise)).isEqualTo(JobDifferences.essence(plain));
  }

  @Test
  void observingChangesTheRuns() {
    assertThat(JobDifferences.between(set(CART), set(CART, "observe-after-fault=30")))
        .containsExactly("observe-after-fault: absent there, 30 here");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          encounters=0.5                                                  | at least 1, or continuous
          encounters=continous                                            | at least 1, or continuous
          encounters=[1]                                                  | at least 1, or continuous
          observe-after-fault=0                                           | above 0
          observe-after-fault=30; controller.funnels[1].radius=2 - t/19.5 | runs last until t = 40
          observe-after-fault=30; disturbance.v=sqrt(20 - t)              | runs last until t = 40
          observe-after-fault=30; computer.period=2e-6                    | ticks in a run
          observe-after-fault=30; disturbance.x=gust(20, 1)               | disturbance.x
          disturbance.v=gust(1, 1e-9)                                     | at least 1.0e-7 s
          signals.s=gust(1, 1e-9); reference.y=s                          | signals.s
          monitors.m=x*gust(1, drag*1e-8)                                 | when drag =
          parameters.l={normal: [1, 1]}; disturbance.v=gust(1, l)         | within: [low, high]
          parameters.l={choice: [0, 1, 1]}; disturbance.v=gust(1, l)      | is 0 when l = 0
          parameters.l={normal: [1, 1]}; disturbance.v=step(1, l)         | the sharpness
          """)
  void whatARunCannotDoIsRefused(String settings, String message) {
    assertThatThrownBy(() -> set(CART, settings.split("; ", -1))).hasMessageContaining(message);
  }

  /** Its impulse is 1, and nothing else moves the state. */
  @Test
  void theShortestGustThatIsTakenIsResolved() throws IOException {
    Job job =
        set(
            input("negative-time"),
            "controller.commands.u=0",
            "disturbance.x=2/5.1e-8*gust(4.5, 5.1e-8)");
    assertThat(firstRun(job).finalState()[0]).isCloseTo(1, within(1e-5));
  }

  @Test
  void aStoredJobWithAShortGustStillOpens() {
    String yaml = SampleJobs.cart("v: sin(t)", "v: gust(1, 1e-9)");
    assertThat(JobReader.parseStored(yaml).loop().duration()).isEqualTo(10);
  }
}
