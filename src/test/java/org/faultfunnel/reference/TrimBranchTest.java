package org.faultfunnel.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.faultfunnel.equations.TrimEquations;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.simulation.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In both simulators, a run's trim connects with the nominal one. */
class TrimBranchTest {
  private static final String LIFT = "0.2 + 5*attack - 22*attack^3";

  /** It stalls at 0.25, and rises past its first peak again at 0.5. */
  private static final String TABLE = "lift(attack)";

  /** The roots are NumPy's, or on a straight piece of the table. */
  @ParameterizedTest
  @CsvSource({
    LIFT + ", 0.42898, 0.0462307",
    LIFT + ", 0.3, 0.0200354",
    LIFT + ", -0.6, -0.1903437",
    LIFT + ", 1.2, NaN",
    LIFT + ", -0.8, NaN",
    TABLE + ", 0.1, -0.1",
    TABLE + ", 1.15, 0.2375",
    TABLE + ", 1.3, NaN",
    TABLE + ", 3, NaN",
    "need*need*attack + 0.2, -1, -1.2",
    "-need*attack + 2.2*need*need - 0.33, -1, -2.87"
  })
  void followsTheNominalTrim(String lift, double need, double attack) throws IOException {
    Loop loop =
        JobReader.parse(
                Files.readString(Path.of("src/test/resources/inputs/trim-wrong-branch/job.yaml"))
                    .replace(LIFT, lift)
                    .replace("a0: 0.25", lift.equals(TABLE) ? "a0: 0.2" : "a0: 0.25")
                    .replace("duration: 5", "duration: 0.1")
                    .replace("CL/need - cos(path)", "CL - need*cos(path)")
                    .concat(
                        lift.equals(TABLE)
                            ? "tables: {lift: {breakpoints: [-0.2, 0, 0.25, 0.35, 1.1], values: [0, 0.2, 1.2, 0.6, 3.6]}}"
                            : ""))
            .loop();
    Scenario scenario = new Sampler(loop, 1).draw(0);
    scenario.values()[0] = need;
    RunResult kernel = Kernel.scalar(loop).simulate(List.of(scenario).iterator()).next();

    for (RunResult run : List.of(kernel, new ReferenceSimulator(loop).simulate(scenario))) {
      assertThat(run.trim()[0]).isCloseTo(attack, within(1e-6));
      assertThat(run.outcome()).isEqualTo(Double.isNaN(attack) ? Outcome.UNRESOLVED : Outcome.HELD);
    }
    if (Double.isNaN(attack)) {
      assertThat(kernel.reason()).contains("has no trim", "the nominal trim can be followed");
    }
  }

  @Test
  void everyRunOfTheJobStaysBetweenTheStalls() {
    Loop loop =
        JobReader.read(Path.of("src/test/resources/inputs/trim-wrong-branch/job.yaml")).loop();
    TrimEquations equations = TrimEquations.of(loop);
    Sampler sampler = new Sampler(loop, 1);
    assertThat(equations.solve(sampler.draw(8).values()).unknowns()[0])
        .isCloseTo(0.04623, within(1e-5));
    assertThat(
            LongStream.range(0, 500).mapToObj(run -> equations.solve(sampler.draw(run).values())))
        .allMatch(trim -> Math.abs(trim.unknowns()[0]) < Math.sqrt(5.0 / 66));
  }
}
