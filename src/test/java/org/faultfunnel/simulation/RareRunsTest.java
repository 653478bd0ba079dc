package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.reference.ReferenceSimulator;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.sampling.Sampler;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hard runs from {@link AccuracySurvey}, against the reference simulator. */
class RareRunsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a slow crossing after the gain meets its limit, admire, 1, 1962",
    "the same at relative degree 2, b737-faults, 1, 60096",
    "what Newton leaves in a small input, admire, 1, 3104",
    "what Newton leaves in a high gain, b737-faults, 1, 46075",
    "a stop touched between two stages, b737-faults, 2, 79200",
    "a modest spike on a high gain, b737-faults, 2, 85177"
  })
  void meetsTheContract(String difficulty, String job, long seed, long run) {
    Loop loop = JobReader.read(Path.of("jobs", job + ".yaml")).loop();
    Scenario scenario = new Sampler(loop, seed).draw(run);
    RunResult expected = new ReferenceSimulator(loop).simulate(scenario);

    assertThat(
            AccuracyContract.misses(
                ResultSchema.of(loop), expected, Runs.one(Kernel.scalar(loop), scenario)))
        .as(difficulty)
        .isEmpty();
  }
}
