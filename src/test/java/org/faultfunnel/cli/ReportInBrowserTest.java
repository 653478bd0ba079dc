package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportInBrowserTest {
  @TempDir private Path folder;

  @Test
  void theReportOpensWholeAndAsksForNothing() throws IOException, InterruptedException {
    Path out = folder.resolve("out");
    Invocation.withSpark("run", SmallJob.in(folder), "--out", out).expecting(0);
    Path report = out.resolve("report.html");
    assertThat(Files.size(report)).isLessThan(2_000_000);

    Browser browser = Browser.open(report, folder);
    assertThat(browser.console()).isEmpty();
    String shown = browser.document().replaceAll("(?s)<script.*?</script>", "");
    assertThat(shown)
        .containsSubsequence(
            "<section id=\"verdict\"",
            "<section id=\"single-faults\"",
            "<section id=\"histories\"",
            "<section id=\"outcomes\"",
            "<section id=\"distributions\"",
            "<section id=\"causes\"",
            "<section id=\"worst-runs\"",
            "<section id=\"convergence\"",
            "<section id=\"assumptions\"",
            "<section id=\"audit\"",
            "<section id=\"provenance\"")
        .doesNotContainPattern("(src|href)=\"(?!#|data:)")
        .doesNotContain("NaN");
    assertThat(occurrences("<svg", shown))
        .isPositive()
        .isEqualTo(occurrences("class=\"chart\"", shown));

    // The silence above means something only if a request would have broken it.
    Path control = folder.resolve("control.html");
    Files.writeString(
        control, Files.readString(report).replace("<main>", "<main><img src=\"other.png\">"));
    assertThat(Browser.open(control, folder).console())
        .anyMatch(line -> line.contains("other.png") && line.contains("Content Security Policy"));
  }

  private static long occurrences(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().count();
  }
}
