package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's own logic, with scripts standing in for Maven and Java. */
class LauncherTest {
  @TempDir Path folder;
  private Path home;
  private Path source;

  @BeforeEach
  void install() throws IOException {
    home = Files.createDirectory(folder.toRealPath().resolve("my tools"));
    Files.copy(
        Path.of("faultfunnel"), home.resolve("faultfunnel"), StandardCopyOption.COPY_ATTRIBUTES);
    Files.createFile(home.resolve("pom.xml"));
    source = Files.createFile(Files.createDirectories(home.resolve("src/main")).resolve("A.java"));
    Files.createDirectory(folder.resolve("bin"));
    Files.createSymbolicLink(folder.resolve("bin/near"), Path.of("../my tools/faultfunnel"));
    Files.createSymbolicLink(folder.resolve("far"), folder.resolve("bin/near"));
    script("mvn", "mkdir -p target/jars; touch target/faultfunnel.jar");
    script(
        "java",
        """
        echo 'WARNING: Using incubator modules: jdk.incubator.vector' >&2
        echo 'a message' >&2
        pwd -P
        printf '%s\\n' "$@"
        exit 3
        """);
  }

  @Test
  void passesArgumentsFolderAndStatusThroughLinksAndSpaces() throws Exception {
    Invocation launch = launch().expecting(3);
    assertThat(launch.out().lines())
        .startsWith(folder.toRealPath().toString())
        .contains("-Xmx1g", home + "/target/faultfunnel.jar:" + home + "/target/jars/*")
        .endsWith("run", "my *.yaml");
    assertThat(launch.err()).endsWith("a message\n").doesNotContain("incubator");
  }

  @Test
  void buildsOnlyWhenASourceHasChanged() throws Exception {
    assertThat(launch().err()).contains("Building");
    assertThat(launch().err()).doesNotContain("Building");

    ageEverything();
    Files.writeString(source, "changed");
    assertThat(launch().err()).contains("Building");

    ageEverything();
    Files.delete(source);
    assertThat(launch().err()).contains("Building");
  }

  @Test
  void aFailedBuildGivesStatus4AndItsErrors() throws Exception {
    script("mvn", "echo 'cannot find symbol'; exit 1");
    Invocation launch = launch().expecting(4);
    assertThat(launch.err()).contains("cannot find symbol");
    assertThat(launch.out()).isEmpty();
  }

  private Invocation launch() throws IOException, InterruptedException {
    Map<String, String> environment =
        Map.of("JAVA_HOME", folder.toString(), "PATH", folder + "/bin:" + System.getenv("PATH"));
    return Invocation.ofProcess(folder, environment, "./far", "run", "my *.yaml");
  }

  private void script(String name, String body) throws IOException {
    Path file = Files.writeString(folder.resolve("bin").resolve(name), "#!/bin/sh\n" + body);
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private void ageEverything() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      for (Path file : files.toList()) {
        Files.setLastModifiedTime(file, FileTime.from(Instant.ofEpochSecond(1_000_000_000)));
      }
    }
  }
}
