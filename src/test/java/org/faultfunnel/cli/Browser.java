package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * What headless Chromium made of a page.
 *
 * @param document after the page's scripts have run
 * @param console its messages, which include each request that the page's policy refused
 */
record Browser(String document, List<String> console) {
  /** Without a browser the test is skipped, but it fails where CI is true. */
  static Browser open(Path page, Path scratch) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                program(),
                "--headless",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + Files.createTempDirectory(scratch, "profile"),
                "--enable-logging=stderr",
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // Chromium's sandbox does not start as root.
    }
    command.add(page.toUri().toString());
    Path document = Files.createTempFile(scratch, "document", ".html");
    Path log = Files.createTempFile(scratch, "browser", ".log");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(document.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("The browser ends").isTrue();
    } finally {
      process.destroy();
    }
    assertThat(process.exitValue()).as(Files.readString(log)).isZero();
    return new Browser(
        Files.readString(document),
        Files.readAllLines(log).stream().filter(line -> line.contains(":CONSOLE")).toList());
  }

  private static String program() {
    Optional<String> found =
        Stream.of("chromium", "chromium-browser", "google-chrome")
            .flatMap(
                name ->
                    Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .map(Path::toString)
            .findFirst();
    if (found.isEmpty()) {
      assertThat(System.getenv("CI")).as("With CI=true, Chromium is needed").isNotEqualTo("true");
      String reason = "Skipped the report's browser test: Chromium is not on the PATH.";
      System.err.println(reason);
      abort(reason);
    }
    return found.orElseThrow();
  }
}
