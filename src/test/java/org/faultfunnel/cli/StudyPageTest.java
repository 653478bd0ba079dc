package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cart fails "Tracks" just when it loses its motor, and is "Quiet" just then too. */
class StudyPageTest {
  private static final String TRACKS =
      "{name: Tracks, holds: margin_0 > 0, failure-probability: 0.6}";
  private static final String QUIET =
      "{name: Quiet, holds: motor_loss_time < 3, failure-probability: 0.99}";

  @TempDir Path folder;

  @Test
  void theBannerNamesTheWorstCaseAndTheBetterDesignAndThePagesLink() throws IOException {
    String screen =
        study(
            TRACKS,
            """
              frail: {set: {"faults[1].probability": 0.95}}
              alike: {set: {duration: 3.1}}
              other: {set: {requirements: [{name: Tracks, holds: margin_0 > -1000, failure-probability: 0.6}, {name: Mild, holds: margin_0 < 2, failure-probability: 0.6}]}}
            """);

    assertThat(screen)
        .contains(
            "The worst case is \"frail\". There \"Tracks\" is FAIL",
            "\"usual\" is better than \"frail\": it fails less often in 1 of 1 paired",
            "cannot tell \"alike\" and \"usual\" apart",
            "Neither \"other\" nor \"usual\" is called better",
            "Required of only one, and so not compared: \"Mild\".");
    Path moved = Files.move(folder.resolve("out"), folder.resolve("moved"));
    String page = Files.readString(moved.resolve("report.html"));
    assertThat(page)
        .containsSubsequence("class=\"banner", "is better than", "</div>")
        .containsPattern("<td[^>]*><a href=\"results/frail/report.html\">frail</a>");

    List<MatchResult> commands =
        Pattern.compile("replay <span[^>]*>(results/(?:frail|usual))</span> --run (\\d+)")
            .matcher(page)
            .results()
            .limit(2)
            .toList();
    assertThat(commands)
        .map(
            each ->
                Invocation.withoutSpark(
                        "replay", moved.resolve(each.group(1)), "--run", each.group(2))
                    .out())
        .satisfiesExactly(
            frail -> assertThat(frail).contains("meets 0 of 1"),
            usual -> assertThat(usual).contains("meets 1 of 1"));

    Path own = moved.resolve("results/frail/report.html");
    String back = "Case <b>frail</b> of a study. <a href=\"../../report.html\">";
    assertThat(own).content().contains(back);
    Files.delete(own);
    Invocation.onThreads("report", own.getParent()).expecting(1);
    assertThat(own).content().contains(back);
  }

  @Test
  void designsThatDifferByRequirementAreNotRanked() throws IOException {
    assertThat(study(TRACKS + ", " + QUIET, "  frail: {set: {\"faults[1].probability\": 0.95}}\n"))
        .contains(
            "it depends on the requirement",
            "\"frail\" fails less often in \"Quiet\", and \"usual\" in \"Tracks\"")
        .doesNotContain("is better than");
  }

  @Test
  void aDesignWithTheWorseVerdictIsNotCalledBetter() throws IOException {
    String strict =
        "  strict: {set: {\"faults[1].probability\": 0.1, \"requirements[1].failure-probability\": 0.001}}\n";

    assertThat(study(TRACKS, strict))
        .contains("\"strict\" fails less often than \"usual\"", "so it is not called better")
        .doesNotContain("is better than");
  }

  @Test
  void aWiderFunnelOrAnEasierManoeuvreMakesNoBetterDesign() throws IOException {
    String cases =
        "  lax: {set: {\"controller.funnels[1].radius\": 5}}\n  calm: {set: {reference.y: 0}}\n";

    assertThat(study(TRACKS.replace("0.6", "0.08"), cases))
        .contains("Neither \"lax\" nor", "but flies another manoeuvre")
        .doesNotContain("is better than");
  }

  /** Returns the screen. */
  private String study(String requirements, String furtherCases) throws IOException {
    Files.writeString(
        folder.resolve("cart.yaml"), SmallJob.TEXT + "requirements: [" + requirements + "]\n");
    Path file =
        Files.writeString(
            folder.resolve("study.yaml"), "job: cart.yaml\ncases:\n  usual: {}\n" + furtherCases);
    return Invocation.onThreads("study", file, "--out", folder.resolve("out")).expecting(1).out();
  }
}
