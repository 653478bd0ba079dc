package org.faultfunnel.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** The launcher and S3A against a real server. Only the profile s3 runs it. */
class S3Campaigns {
  private static final int REQUIREMENT_FAILS = 1;
  private static final String OUT = "--out=s3a://" + Seaweed.BUCKET + "/cart";

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  static Path folder;

  private static Seaweed store;
  private static String job;

  @BeforeAll
  static void start() throws Exception {
    job = Cart.in(folder).job().toString();
    store = new Seaweed(folder.resolve("store"));
    store.makeBucket();
    Files.writeString(
        Files.createDirectory(folder.resolve("hadoop")).resolve("core-site.xml"),
        store.clientSettings().entrySet().stream()
            .map(
                setting ->
                    "<property><name>%s</name><value>%s</value></property>"
                        .formatted(setting.getKey(), setting.getValue()))
            .collect(Collectors.joining("\n", "<configuration>", "</configuration>")));
  }

  @AfterAll
  static void stop() {
    if (store != null) {
      store.close();
    }
  }

  @Test
  void aCampaignIsKilledResumedExtendedAndOverwritten() throws Exception {
    // One core, so that the second of the two parts is under way when the first appears.
    try (Child killed = launch("killed", "run", job, OUT, "--runs=25000", "--master=local[1]")) {
      killed.await("a part", () -> Optional.of(store.parts("cart")).filter(all -> !all.isEmpty()));
    }
    List<String> committed = store.parts("cart");
    assertThat(committed).hasSize(1);

    assertThat(run("resumed", OUT, "--runs=25000")).contains("12500 of 25000 runs are stored");
    List<String> resumed = store.parts("cart");
    assertThat(resumed).containsAll(committed);

    assertThat(run("extended", OUT, "--runs=26000")).contains("25000 of 26000 runs are stored");
    assertThat(store.parts("cart")).containsAll(resumed);
    assertSameAsLocal("first", "--runs=26000");

    run("overwritten", OUT, "--runs=1000", "--seed=2", "--overwrite");
    assertSameAsLocal("second", "--runs=1000", "--seed=2");
  }

  private static void assertSameAsLocal(String name, String... options) throws Exception {
    run(name, prepend(options, "--out=" + name));
    try (Child local = launch(name + "-local", "export", name);
        Child stored = launch(name + "-stored", "export", OUT.substring("--out=".length()))) {
      local.expect(0);
      stored.expect(0);
      assertThat(stored.outFile()).isNotEmptyFile().hasSameBinaryContentAs(local.outFile());
    }
  }

  /** Returns the log. */
  private static String run(String name, String... options) throws Exception {
    try (Child child = launch(name, prepend(options, "run", job))) {
      child.expect(REQUIREMENT_FAILS);
      return child.log();
    }
  }

  private static String[] prepend(String[] last, String... first) {
    return Stream.concat(Stream.of(first), Stream.of(last)).toArray(String[]::new);
  }

  private static Child launch(String name, String... arguments) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(prepend(arguments, Path.of("faultfunnel").toAbsolutePath().toString()));
    builder.environment().keySet().removeIf(key -> key.startsWith("AWS_"));
    builder
        .environment()
        .putAll(
            Map.of(
                "AWS_EC2_METADATA_DISABLED",
                "true",
                "HADOOP_CONF_DIR",
                folder.resolve("hadoop").toString(),
                "FAULTFUNNEL_CLASSPATH",
                Path.of("target/s3-jars").toAbsolutePath() + "/*",
                "JAVA_OPTS",
                "-Dspark.faultfunnel.leaseSeconds=3"));
    return Child.start(builder, folder, name);
  }
}
