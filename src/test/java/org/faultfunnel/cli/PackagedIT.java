package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real launcher, the shaded jar and a Spark of their own. */
class PackagedIT {
  private static final Path LAUNCHER = Path.of("faultfunnel").toAbsolutePath();

  @TempDir Path folder;
  private final Map<String, String> environment = new HashMap<>();

  @Test
  void runsOnVectorCodeWithoutNoiseAndExports() throws Exception {
    Invocation run = launch("run", SmallJob.in(folder), "--runs", 16000).expecting(0);

    assertThat(run.out()).endsWith("Results: reports/cart\n");
    assertThat(run.err().lines())
        .allMatch(
            line ->
                line.matches(
                    "Picked up .*|Preparing .*|Starting Spark|Simulating .*|\\d+%, .*|Finding causes, .*"));
    assertThat(folder.resolve("reports/cart/manifest.json")).content().contains("\"vector");
    assertThat(launch("export", "reports/cart").expecting(0).out()).hasLineCount(16001);
  }

  @Test
  void aMasterThatSparkRejectsIsBadInput() throws Exception {
    Invocation run = launch("run", SmallJob.in(folder), "--master", "local[two]").expecting(2);

    assertThat(run.err()).contains("--master local[two]").doesNotContain("Exception");
    assertThat(folder.resolve("reports")).doesNotExist();
  }

  @Test
  void aJvmWithoutFmaSaysSoFirst() throws Exception {
    environment.put("JAVA_OPTS", "-XX:-UseFMA");

    assertThat(launch("run", "none.yaml").expecting(2).err())
        .containsSubsequence("no hardware FMA", "Remove -XX:-UseFMA", "none.yaml");
  }

  /** Java 24 and later warn of each option that names a package which they have dropped. */
  @Test
  void noInstalledJavaWarnsOfAnOption() throws Exception {
    Path own = Path.of(System.getProperty("java.home")).toRealPath();
    List<Path> homes;
    try (Stream<Path> siblings = Files.list(own.getParent())) {
      homes = siblings.filter(PackagedIT::isSupportedJava).toList();
    }
    for (Path home : homes) {
      environment.put("JAVA_HOME", home.toString());
      assertThat(launch("--version").expecting(0).err()).as("%s", home).doesNotContain("WARNING");
    }
  }

  private static boolean isSupportedJava(Path home) {
    try {
      return !Files.isSymbolicLink(home)
          && Pattern.compile("JAVA_VERSION=\"(1[7-9]|[2-9]\\d)")
              .matcher(Files.readString(home.resolve("release")))
              .find();
    } catch (IOException e) {
      return false;
    }
  }

  private Invocation launch(Object... arguments) throws Exception {
    Object[] command = new Object[arguments.length + 1];
    command[0] = LAUNCHER;
    System.arraycopy(arguments, 0, command, 1, arguments.length);
    return Invocation.ofProcess(folder, environment, command);
  }
}
