package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.faultfunnel.campaign.DuckDb;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
  @TempDir Path folder;

  /** The times and levels are those of the paper's figure. */
  @Test
  void thePapersJobGivesThePapersFigure() throws SQLException {
    run(Path.of("jobs/paper.yaml"));
    Path files = results().resolve("replays/run-0");

    assertThat(replay(0).expecting(0).out())
        .contains("bit for bit", "At 7 s, aileron2 is lost", "Outcome held", files.toString());
    assertThat(files.resolve("plots.html")).content().contains("Input rudder2", "echarts");
    String history = " from '" + files.resolve("history.csv") + "' where time ";
    // The job's fading term still adds erfc(t − 3)/4 · u: below 2.92e-6 · 5.39 from 6.1 s, and
    // below 1.1e-9 · 5.39 from 7.15 s. The saturation sets in on a large command, so the rudder is
    // briefly at its limit before 6.2 s too.
    String atLimit = history + "> 6.2 and abs(input_rudder2) > 0.5 - 1e-9";
    assertThat(number("max(abs(input_rudder2))" + history + "> 6.1"))
        .isCloseTo(0.5, within(1.6e-5));
    assertThat(number("min(time)" + atLimit)).isCloseTo(7.12, within(0.05));
    assertThat(number("max(time)" + atLimit)).isCloseTo(9.29, within(0.05));
    assertThat(number("min(abs(input_rudder2))" + history + "between 7.15 and 9.25"))
        .isCloseTo(0.5, within(6e-9));
    // The ailerons share the work until the loss, which leaves erfc(20 (t − 7))/2 of the command.
    assertThat(number("max(abs(input_aileron1 - input_aileron2))" + history + "< 6.7"))
        .isLessThan(1e-12);
    assertThat(number("max(abs(input_aileron2))" + history + "> 7.3")).isLessThan(1e-15);
    assertThat(number("max(abs(input_aileron1))" + history + "> 7.3")).isGreaterThan(1);
  }

  @Test
  void aViolatedRunIsReproducedAndItsFaultIsNamed() throws IOException, SQLException {
    run(SmallJob.in(folder));
    long worst = (long) number("arg_min(run, margin_0) from '" + results() + "/runs/*.parquet'");
    Path out = folder.resolve("new/folder");

    assertThat(replay(worst, "--out", out).expecting(0).out())
        .contains("bit for bit", "motor is lost (motor_loss)", "Outcome violated");
    assertThat(out.resolve("history.csv"))
        .content()
        .startsWith("time,state_x,error_y,norm_0,radius_0,gain_0,command_motor,input_motor\n0.0,");
    assertThat(results().resolve("replays")).doesNotExist();
  }

  @Test
  void onlyOtherNumericsMayDifferAndOnlyWithinTheContract() throws IOException {
    run(Files.writeString(folder.resolve("job.yaml"), SmallJob.TEXT.replace("0.3", "0")));

    edit("job.yaml", "0\\.2\\b", "0.2000001");
    assertThat(replay(3).expecting(2).err()).contains("not the file that made these results");
    vouchForTheJob();
    assertThat(replay(3).expecting(3).out())
        .contains("MISMATCH", "margin_0: stored")
        .doesNotContain("weight:");
    assertThat(results().resolve("replays/run-3/plots.html")).content().contains("MISMATCH");

    edit("manifest.json", "(\"numerics\" ?: ?)\\d+", "$1999");
    assertThat(replay(3).expecting(0).out())
        .contains("numerics version 999", "within the accuracy contract");

    edit("job.yaml", "0\\.2000001", "0.4");
    vouchForTheJob();
    assertThat(replay(3).expecting(3).out()).contains("MISMATCH", "Beyond the accuracy contract");
  }

  @Test
  void badInputWritesNothing() throws IOException {
    Path job = SmallJob.in(folder);
    assertThat(replay(0).expecting(2).err()).contains("is no results folder");
    run(job);

    assertThat(replay(40).expecting(2).err()).contains("--run 40", "0 to 39");
    assertThat(replay(-1).expecting(2).err()).contains("0 to 39");
    assertThat(replay(0, "--out", job).expecting(2).err()).contains("is a file");
    assertThat(replay(0, "--out", folder.toUri()).expecting(2).err()).contains("Give a path");
    assertThat(results().resolve("replays")).doesNotExist();
  }

  private Path results() {
    return folder.resolve("results");
  }

  private void run(Path job) {
    Invocation.withSpark("run", job, "--out", results()).expecting(0);
  }

  private Invocation replay(long run, Object... more) {
    return Invocation.withoutSpark(
        Stream.of(List.of("replay", results(), "--run", run), List.of(more))
            .flatMap(List::stream)
            .toArray());
  }

  /** An edited job then stands in for a kernel that computes other results. */
  private void vouchForTheJob() throws IOException {
    String hash = DigestUtils.sha256Hex(Files.readString(results().resolve("job.yaml")));
    edit("manifest.json", "(\"job_sha256\" ?: ?\")\\w+", "$1" + hash);
  }

  private void edit(String name, String pattern, String replacement) throws IOException {
    Path file = results().resolve(name);
    assertThat(file).content().containsPattern(pattern);
    Files.writeString(file, Files.readString(file).replaceAll(pattern, replacement));
  }

  private static double number(String query) throws SQLException {
    return ((Number) DuckDb.query("select " + query).get(0).get(0)).doubleValue();
  }
}
