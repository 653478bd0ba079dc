package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher's own logic, with scripts standing in for Maven and Java. */
class LauncherTest {
  @TempDir Path folder;
  private Path home;
  private Path source;
  private final Map<String, String> environment = new HashMap<>();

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
    environment.put("JAVA_HOME", folder.toString());
    environment.put("PATH", folder + "/bin:" + System.getenv("PATH"));
    Stream.of("SPARK_LOCAL_IP", "HADOOP_CONF_DIR", "FAULTFUNNEL_CLASSPATH")
        .forEach(name -> environment.put(name, ""));
    script("mvn", "mkdir -p target/jars; touch target/faultfunnel.jar");
    script(
        "java",
        """
        echo 'WARNING: Using incubator modules: jdk.incubator.vector' >&2
        echo 'a message' >&2
        pwd -P
        echo "address ${SPARK_LOCAL_IP:-unset}"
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
  void anotherJdkGetsAnArchiveOfItsOwn() throws Exception {
    Files.createFile(Files.createDirectory(home.resolve("jobs")).resolve("b737-faults.yaml"));
    script("mvn", "mkdir -p target/jars; touch -t 202001010000 target/faultfunnel.jar");
    ageEverything();
    script("java", "[ $1 = -Xinternalversion ] && echo 17.0.15");
    assertThat(launch().err()).contains("faster start");
    assertThat(launch().err()).doesNotContain("faster start");

    script("java", "[ $1 = -Xinternalversion ] && echo 21.0.7");
    assertThat(launch().err()).contains("faster start");
    assertThat(launch().err()).doesNotContain("faster start");
  }

  @Test
  void aFailedBuildGivesStatus4AndItsErrors() throws Exception {
    script("mvn", "echo 'cannot find symbol'; exit 1");
    Invocation launch = launch().expecting(4);
    assertThat(launch.err()).contains("cannot find symbol");
    assertThat(launch.out()).isEmpty();
  }

  @Test
  void hadoopsSiteFilesAndConnectorsJoinTheClassPath() throws Exception {
    environment.put("HADOOP_CONF_DIR", "/etc/my hadoop");
    environment.put("FAULTFUNNEL_CLASSPATH", "/opt/s3/*");

    assertThat(launch().out()).contains("/target/jars/*:/etc/my hadoop:/opt/s3/*\n");
  }

  @ParameterizedTest
  @CsvSource({
    "'', '', --overwrite, 127.0.0.1",
    "'', '', --master=local[2], 127.0.0.1",
    "'', '', --master=spark://m:7077, unset",
    "spark.master spark://m:7077, '', --overwrite, unset",
    "spark.master = spark://m:7077, '', --overwrite, unset",
    "'# spark.master spark://m:7077', '', --overwrite, 127.0.0.1",
    "spark.master spark://m:7077, '', --master=local, 127.0.0.1",
    "spark.master local, -Dspark.master=spark://m:7077, --overwrite, unset",
  })
  void onlyEmbeddedSparkIsHeldToLoopback(
      String defaults, String javaOptions, String option, String address) throws Exception {
    Files.writeString(
        Files.createDirectory(home.resolve("conf")).resolve("spark-defaults.conf"), defaults);
    environment.put("JAVA_OPTS", javaOptions);

    assertThat(launch(option).out()).contains("address " + address + "\n");
  }

  private Invocation launch() throws IOException, InterruptedException {
    return launch("my *.yaml");
  }

  private Invocation launch(String argument) throws IOException, InterruptedException {
    return Invocation.ofProcess(folder, environment, "./far", "run", argument);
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
