package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real processes get real signals. This JVM is the second writer, and the last. */
class InterruptionIT {
  private static final Path LAUNCHER = Path.of("faultfunnel").toAbsolutePath();

  /** A build that runs in the background ignores SIGINT, and its children would inherit that. */
  private static final String HEEDING_SIGINT = "$SIG{INT} = 'DEFAULT'; exec @ARGV";

  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void leaveNoProcess() {
    started.forEach(Process::destroyForcibly);
  }

  @Test
  @Timeout(600)
  void theSameCommandContinuesAfterCtrlCAndAfterKill() throws Exception {
    String text =
        SmallJob.TEXT
            .replace("type: loss", "type: bias, offset: {uniform: [0, 1]}")
            .replace("runs: 40", "runs: 50000");
    Path job = Files.writeString(folder.resolve("job.yaml"), text);
    Path out = folder.resolve("out");

    Process first = startUntilItCommits(job, out);
    signal(first, "STOP");
    assertThat(Invocation.onThreads("run", job, "--out", out).expecting(2).err())
        .contains("Another faultfunnel is writing");
    signal(first, "INT");
    signal(first, "CONT");
    assertThat(first.waitFor()).as(log()).isEqualTo(130);
    assertThat(log()).doesNotContain("Exception");
    assertUnfinished(out);

    Process second = startUntilItCommits(job, out);
    assertThat(second.destroyForcibly().waitFor()).as(log()).isEqualTo(137);
    assertUnfinished(out);

    List<String> kept = parts(out);
    assertThat(Invocation.onThreads("run", job, "--out", out).expecting(0).err())
        .contains("Continuing: ");
    assertThat(parts(out)).containsAll(kept);
    assertThat(out.resolve("_faultfunnel_scratch")).doesNotExist();

    Path whole = folder.resolve("uninterrupted");
    Invocation.onThreads("run", job, "--out", whole).expecting(0);
    assertThat(export(out)).hasSameBinaryContentAs(export(whole));
  }

  @Test
  @Timeout(600)
  void aKilledStudyResumes() throws Exception {
    Path job =
        Files.writeString(
            folder.resolve("job.yaml"),
            SmallJob.TEXT
                .replace("type: loss", "type: bias, offset: {uniform: [0, 1]}")
                .replace("runs: 40", "runs: 30000"));
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"),
            "job: job.yaml\ncases: {first: {}, second: {set: {duration: 2}}}");
    Path out = folder.resolve("out");
    Path first = out.resolve("results/first");

    assertThat(startUntilItCommits("study", study, out, first).destroyForcibly().waitFor())
        .as(log())
        .isEqualTo(137);
    assertThat(out.resolve("report.html")).doesNotExist();
    assertThat(Invocation.withoutSpark("export", out, "--table", "cases").expecting(2).err())
        .contains("unfinished");

    assertThat(Invocation.onThreads("study", study, "--out", out).expecting(0).err())
        .contains("first: Continuing: ");
    Path whole = folder.resolve("uninterrupted");
    Invocation.onThreads("run", job, "--out", whole).expecting(0);
    assertThat(export(first)).hasSameBinaryContentAs(export(whole));
  }

  private Process startUntilItCommits(Path job, Path out) throws IOException, InterruptedException {
    return startUntilItCommits("run", job, out, out);
  }

  private Process startUntilItCommits(String subcommand, Path job, Path out, Path watched)
      throws IOException, InterruptedException {
    int before = parts(watched).size();
    List<String> command = new ArrayList<>(List.of("perl", "-e", HEEDING_SIGINT));
    command.addAll(
        List.of(LAUNCHER.toString(), subcommand, job.toString(), "--out", out.toString()));
    command.addAll(List.of("--master", "local[1]"));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log.txt").toFile());
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    Process process = builder.start();
    started.add(process);
    while (parts(watched).size() == before) {
      assertThat(process.isAlive()).as(log()).isTrue();
      Thread.sleep(5);
    }
    return process;
  }

  private void signal(Process process, String name) throws IOException, InterruptedException {
    Invocation.ofProcess(folder, Map.of(), "sh", "-c", "kill -" + name + " " + process.pid())
        .expecting(0);
  }

  private static void assertUnfinished(Path out) {
    assertThat(out.resolve("report.html")).doesNotExist();
    for (String command : List.of("export", "report")) {
      assertThat(Invocation.onThreads(command, out).expecting(2).err()).contains("unfinished");
    }
  }

  private static List<String> parts(Path out) {
    String[] names = out.resolve("runs").toFile().list();
    return names == null ? List.of() : List.of(names);
  }

  private static Path export(Path out) throws IOException {
    String csv = Invocation.withoutSpark("export", out).expecting(0).out();
    return Files.writeString(Path.of(out + ".csv"), csv);
  }

  private String log() throws IOException {
    return Files.readString(folder.resolve("log.txt"));
  }
}
