package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.faultfunnel.report.chart.Charts;

/**
 * What headless Chromium made of a page.
 *
 * @param document after the page's scripts have run
 * @param console its messages, which include each request that the page's policy refused
 */
record Browser(String document, List<String> console) {
  /** Without a browser the test is skipped, but it fails where CI is true. */
  static Browser open(Path page, Path scratch, String... options)
      throws IOException, InterruptedException {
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
    command.addAll(List.of(options));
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

  /**
   * What {@code measure.js} finds of each page, by the width of a screen 650 pixels high. The pages
   * stand in frames, since a window cannot be as narrow as a telephone.
   */
  static JsonNode measure(List<Path> pages, Path scratch) throws IOException, InterruptedException {
    StringBuilder html = new StringBuilder("<!DOCTYPE html><meta charset=\"utf-8\">");
    for (Path page : pages) {
      html.append("<iframe width=1366 height=650 src=\"%s\"></iframe>".formatted(page.toUri()));
    }
    html.append("<script>" + Charts.resource("/org/faultfunnel/cli/measure.js") + "</script>");
    Path frames = Files.writeString(Files.createTempFile(scratch, "frames", ".html"), html);
    Browser browser = open(frames, scratch, "--allow-file-access-from-files");
    assertThat(browser.console()).isEmpty();
    String title = StringUtils.substringBetween(browser.document(), "<title>", "</title>");
    return new JsonMapper().readTree(URLDecoder.decode(title, StandardCharsets.UTF_8));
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
