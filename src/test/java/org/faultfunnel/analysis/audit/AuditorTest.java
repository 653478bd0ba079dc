package org.faultfunnel.analysis.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.faultfunnel.analysis.RunsInMemory;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.result.Ending;
import org.faultfunnel.result.ResultLayout;
import org.faultfunnel.result.RunResult;
import org.junit.jupiter.api.Test;

class AuditorTest {
  private static final RunsInMemory RUNS =
      RunsInMemory.simulate(
          JobReader.parse(
              """
              format: 1
              name: Audited
              model: {states: [x], inputs: [drive], outputs: [y], A: [[-1]], B: [[1]], C: [[1]]}
              duration: 2
              parameters: {size: {uniform: [1, 2]}}
              reference: {y: size*sin(t)}
              controller: {funnels: [{radius: 0.5}]}
              sampling: {runs: 20}
              """));

  @Test
  void rightRunsAgree() throws IOException {
    Audit audit = audit(RUNS);
    assertThat(audit.entries()).hasSizeGreaterThan(2).first().returns(3L, Audit.Entry::run);
    assertThat(audit.entries()).extracting(Audit.Entry::status).containsOnly(Audit.Status.AGREES);
  }

  @Test
  void aMarginOffByTenTolerancesIsADisagreement() throws IOException {
    List<RunResult> results = new ArrayList<>(RUNS.results());
    RunResult right = results.get(3);
    results.set(
        3,
        new RunResult(
            new ResultLayout(RUNS.job().loop()),
            right.scenario(),
            Ending.ON_TIME,
            column -> right.value(column) + (column.name().equals("margin_0") ? 1e-3 : 0)));
    Audit audit = audit(new RunsInMemory(RUNS.job(), results, RUNS.estimator()));
    assertThat(audit.disagreements()).singleElement().returns("margin_0", Audit.Entry::column);
    assertThat(audit.disagreements().get(0).share()).isBetween(9.0, 11.0);
  }

  private static Audit audit(StoredRuns runs) throws IOException {
    return Auditor.audit(runs, Auditor.choose(runs, Map.of(3L, "Worst"), List.of()));
  }
}
