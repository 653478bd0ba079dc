package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.faultfunnel.campaign.DuckDb;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.job.table.ScenarioFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A job file is data: its names and titles mean nothing to Java, SQL, YAML or HTML. */
class AwkwardNamesTest {
  private static final String JOB =
      """
      name: "O'Brien's \\"wing\\" v1.2: */ \\\\u000a %s ${x} `a`; -- </script><b id=x>"
      model:
        name: "a: b # c"
        source: "line one\\nline two"
        states: [class, 速度]
        inputs: [select, руль]
        outputs: ["null"]
        A: [[-int, 0], [1, -Ωμέγα]]
        B: [[1, from], [0, "true"]]
        C: [[1, 0]]
      duration: 2
      parameters:
        int: {uniform: [0, 0.1]}
        from: {uniform: [0.5, 1]}
        Ωμέγα: {uniform: [1, 2]}
        "true": {uniform: [0, 1]}
        NaN: {uniform: [0, 1]}
        𠮷: {uniform: [0, 1]}
      reference: {"null": sin(t)}
      disturbance: {速度: 𠮷*NaN*tanh(class) + 0.1*tanh(руль)}
      controller: {funnels: [radius: 0.2]}
      faults:
        - {actuator: select, name: عطل, type: loss, probability: 0.5, time: {uniform: [0, 1]}}
        - {actuator: руль, name: while, type: loss, probability: 0.5, time: {uniform: [0, 1]}}
      sampling: {runs: 12}
      requirements:
        - name: "It's \\"safe\\". Or, `not`; <b id=x>"
          holds: Ωμέγα + from < 2.25
          failure-probability: 0.5
      """;

  /** The exit status when the runs are too few for a verdict. */
  private static final int UNDECIDED = 3;

  @TempDir Path folder;

  @Test
  void keywordsAndAnyScriptPassThroughACampaign() throws IOException, SQLException {
    Path job = Files.writeString(folder.resolve("job.yaml"), JOB);
    Path out = folder.resolve("results");

    Invocation run = Invocation.onThreads("run", job, "--out", out).expecting(UNDECIDED);

    assertThat(run.out()).contains(JobReader.read(job).name(), "It's \"safe\". Or, `not`;");
    assertThat(JobReader.read(out.resolve("job.yaml"))).isEqualTo(JobReader.read(job));
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("Ωμέγα")
        .doesNotContain("<b id=x>");

    Path csv = folder.resolve("runs.csv");
    Files.writeString(csv, Invocation.withoutSpark("export", out).expecting(0).out());
    String query =
        """
        select "int", "from", "Ωμέγα", "true", "NaN", "𠮷", "عطل_time", while_time,
          "input_peak_руль", input_peak_select, "final_速度", final_class from '%s' order by run
        """;
    List<List<Object>> rows = DuckDb.query(query.formatted(out + "/runs/*.parquet"));
    assertThat(rows).hasSize(12).isEqualTo(DuckDb.query(query.formatted(csv)));
    assertThat(rows).allSatisfy(row -> assertThat((Double) row.get(2)).isBetween(1.0, 2.0));

    assertThat(ScenarioFiles.readAll(JobReader.read(job).loop(), csv))
        .map(scenario -> scenario.values()[2])
        .isEqualTo(rows.stream().map(row -> row.get(2)).toList());

    // In a table, one row that breaks a requirement fails it.
    Path again = folder.resolve("again");
    Invocation.onThreads("run", job, "--out", again, "--scenarios", out.resolve("runs"))
        .expecting(1);
    assertThat(DuckDb.query(query.formatted(again + "/runs/*.parquet"))).isEqualTo(rows);
  }

  @ParameterizedTest
  @ValueSource(strings = {"'a b'", "a.b", "\"a'b\"", "'a\"b'", "'a`b'", "'a;b'", "'a$b'"})
  void quotesDotsAndSpacesAreRefusedInEveryKindOfName(String name) throws IOException {
    for (String old : List.of("速度]", "руль]", "\"null\"]", "while,", "NaN:")) {
      String text = JOB.replace(old, name + old.substring(old.length() - 1));
      Path job = Files.writeString(folder.resolve("job.yaml"), text);
      assertThat(Invocation.withoutSpark("check", job).expecting(2).err())
          .containsPattern("job.yaml:\\d+: .* cannot be a name");
    }
  }
}
