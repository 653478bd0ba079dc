package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.faultfunnel.store.Release;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

@DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "builds no archive")
class ArchiveIT {
  /** Leaves out jdk.compiler and the other tools of a JDK. */
  private static final String JRE_MODULES =
      "--limit-modules=java.se,jdk.incubator.vector,jdk.management,jdk.security.auth,jdk.unsupported";

  @TempDir Path folder;

  @Test
  void runsTheMainJobElsewhereWithoutMavenOrACompiler() throws Exception {
    String name = "faultfunnel-" + Release.version();
    Path archive = Path.of("target", name + ".tar").toAbsolutePath();
    Path elsewhere = Files.createDirectory(folder.resolve("some where"));
    Invocation.ofProcess(elsewhere, Map.of(), "tar", "xf", archive).expecting(0);
    Path home = elsewhere.resolve(name);
    Map<String, String> environment =
        Map.of(
            "PATH", onlyShellTools().toString(),
            "JAVA_HOME", System.getProperty("java.home"),
            "JAVA_OPTS", JRE_MODULES + " -XX:TieredStopAtLevel=1");

    Invocation run =
        Invocation.ofProcess(
            home, environment, "./faultfunnel", "run", "jobs/b737-faults.yaml", "--runs", 10);

    // So few runs can neither show nor refute a requirement.
    run.expecting(ExitStatus.UNDECIDED);
    assertThat(home.resolve("reports/b737-faults/report.html")).isNotEmptyFile();
    assertThat(home.resolve("jobs/submit.sh")).isExecutable();
    assertThat(home.resolve("docs/clusters.md")).isNotEmptyFile();
  }

  private Path onlyShellTools() throws Exception {
    Path tools = Files.createDirectory(folder.resolve("tools"));
    for (String tool : List.of("bash", "cat", "dirname", "rm")) {
      Files.createSymbolicLink(
          tools.resolve(tool),
          Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
              .map(directory -> Path.of(directory, tool))
              .filter(Files::isExecutable)
              .findFirst()
              .orElseThrow());
    }
    return tools;
  }
}
