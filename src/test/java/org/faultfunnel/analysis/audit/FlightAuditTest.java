package org.faultfunnel.analysis.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.faultfunnel.analysis.ChosenRun;
import org.faultfunnel.analysis.RunsInMemory;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.job.writer.JobWriter;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.reference.ReferenceCase;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.simulation.Kernel;
import org.faultfunnel.statistics.Estimator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The audit must tell chaos after a violation from an error in the loop. */
class FlightAuditTest {
  private static final int RUNS = 4;

  @Test
  void chaoticRunsRaiseNoAlarm() {
    Job job = ReferenceCase.named("admire-flight").job();
    List<RunResult> results = simulate(job);

    assertThat(results).extracting(RunResult::outcome).doesNotContain(Outcome.HELD);
    assertThat(audit(job, results).entries())
        .extracting(Audit.Entry::status)
        .containsOnly(Audit.Status.AGREES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"b737-flight", "admire-flight"})
  void aDelayThatIsOneTickTooLongIsCaught(String name) {
    Job job = ReferenceCase.named(name).job();
    String late = "delay: " + job.loop().flight().computer().period() + " + ";
    Job planted =
        JobReader.parse(
            JobWriter.toYaml(job).replaceFirst("delay: ['\"]?([\\w.]+)['\"]?", late + "$1"));

    assertThat(audit(job, simulate(job)).disagreements()).isEmpty();
    assertThat(audit(job, simulate(planted)).disagreements()).hasSize(RUNS);
  }

  private static List<RunResult> simulate(Job job) {
    List<RunResult> results = new ArrayList<>();
    Kernel.scalar(job.loop())
        .simulate(LongStream.range(0, RUNS).mapToObj(new Sampler(job.loop(), 1)::draw).iterator())
        .forEachRemaining(results::add);
    return results;
  }

  private static Audit audit(Job job, List<RunResult> results) {
    return Auditor.audit(
        new RunsInMemory(job, results, new Estimator.Plain(RUNS)),
        results.stream().map(run -> new ChosenRun(run, "Chosen")).toList());
  }
}
