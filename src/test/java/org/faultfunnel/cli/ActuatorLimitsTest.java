package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.campaign.DuckDb;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An integrator follows the ramp slope·t, for which its motor must deliver the slope. */
class ActuatorLimitsTest {
  private static final String CART =
      """
      format: 1
      name: Ramp
      model: {states: [x], inputs: [motor], outputs: [y], A: [[0]], B: [[1]], C: [[1]]}
      duration: 2
      reference: {y: slope*t}
      controller: {funnels: [{radius: 1}], gain-limit: 20}
      units: {motor: N}
      """;

  @TempDir private Path folder;

  @Test
  void aRunIsCountedOnlyWhereItsPeakTells() throws IOException {
    String job =
        """
        parameters: {slope: {uniform: [-9, 9]}, speed: {uniform: [0.01, 1000]}}
        limits: {motor: [-1, 2]}
        servos: [{actuator: motor, lag: 0.05, rate-limit: speed}]
        faults: [{actuator: motor, type: decay, probability: 0.1, time: 0, remaining: 0.3}]
        """;
    // Clear of all; at the far stop; at the near one, which a peak of 1 does not prove; at the far
    // stop behind a decay; and slow enough to be at its own rate limit, and at no stop.
    String table =
        """
        slope,speed,motor_decay_time
        0.1,1000,
        9,1000,
        -9,1000,
        9,1000,0
        0.1,0.01,
        """;
    Path scenarios = Files.writeString(folder.resolve("table.csv"), table);

    assertThat(rows(job, "--scenarios", scenarios.toString()))
        .containsExactly("motor: stops at -1 and 2 N|1|2", "motor: rate limit speed N per s|1|0");
  }

  /** The motor is at its stop just when it sticks beyond it. */
  @Test
  void stratifiedRunsCountByTheirWeights() throws IOException, SQLException {
    String job =
        """
        parameters: {slope: {uniform: [0, 0.1]}}
        limits: {motor: 1}
        faults: [{actuator: motor, type: stuck, probability: 0.001, time: 1, position: 3}]
        sampling: {method: stratified, runs: 60}
        """;
    String[] cells = rows(job).get(0).split("\\|", -1);

    assertThat(cells[0]).isEqualTo("motor: stops at ±1 N");
    assertThat(Integer.parseInt(cells[1]) / 60.0).as("the unweighted share").isGreaterThan(0.01);
    String sql = "select avg(if(motor_stuck_time is null, 0, weight)) from '%s/out/runs/*.parquet'";
    double weighted = (Double) DuckDb.query(sql.formatted(folder)).get(0).get(0);
    assertThat(Double.parseDouble(cells[3])).isCloseTo(weighted, withinPercentage(0.05));
    String[] interval = cells[4].split(" to ", -1);
    assertThat(0.001).isBetween(Double.parseDouble(interval[0]), Double.parseDouble(interval[1]));
  }

  private List<String> rows(String job, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("job.yaml"), CART + job);
    Path out = folder.resolve("out");
    Stream<Object> command = Stream.of("run", file, "--out", out);
    Invocation.onThreads(Stream.concat(command, Stream.of(options)).toArray()).expecting(0);
    return Files.readString(out.resolve("report.html"))
        .lines()
        .filter(line -> line.contains("data-heading=\"Actuator and limit\""))
        .map(line -> line.replace("</td><td", "|<").replaceAll("<[^>]*>", ""))
        .toList();
  }
}
