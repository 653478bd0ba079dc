package org.faultfunnel.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.faultfunnel.analysis.AnnotatedRun;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.FaultTarget;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.simulation.Kernel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunPlotsTest {
  /** The cart's duration is 10 s. */
  @ParameterizedTest
  @CsvSource({"2, 10.0", "25, 30.0"})
  void theChartsSpanTheRunsOwnLength(double faultTime, String end) throws IOException {
    Job job =
        JobReader.parse(
            Files.readString(Path.of("src/test/resources/inputs/readers/cart.yaml"))
                + "observe-after-fault: 5\n");
    Scenario scenario = new Scenario(0, new double[] {1, faultTime, 20, Double.NaN, Double.NaN}, 1);
    AnnotatedRun run =
        new AnnotatedRun(
            "run 0",
            Kernel.scalar(job.loop()).history(scenario),
            List.of(),
            List.of(new AnnotatedRun.Mark(faultTime, FaultTarget.actuator(0), "front_loss")));
    Charts charts = new Charts();

    RunPlots.inFull(charts, job, "Run 0", run);

    String options =
        charts.scripts().lines().filter(line -> line.contains("xAxis")).findFirst().orElseThrow();
    assertThat(options)
        .contains(
            "\"max\":" + end + ",\"min\":0.0,\"name\":\"time (s)\"",
            "fault onset",
            "[" + end + ",");
  }
}
