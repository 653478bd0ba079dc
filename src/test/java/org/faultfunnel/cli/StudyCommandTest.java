package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.campaign.DuckDb;
import org.faultfunnel.store.file.JobFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandTest {
  /** The cart fails just when it loses its motor. */
  private static final String JOB =
      SmallJob.TEXT
          + """
      parameters: {pace: 1}
      disturbance: {x: 0.01*pace}
      requirements: [{name: Tracks, holds: margin_0 > 0, failure-probability: 0.6}]
      """;

  private static final String STUDY =
      """
      job: cart.yaml
      cases:
        usual: {}
        frail: {set: {"faults[1].probability": 0.95}}
      sweep: {parameters.pace: [1, 2]}
      """;

  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void writeJob() throws IOException {
    Files.writeString(folder.resolve("cart.yaml"), JOB);
    out = folder.resolve("out");
  }

  @Test
  void casesAreOrdinaryCampaignsAndTheirPairsAreCounted() throws Exception {
    study(STUDY, "--submission=one").expecting(1);

    Path own = folder.resolve("own");
    Invocation.withSpark(
            "run",
            folder.resolve("cart.yaml"),
            "--set",
            "faults[1].probability=0.95",
            "--set=parameters.pace=2",
            "--out",
            own)
        .expecting(1);
    Path frail = out.resolve("results/frail_parameters.pace-2");
    assertThat(export(frail, "runs")).isEqualTo(export(own, "runs"));
    assertThat(
            DuckDb.query(
                "select design, \"parameters.pace\", verdict from '%s/cases/*.parquet'"
                    .formatted(out)))
        .containsExactly(
            List.of("usual", 1.0, "PASS"),
            List.of("usual", 2.0, "PASS"),
            List.of("frail", 1.0, "FAIL"),
            List.of("frail", 2.0, "FAIL"));
    // DuckDB pairs the runs by itself.
    List<List<Object>> paired =
        DuckDb.query(
            """
        select count(*) filter (a.margin_0 <= 0 and b.margin_0 > 0), count(*) filter (a.margin_0 > 0 and b.margin_0 <= 0), true
        from '%s/runs/*.parquet' a join '%s/results/usual_parameters.pace-2/runs/*.parquet' b using (run)
        """
                .formatted(frail, out));
    assertThat(
            DuckDb.query(
                "select only_case_fails, only_baseline_fails, lower > 0 from '%s/comparisons/*.parquet' where baseline = 'usual_parameters.pace-2'"
                    .formatted(out)))
        .isEqualTo(paired);
    assertThat(export(out, "comparisons").lines()).hasSize(3);
    Invocation.withoutSpark("replay", frail, "--run", 3).expecting(0);
    Invocation.withoutSpark("verdict", out, "--submission=one").expecting(1);
    Invocation.withoutSpark("verdict", out, "--submission=two").expecting(4);
  }

  @Test
  void onlyWhatIsMissingIsComputed() throws Exception {
    String one = "job: cart.yaml\ncases:\n  usual: {}\n";
    study(one).expecting(0);
    String manifest = Files.readString(out.resolve("results/usual/manifest.json"));

    String two = one + "  brisk: {set: {parameters.pace: 3}}\n";
    assertThat(study(two).expecting(0).err())
        .contains("usual: PASS, as stored")
        .doesNotContain("brisk: PASS, as stored");
    assertThat(out.resolve("results/usual/manifest.json")).hasContent(manifest);

    assertThat(study(two, "--runs=60").expecting(0).err()).contains("usual: Continuing: 40 of 60");
    String changed = two.replace("pace: 3", "pace: 4");
    assertThat(study(changed, "--runs=60").expecting(2).err())
        .contains("parameters.pace: 3 there, 4 here");
    assertThat(study(changed, "--runs=60", "--overwrite").expecting(0).err())
        .contains("usual: PASS, WITH CAVEATS, as stored");
    // Its one part meets the two of the extended baseline.
    assertThat(export(out, "comparisons")).contains("brisk,usual,Tracks,0,0,");
  }

  @Test
  void stratifiedRunsAreNotPaired() throws Exception {
    Invocation run =
        study(
            "job: cart.yaml\ncases: {plain: {}, strata: {set: {sampling.method: stratified}}}\nsampling: {runs: 100}");

    assertThat(run.out()).contains("cannot be paired");
    assertThat(
            DuckDb.query(
                "select paired, coalesce(only_case_fails, only_baseline_fails, lower, upper) is null from '%s/comparisons/*.parquet'"
                    .formatted(out)))
        .containsExactly(List.of(false, true));
  }

  @Test
  void namesStayTextInThePageAndInPaths() throws Exception {
    study(
            """
        name: </title><script>alert(1)</script>
        job: cart.yaml
        cases: {"../../<img src=x>": {}, "</script>{b|c}": {}}
        sweep: {"controller.funnels[1].radius": [0.2, 0.1 + 0.1]}
        """)
        .expecting(0);

    try (Stream<Path> cases = Files.list(out.resolve("results"))) {
      assertThat(cases)
          .hasSize(4)
          .allSatisfy(each -> assertThat(each.getFileName().toString()).matches("[a-z][\\w.-]*"));
    }
    Browser browser = Browser.open(out.resolve("report.html"), folder);
    assertThat(browser.console()).isEmpty();
    assertThat(browser.document().replaceAll("(?s)<script.*?</script>", ""))
        .containsSubsequence(
            "id=\"verdicts\"",
            "../../&lt;img src=x&gt;",
            "id=\"sweeps\"",
            "<svg",
            "id=\"differences\"")
        .doesNotContain("<img", "NaN");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cases: {a: {}, b: {set: {parameters.pase: 2}}}    | study.yaml:2: cases.b.set.parameters.pase: nothing in the loop
      cases: {a: {}, b: {set: {duration: -1}}}          | study.yaml:2: duration: expected a number
      cases: {a: {}, b: {job: gone.yaml}}               | there is no such file
      sweep: {parameters.radius: [1, 2]}                | nothing in the loop
      sweep: {sampling: [{seed: 1}, {seed: 2}]}         | all cases share one seed
      cases: {a: {}, A: {}}                             | would share a folder
      cases: {a: {set: {sampling.seed: 2}}}             | all cases share one seed
      cases: {a: {set: {'faults[2].time': 2}}}          | has 1 items
      cases: {a: {set: {faults.time: 2}}}               | as in faults[1]
      sweep: {duration: [1, 1]}                         | all differ
      sweep: {duration: 1}                              | a list of values
      sweep: {computer.dilay: [1]}                      | Did you mean 'delay'?
      sweep: {parameters.pace: [1], parameters: [{}]}   | would undo
      sweep: {a: &v [1, 2, 3, 4, 5], b: *v, c: *v}      | limit of 100 cases
      """)
  void everyCaseIsCheckedBeforeAnyRuns(String text, String message) throws IOException {
    assertThat(study("job: cart.yaml\n" + text).expecting(2).err()).contains(message);
    assertThat(out).doesNotExist();
  }

  @Test
  void aFolderOfOtherFilesIsLeftAlone() throws IOException {
    Path page = Files.writeString(Files.createDirectory(out).resolve("report.html"), "mine");

    study(STUDY, "--overwrite").expecting(2);

    assertThat(page).hasContent("mine");
  }

  @Test
  void checkAndSearchTakeTheSamePaths() {
    Path job = folder.resolve("cart.yaml");
    assertThat(
            Invocation.withoutSpark("check", job, "--set", "computer={period: 0.01}")
                .expecting(0)
                .out())
        .contains("100 Hz");
    assertThat(
            Invocation.withoutSpark("search", job, "--minimize=margin_0", "--set", "duration=x")
                .expecting(2)
                .err())
        .startsWith("--set: duration: ");
  }

  @ParameterizedTest
  @CsvSource({"funnel-or-regulator, 8", "rcam-loading, 9"})
  void theShippedStudiesAreValid(String name, int cases) {
    assertThat(JobFiles.readStudy("jobs/studies/" + name + ".yaml").cases()).hasSize(cases);
  }

  private Invocation study(String text, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("study.yaml"), text);
    return Invocation.withSpark(
        Stream.concat(Stream.of("study", file, "--out", out), Stream.of(options)).toArray());
  }

  private static String export(Path results, String table) {
    return Invocation.withoutSpark("export", results, "--table", table).expecting(0).out();
  }
}
