package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a reader sees of three campaigns, whose folders were moved after they were written. */
class ReportInBrowserTest {
  private static final String CART =
      """
      format: 1
      name: A cart with two motors
      model: {states: [x], inputs: [front, rear], outputs: [y], A: [[0]], B: [[1, 1]], C: [[1]]}
      duration: 3
      reference: {y: sin(t)}
      controller: {funnels: [{radius: 0.4}], gain-limit: 10}
      limits: {front: 2, rear: 2}
      """;
  private static final String FAILING =
      """
      parameters: {latency: {uniform: [0.01, 0.02]}}
      computer: {period: 0.02, delay: latency}
      servos: [{actuator: [front, rear], lag: 0.02, rate-limit: 20}]
      faults: [{actuator: [front, rear], type: loss, probability: 0.5, time: {uniform: [0, 1]}}]
      requirements:
        - {name: Roomy, holds: input_peak_front <= 2, failure-probability: 0.5}
        - {name: Close, holds: input_peak_rear <= 2, failure-probability: 0.06}
        - {name: Broken, holds: margin_0 > 0, failure-probability: 0.01}
      sampling: {runs: 60}
      """;
  private static final String WITH_CAVEATS =
      """
      faults: [{actuator: front, type: loss, probability: 0.5, time: {uniform: [0, 6]}}]
      requirements:
        - {name: Tracking, holds: margin_0 > 0, severity: major}
        - {name: Reserve, holds: input_peak_rear <= 2, severity: major}
      sampling: {runs: 60}
      """;
  private static final String STRATIFIED =
      """
      faults: [{actuator: [front, rear], type: loss, probability: 0.001, time: {uniform: [0, 1]}}]
      requirements: [{name: Tracking, holds: margin_0 > 0, failure-probability: 0.5}]
      sampling: {method: stratified, runs: 100}
      """;
  private static final List<String> CAMPAIGNS = List.of("failing", "caveats", "stratified");

  @TempDir private static Path folder;
  private static Path moved;
  private static JsonNode seen;

  @BeforeAll
  static void runMoveAndLook() throws IOException, InterruptedException {
    run("failing", FAILING, 1);
    run("caveats", WITH_CAVEATS, 3);
    run("stratified", STRATIFIED, 0);
    moved = Files.move(folder.resolve("written"), folder.resolve("it's $HOME & 100% #1"));
    seen = Browser.measure(CAMPAIGNS.stream().map(ReportInBrowserTest::page).toList(), folder);
  }

  @Test
  void aFailShowsItsRequirementsAtOnceWithTheWorstOnTop() {
    // With no failure in 60 runs, the upper bound is 1 − 0.05^(1/60) = 0.0487.
    assertThat(firstScreen("failing"))
        .containsSubsequence("FAIL", "Broken", "Close", "82\u00a0%", "Roomy", "10\u00a0%")
        .contains("funnel law", "between 0.01 and 0.02 s", "Stability margins", "further delay");
  }

  @Test
  void anInconclusiveVerdictShowsItsCaveatsAndItsRequirementsAtOnce() throws IOException {
    JsonNode caveats =
        new JsonMapper().readTree(moved.resolve("caveats/manifest.json").toFile()).get("caveats");
    assertThat(caveats).isNotEmpty();
    for (JsonNode caveat : caveats) {
      assertThat(firstScreen("caveats"))
          .containsSubsequence(
              "INCONCLUSIVE",
              caveat.get("statement").asText(),
              caveat.get("remedy").asText(),
              "Share of limit");
    }
    assertThat(firstScreen("caveats")).contains("margin_0 > 0", "input_peak_rear <= 2");
  }

  @Test
  void aStratifiedCampaignSaysAtOnceThatItsCountsAreNoRates() {
    assertThat(firstScreen("stratified"))
        .containsSubsequence("PASS", "their counts are no rates", "Tracking", "PASS");
  }

  @Test
  void noColumnIsOffTheScreenAndNoChartIsTooSmall() {
    for (JsonNode campaign : seen) {
      for (String width : List.of("1366", "600", "390")) {
        JsonNode view = campaign.get(width);
        assertThat(view.get("offScreen")).as("at %s px", width).isEmpty();
        assertThat(view.get("leastChartFont").asDouble())
            .as("at %s px", width)
            .isBetween(8.9, 20.0);
        assertThat(view.get("foldedCommandsShown").asInt()).isZero();
        assertThat(view.get("unfoldedCommandsHidden").asInt()).isZero();
      }
    }
  }

  @Test
  void thePrintedCommandsReplayWhereTheFolderNowIs() throws IOException, InterruptedException {
    List<String> commands = new ArrayList<>();
    seen.get(0).get("1366").get("commands").forEach(each -> commands.add(each.asText()));
    // The shell splits each command into its words, in a folder that has nothing to do with it.
    String script =
        "faultfunnel() { printf '%s\\t' \"$@\"; echo; }\n" + String.join("\n", commands);
    List<String> calls =
        Invocation.ofProcess(folder, Map.of(), "sh", "-c", script)
            .expecting(0)
            .out()
            .lines()
            .toList();

    assertThat(calls)
        .hasSameSizeAs(commands)
        .allMatch(call -> call.startsWith("replay\t" + moved.resolve("failing") + "\t--"));
    for (String option : List.of("--run", "--no-fault", "--single-fault\trear_loss")) {
      String[] words =
          calls.stream()
              .filter(call -> call.contains(option))
              .findFirst()
              .orElseThrow()
              .strip()
              .split("\t", -1);
      assertThat(Invocation.withoutSpark((Object[]) words).expecting(0).out())
          .contains(moved.resolve("failing/replays").toString());
    }
  }

  @Test
  void theReportOpensWholeAndAsksForNothing() throws IOException, InterruptedException {
    Path report = page("failing");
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

  private static void run(String name, String job, int status) throws IOException {
    Path file = Files.writeString(folder.resolve(name + ".yaml"), CART + job);
    Invocation.onThreads("run", file, "--out", folder.resolve("written/" + name)).expecting(status);
  }

  private static Path page(String campaign) {
    return moved.resolve(campaign).resolve("report.html");
  }

  /** The text that lies wholly within 1366 × 650 pixels. */
  private static String firstScreen(String campaign) {
    return seen.get(CAMPAIGNS.indexOf(campaign)).get("1366").get("firstScreen").asText();
  }
}
