package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.reference.ReferenceCase;
import org.faultfunnel.result.RunResult;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From the user's files to the exported CSV, against the results of an independent program. */
class AccuracyTest {
  @ParameterizedTest
  @ValueSource(strings = {"paper", "b737-faults", "b737-uncertain", "admire", "degree-three"})
  void runThenExportMeetsTheContract(String name, @TempDir Path out) throws IOException {
    ReferenceCase reference = ReferenceCase.named(name);
    Path job = reference.folder().resolve("job.yaml");
    Path table = reference.folder().resolve("scenarios.csv");

    Invocation.onThreads("run", job, "--scenarios", table, "--out", out).expecting(0);
    String csv = Invocation.withoutSpark("export", out).expecting(0).out();

    Loop loop = reference.job().loop();
    List<RunResult> results = new ArrayList<>();
    for (CSVRecord row : CSVParser.parse(csv, CSVFormat.DEFAULT.builder().setHeader().get())) {
      Scenario scenario = new Scenario(Long.parseLong(row.get("run")), new double[0], 1);
      RunResult result = ReferenceCase.result(loop, scenario, row.toMap());
      assertThat(row.get("outcome")).isEqualTo(result.outcome().key());
      results.add(result);
    }
    assertThat(reference.disagreements(results)).isEmpty();
  }
}
