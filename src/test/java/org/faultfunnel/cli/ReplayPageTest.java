package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A cart that follows y = 2x = pace·t until its motor is lost at 1 s. It then stands at about y =
 * 2, so its error is about 4 m at the end.
 */
class ReplayPageTest {
  private static final String JOB =
      """
      format: 1
      name: Cart
      model: {name: cart, states: [x], inputs: [motor, spare], outputs: [y], A: [[0]], B: [[1, 0]], C: [[2]]}
      parameters: {pace: {choice: [2]}, speed: 50, forgotten: {uniform: [0, 1]}}
      units: {y: m, motor: m/s}
      duration: 3
      reference: {y: pace * t}
      servos: [{actuator: motor, lag: 0.005, rate-limit: speed}]
      controller:
        law: formulas
        commands: {motor: 1 + 5 * (reference_y - 2 * x), spare: 0}
        funnels: [radius: 0.5]
      faults: [{actuator: motor, type: loss, time: 1}]
      sampling: {runs: 1}
      requirements:
        - {name: Tracks, holds: margin_0 > 0, failure-probability: 0.5}
        - {name: Gentle, holds: input_peak_motor <= 10, failure-probability: 0.5}
      """;

  @TempDir static Path folder;
  private static String screen;
  private static Path page;

  @BeforeAll
  static void replay() throws IOException {
    Path out = folder.resolve("out");
    Invocation.onThreads("run", Files.writeString(folder.resolve("job.yaml"), JOB), "--out", out)
        .expecting(3); // One run settles no requirement.
    screen = Invocation.withoutSpark("replay", out, "--run", 0).expecting(0).out();
    page = out.resolve("replays/run-0/plots.html");
  }

  @Test
  void theScreenSaysWhichRequirementsTheRunMet() {
    assertThat(screen)
        .contains("pace is 2.", "This run meets 1 of 2 requirements.")
        .containsPattern("NOT MET +Tracks: -[67]\\.\\d+, needed > 0")
        .containsPattern("met +Gentle: [\\d.]+, needed <= 10")
        .doesNotContain("forgotten");
  }

  @Test
  void theOutputPartsFromItsReferenceAndTheRateHasItsLimit() throws IOException {
    JsonNode output = chart("Output y and its reference");
    assertThat(lastValues(output, "reference")).containsExactly(6.0);
    assertThat(lastValues(output, "y").get(0)).isCloseTo(2, within(0.05));
    assertThat(lastValues(chart("Rate of motor"), "rate limit")).containsExactly(-50.0, 50.0);
  }

  @Test
  void theReportsChartsNameTheirRunAndItsIdleParameterIsMarked() throws IOException {
    assertThat(Files.readString(folder.resolve("out/report.html")))
        .contains("<figcaption>Run 0. Smallest margin")
        .containsOnlyOnce("nothing in this job uses it")
        .doesNotContain("forgotten is", "Back to the study");
  }

  @Test
  void theViolatedRunOpensWithItsFaultOnEveryChart() throws IOException, InterruptedException {
    Browser browser = Browser.open(page, folder);

    assertThat(browser.console()).isEmpty();
    String shown = browser.document().replaceAll("(?s)<script.*?</script>", "");
    assertThat(shown)
        .containsSubsequence("Outcome violated", "Tracks", ">NOT MET<", "Gentle", ">met<", "<svg")
        .containsPattern("Peak [\\d.]+ m/s delivered")
        .contains("about 4 m apart", "the limit is 50 m/s per s")
        .doesNotContain("NaN");
    // The output, its funnel, two inputs, and the servo's position and rate.
    for (String part : List.of("<svg", ">fault onset<", "<figcaption>Run 0. ")) {
      assertThat(StringUtils.countMatches(shown, part)).as(part).isEqualTo(6);
    }
  }

  private static JsonNode chart(String title) throws IOException {
    String options =
        StringUtils.substringBetween(Files.readString(page), "id=\"chart-options\">", "</script>");
    for (JsonNode chart : new ObjectMapper().readTree(options)) {
      if (chart.at("/title/text").asText().equals(title)) {
        return chart;
      }
    }
    throw new AssertionError("No chart is titled " + title);
  }

  /** Of each line with this name. */
  private static List<Double> lastValues(JsonNode chart, String name) {
    List<Double> values = new ArrayList<>();
    for (JsonNode line : chart.get("series")) {
      if (line.get("name").asText().equals(name)) {
        JsonNode points = line.get("data");
        values.add(points.get(points.size() - 1).get(1).asDouble());
      }
    }
    return values;
  }
}
