package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real launcher, the shaded jar and a Spark of their own. */
class PackagedIT {
  private static final Path LAUNCHER = Path.of("faultfunnel").toAbsolutePath();

  @TempDir Path folder;

  @Test
  void runsOnVectorCodeWithoutNoiseAndExports() throws Exception {
    Invocation run = launch("run", SmallJob.in(folder), "--runs", 2000).expecting(0);

    assertThat(run.out()).endsWith("Results: reports/cart\n");
    assertThat(run.err().lines())
        .allMatch(
            line ->
                line.matches(
                    "Picked up .*|Starting Spark|Simulating .*|\\d+%, .*|Finding causes, .*"));
    assertThat(folder.resolve("reports/cart/manifest.json")).content().contains("\"vector");
    assertThat(launch("export", "reports/cart").expecting(0).out()).hasLineCount(2001);
  }

  @Test
  void aMasterThatSparkRejectsIsBadInput() throws Exception {
    Invocation run = launch("run", SmallJob.in(folder), "--master", "local[two]").expecting(2);

    assertThat(run.err()).contains("--master local[two]").doesNotContain("Exception");
    assertThat(folder.resolve("reports")).doesNotExist();
  }

  private Invocation launch(Object... arguments) throws Exception {
    Object[] command = new Object[arguments.length + 1];
    command[0] = LAUNCHER;
    System.arraycopy(arguments, 0, command, 1, arguments.length);
    return Invocation.ofProcess(folder, Map.of(), command);
  }
}
