package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.faultfunnel.campaign.tasks.Cluster;
import org.faultfunnel.campaign.tasks.SharedSpark;

/** What one command line did. */
record Invocation(int status, String out, String err) {
  static Invocation withSpark(Object... arguments) {
    return of(master -> SharedSpark.cluster(), arguments);
  }

  /** As a small campaign runs where no master is chosen. */
  static Invocation onThreads(Object... arguments) {
    return of(Cluster::at, arguments);
  }

  /** Asking for Spark ends it with status 4. */
  static Invocation withoutSpark(Object... arguments) {
    return of(
        master -> {
          throw new IllegalStateException("Spark was asked for");
        },
        arguments);
  }

  /** As a process of its own, with its output kept in the folder that it runs in. */
  static Invocation ofProcess(Path folder, Map<String, String> environment, Object... command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(List.of(words(command)))
            .directory(folder.toFile())
            .redirectOutput(out.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    StringWriter err = new StringWriter();
    process.errorReader().transferTo(err);
    return new Invocation(process.waitFor(), Files.readString(out), err.toString());
  }

  Invocation expecting(int expected) {
    assertThat(status).as(err).isEqualTo(expected);
    return this;
  }

  static Invocation of(Function<String, Cluster> clusters, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.execute(new Console(out, new PrintWriter(err), false), clusters, words(arguments));
    return new Invocation(status, out.toString(), err.toString());
  }

  private static String[] words(Object... arguments) {
    return Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
  }
}
