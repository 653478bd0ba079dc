package org.faultfunnel.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A process that a test started, with its output in files. Closing ends it and its descendants. */
record Child(Process process, Path outFile, Path logFile) implements AutoCloseable {
  /** Only so that a hang ends. */
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  static Child start(ProcessBuilder builder, Path folder, String name) throws IOException {
    Path out = folder.resolve(name + ".out");
    Path log = folder.resolve(name + ".log");
    builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(log.toFile());
    Child child = new Child(builder.start(), out, log);
    Runtime.getRuntime().addShutdownHook(new Thread(child::close));
    return child;
  }

  static String text(Path file) {
    try {
      return Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String log() {
    return text(logFile);
  }

  MatchResult awaitLog(String regex) throws InterruptedException {
    Pattern pattern = Pattern.compile(regex);
    return await(regex, () -> pattern.matcher(log()).results().findFirst());
  }

  /** Fails if this process ends first. */
  <T> T await(String what, Supplier<Optional<T>> probe) throws InterruptedException {
    long began = System.nanoTime();
    while (true) {
      boolean hope = process.isAlive() && System.nanoTime() - began < PATIENCE.toNanos();
      Optional<T> found = probe.get();
      if (found.isPresent()) {
        return found.get();
      }
      assertThat(hope).as(() -> "waiting for " + what + " in\n" + log()).isTrue();
      Thread.sleep(50);
    }
  }

  void expect(int status) throws InterruptedException {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).as(this::log).isTrue();
    assertThat(process.exitValue()).as(this::log).isEqualTo(status);
  }

  @Override
  public void close() {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
