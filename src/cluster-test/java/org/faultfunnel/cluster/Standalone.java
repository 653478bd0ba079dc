package org.faultfunnel.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A Spark installation made of Maven's jars, with a Master and two one-core Workers. */
final class Standalone implements AutoCloseable {
  /** Both are 127.0.0.1. Spark starts a task's speculative copy only on a host of another name. */
  static final List<String> HOSTS = List.of("127.0.0.1", "localhost");

  /** Spark's own scripts are not on Maven Central. Like them, this starts a class of Spark's. */
  private static final String SPARK_CLASS =
      """
      #!/bin/sh
      exec "$JAVA_HOME/bin/java" "@$JVM_OPTIONS" -Xmx1g -XX:+UseSerialGC -XX:TieredStopAtLevel=1 \\
        -Djava.io.tmpdir="$SPARK_HOME/tmp" -Dspark.master.rest.enabled=false \\
        -cp "$SPARK_HOME/jars/*" %s "$@"
      """;

  private final Path home;
  private final String scalaVersion;
  private final List<Child> daemons = new ArrayList<>();
  private String url = "";

  Standalone(Path home, Path jars, String scalaVersion) throws IOException {
    this.home = home;
    this.scalaVersion = scalaVersion;
    Files.createDirectories(home.resolve("bin"));
    Files.createDirectories(home.resolve("tmp"));
    Files.createSymbolicLink(home.resolve("jars"), jars.toAbsolutePath());
    script("spark-class", "");
    script("spark-submit", "org.apache.spark.deploy.SparkSubmit");
  }

  void start() throws IOException, InterruptedException {
    Child master = daemon("master", "master.Master", HOSTS.get(0));
    url = master.awaitLog("Starting Spark master at (\\S+)\\s").group(1);
    for (String host : HOSTS) {
      daemon(host, "worker.Worker", host, "-c", "1", "-m", "2g", "-d", "work-" + host, url);
    }
    master.awaitLog("(?s)Registering worker.*Registering worker");
  }

  /** Through jobs/submit.sh. Spark's options come after, and so override, the ones here. */
  Child submit(String name, List<String> sparkOptions, Object... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of("jobs/submit.sh").toAbsolutePath().toString());
    command.addAll(List.of("--master", url));
    command.addAll(
        settings(
            "spark.ui.enabled=false",
            "spark.cores.max=2",
            "spark.scheduler.minRegisteredResourcesRatio=1",
            "spark.scheduler.maxRegisteredResourcesWaitingTime=10min",
            "spark.network.timeout=10min"));
    command.addAll(sparkOptions);
    command.add("--");
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    return start(name, command);
  }

  String url() {
    return url;
  }

  static List<String> settings(String... settings) {
    return Stream.of(settings).flatMap(setting -> Stream.of("--conf", setting)).toList();
  }

  /** The standard error of an application's executors on one Worker, or of a driver there. */
  String log(String host, String id) {
    Path folder = home.resolve("work-" + host).resolve(id);
    if (!Files.exists(folder)) {
      return "";
    }
    try (Stream<Path> executors = Files.list(folder)) {
      return String.join(
          "",
          Stream.concat(Stream.of(folder), executors.filter(Files::isDirectory))
              .map(each -> Child.text(each.resolve("stderr")))
              .toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The process that a Worker started last. */
  ProcessHandle executor(String host) {
    return daemons
        .get(1 + HOSTS.indexOf(host))
        .process()
        .children()
        .max(Comparator.comparing(child -> child.info().startInstant().orElseThrow()))
        .orElseThrow();
  }

  @Override
  public void close() {
    daemons.forEach(Child::close);
  }

  private Child daemon(String name, String type, String host, String... arguments)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.addAll(List.of(home + "/bin/spark-class", "org.apache.spark.deploy." + type));
    command.addAll(List.of("--host", host, "--port", "0", "--webui-port", "0"));
    command.addAll(List.of(arguments));
    Child daemon = start(name, command);
    daemons.add(daemon);
    return daemon;
  }

  private Child start(String name, List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().removeIf(key -> key.matches("(SPARK|HADOOP|FAULTFUNNEL)_.*"));
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME", System.getProperty("java.home"),
                "JVM_OPTIONS", Path.of("conf/jvm.options").toAbsolutePath().toString(),
                "SPARK_HOME", home.toString(),
                "SPARK_SCALA_VERSION", scalaVersion,
                "SPARK_LOCAL_IP", "127.0.0.1"));
    return Child.start(builder, home, name);
  }

  private void script(String name, String mainClass) throws IOException {
    Files.setPosixFilePermissions(
        Files.writeString(home.resolve("bin").resolve(name), SPARK_CLASS.formatted(mainClass)),
        PosixFilePermissions.fromString("rwx------"));
  }
}
