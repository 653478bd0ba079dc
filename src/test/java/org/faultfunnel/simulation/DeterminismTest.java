package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.faultfunnel.codegen.Backend;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.reference.ReferenceCase;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.solver.SolverSettings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every kernel of a loop gives the scalar kernel's bits, whatever a run's neighbours are. */
class DeterminismTest {
  @ParameterizedTest
  @CsvSource({
    "every-function, 2, BY_SIZE, vector-128",
    "every-fault, 4, BY_SIZE, vector-256",
    "every-function, 8, BY_SIZE, vector-512",
    "b737-faults, 8, BY_SIZE, vector-512",
    "b737-flight, 4, BY_SIZE, vector-256",
    "slow-computer, 8, BY_SIZE, vector-512",
    "speed-and-pitch, 2, BY_SIZE, vector-128",
    "rcam-pid, 8, BY_SIZE, vector-512",
    "pendulum, 4, TAPE, vector-256-tape",
    "dense-30, 8, TAPE, vector-512-tape",
    "three-groups, 4, TAPE, vector-256-tape",
    "every-fault, 1, TAPE, scalar-tape",
    "every-function, 4, TAPE, vector-256-tape"
  })
  void equalBitsAtEveryWidthAndOrder(String name, int width, Backend.Form form, String kernelName) {
    ReferenceCase reference = ReferenceCase.named(name);
    Loop loop = reference.job().loop();
    List<Scenario> scenarios = reference.scenarios().subList(0, 10);
    List<Scenario> shuffled = new ArrayList<>(scenarios);
    Collections.shuffle(shuffled, new Random(width));
    Kernel kernel = new Kernel(loop, new SolverSettings(width, form, 1, 1_000_000));

    List<RunResult> results = Runs.all(kernel, shuffled);

    assertThat(kernel.name()).isEqualTo(kernelName);
    assertThat(results).map(RunResult::scenario).isEqualTo(shuffled);
    results.sort(Comparator.comparingLong(result -> result.scenario().run()));
    assertThat(results)
        .map(Runs::bits)
        .isEqualTo(Runs.all(Kernel.scalar(loop), scenarios).stream().map(Runs::bits).toList());
  }
}
