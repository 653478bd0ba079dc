package org.faultfunnel.analysis.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.faultfunnel.analysis.RunsInMemory;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.job.reader.JobReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The audit compares all that a requirement reads, and says where it could not. */
class ReadColumnsTest {
  /** x = size·(1 − exp(−t)) leaves its funnel, and for a size of 9 by more than three radii. */
  private static final String JOB =
      """
      duration: 3
      model: {states: [x], inputs: [u], outputs: [x], A: [[-1]], B: [[1]], C: [[1]]}
      reference: {x: 0}
      controller: {law: formulas, funnels: [radius: 1], commands: {u: %s}}
      monitors: {load: %s}
      requirements: [{holds: %s, failure-probability: 0.5}]
      sampling: {runs: 2}
      """;

  @ParameterizedTest
  @CsvSource({
    "2, max_load < 100, DISAGREES",
    "9, max_load < 9, DISAGREES",
    "9, max_load < 8, DISAGREES",
    "9, max_load < 1000, AGREES",
    "9, max_load < 1, AGREES"
  })
  void aMonitorThatIsATenthTooLowAfterAViolation(int size, String holds, Audit.Status status)
      throws IOException {
    Audit audit = audit(JOB.formatted(size, "x", holds), JOB.formatted(size, "0.9*x", holds));
    assertThat(audit.entries()).extracting(Audit.Entry::status).containsOnly(status);
    assertThat(audit.caution()).isEmpty();
  }

  @Test
  void aColumnThatNoRunCouldBeComparedInIsNamed() throws IOException {
    String job = JOB.formatted(2, "x", "steps + final_x + command_peak_u < 1000");
    assertThat(audit(job, job).caution().orElseThrow()).contains("reads steps, which");
  }

  @Test
  void aHeldRunWhoseMonitorHasAPoleDisagrees() throws IOException {
    String holds = "margin_0 > 0";
    Audit audit = audit(JOB.formatted(0.5, "1/(x - 0.3)", holds), JOB.formatted(0.5, "x", holds));
    assertThat(audit.disagreements()).isNotEmpty().allMatch(each -> each.remark().contains("pole"));
  }

  @Test
  void aStiffLoopIsChecked() throws IOException {
    String job = Files.readString(Path.of("src/test/resources/inputs/stiff-audit/job.yaml"));
    Audit audit = audit(job, job);
    assertThat(audit.entries()).extracting(Audit.Entry::status).containsOnly(Audit.Status.AGREES);
    assertThat(audit.caution()).isEmpty();
  }

  private static Audit audit(String claimed, String flown) throws IOException {
    RunsInMemory stored = RunsInMemory.simulate(JobReader.parse(flown));
    StoredRuns runs =
        new RunsInMemory(JobReader.parse(claimed), stored.results(), stored.estimator());
    return Auditor.audit(runs, Auditor.choose(runs, Map.of(), List.of()));
  }
}
