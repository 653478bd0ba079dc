package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.ColumnFamily;
import org.faultfunnel.result.ResultColumn;
import org.faultfunnel.result.ResultSchema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The flags of tables that are read beyond their breakpoints. */
class BeyondTablesTest {
  @Test
  void aTrimBeyondTheLiftTableIsFlagged() {
    Loop loop = Runs.input("trim-beyond-table/job.yaml").loop();
    ResultColumn column = ResultSchema.of(loop).find("beyond_table_lift").orElseThrow();

    assertThat(Runs.all(Kernel.scalar(loop), Runs.draw(loop, 8)))
        .allSatisfy(run -> assertThat(column.cell(AssessedRun.unassessed(run))).isEqualTo(true));
  }

  /** x = size·sin(t) and t/5·size both reach the size, and every table ends at 1. */
  @ParameterizedTest
  @ValueSource(strings = {"", "computer: {period: 0.005, delay: 0}"})
  void eachUseIsWatched(String computer) {
    Loop loop =
        JobReader.parse(
                """
        duration: 5
        parameters: {size: {uniform: [0, 2]}, beyond_table_unused: 1}
        model:
          states: [x, y]
          inputs: [drive]
          outputs: {y: y}
          tables:
            state: {breakpoints: [-3, 1], values: [0, 1]}
            time: {breakpoints: [0, 1], values: [0, 1]}
            drawn: {breakpoints: [0, 1], values: [0, 1]}
            law: {breakpoints: [-1, 3], values: [0, 1]}
            watched: {breakpoints: [-1, 1], values: [0, 1]}
            unused: {breakpoints: [0, 1], values: [0, 1]}
          dynamics: {x: size*cos(t), y: drive + state(x) + time(t/5*size) + drawn(size)}
        reference: {y: 0}
        controller: {law: formulas, funnels: [radius: 99], commands: {drive: beyond_table_unused*law(x)}}
        monitors: {seen: "watched(x)"}
        sampling: {runs: 1}
        """
                    + computer)
            .loop();
    Kernel kernel = Kernel.scalar(loop);

    assertThat(Runs.one(kernel, Runs.scenario(0.999, 1)).values(ColumnFamily.BEYOND_TABLE))
        .containsOnly(0);
    assertThat(Runs.one(kernel, Runs.scenario(1.001, 1)).values(ColumnFamily.BEYOND_TABLE))
        .containsExactly(1, 1, 1, 1, 1, 0);
    assertThat(ResultSchema.of(loop).names()).contains("beyond_table_unused_");
  }
}
