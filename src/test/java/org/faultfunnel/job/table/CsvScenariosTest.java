package org.faultfunnel.job.table;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.job.reader.SampleJobs;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.sampling.Sampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvScenariosTest {
  /** Its layout: size, pull, a_decay's time, remaining and sharpness, a_lock_time, b_lock_time. */
  private static final Loop LOOP = loop("{uniform: [0, 1]}");

  private static final Loop NOTHING_REQUIRED = loop("0.5");

  private static Loop loop(String size) {
    return JobReader.parse(
            """
            format: 1
            name: Two drives
            duration: 10
            parameters: {size: %s, pull: 2}
            model:
              name: Integrator
              states: [x]
              inputs: [a, b]
              outputs: [y]
              A: [[-pull]]
              B: [[1, 1]]
              C: [[1]]
            reference: {y: size*sin(t)}
            controller: {funnels: [{radius: 1}]}
            faults:
              - {actuator: a, type: decay, time: {uniform: [0, 9]}, remaining: {uniform: [0, 1]}}
              - {actuator: a, type: lock, probability: 0.5, time: 3}
              - {actuator: b, type: lock, time: 7}
            sampling: {runs: 1}
            """
                .formatted(size))
        .loop();
  }

  private static List<Scenario> read(Loop loop, String text) throws IOException {
    List<Scenario> all = new ArrayList<>();
    try (CsvScenarios scenarios =
        new CsvScenarios(loop, new ByteArrayInputStream(text.getBytes(UTF_8)), "t.csv")) {
      scenarios.forEachRemaining(all::add);
    }
    return all;
  }

  private static void assertRow(Scenario scenario, long run, double... values) {
    assertThat(scenario.run()).isEqualTo(run);
    assertThat(Arrays.toString(scenario.values())).isEqualTo(Arrays.toString(values));
    assertThat(scenario.weight()).isEqualTo(1);
  }

  @Test
  void withoutATimeColumnOnlyACertainFaultAtAConstantTimeOccurs() throws IOException {
    assertRow(read(LOOP, "size\n0.25").get(0), 0, 0.25, 2, NaN, NaN, NaN, NaN, 7);
  }

  @Test
  void cellsOverrideConstantsAndAnEmptyTimeRemovesAFault() throws IOException {
    List<Scenario> rows =
        read(
            LOOP,
            """
            b_lock_time,a_decay_sharpness,a_decay_time,a_decay_remaining,pull,size,a_lock_time
            ,5,1,0.5,3,40,4
            8,,1,0.5,,0,
            8,5,,0.5,,0,
            """);
    assertRow(rows.get(0), 0, 40, 3, 1, 0.5, 5, 4, NaN);
    assertRow(rows.get(1), 1, 0, 2, 1, 0.5, 1, NaN, 8);
    assertRow(rows.get(2), 2, 0, 2, NaN, NaN, NaN, NaN, 8);
  }

  @Test
  void namesTheSuppliedColumnsInTheJobsOrder() {
    ScenarioTable table =
        ScenarioTable.of(LOOP, List.of("b_lock_time", "outcome", "run", "pull", "size"), "t");
    assertThat(table.suppliedColumns()).containsExactly("size", "pull", "b_lock_time");
    assertThat(table.suppliedCells()).containsExactly(4, 3, 0);
    assertThat(table.runColumn()).isEqualTo(2);
  }

  @Test
  void runNumbersKeepAll64Bits() throws IOException {
    assertThat(read(LOOP, "run,size\n9223372036854775807,0\n9223372036854775806,0\n1e+05,0\n7.0,0"))
        .extracting(Scenario::run)
        .containsExactly(Long.MAX_VALUE, Long.MAX_VALUE - 1, 100_000L, 7L);
  }

  @Test
  void aRowOfEmptyCellsIsARunWithoutFaults() throws IOException {
    List<Scenario> rows = read(NOTHING_REQUIRED, "a_lock_time,b_lock_time\n,\n\n1,\n");
    assertThat(rows).hasSize(2);
    assertRow(rows.get(0), 0, 0.5, 2, NaN, NaN, NaN, NaN, NaN);
    assertRow(rows.get(1), 1, 0.5, 2, NaN, NaN, NaN, 1, NaN);
  }

  @Test
  void severalEmptyRowsAtTheEndNeedRunNumbersToTellWhatTheyAre() throws IOException {
    assertThatThrownBy(() -> read(NOTHING_REQUIRED, "a_lock_time;b_lock_time\n1;\n;\n;\n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("t.csv:4: the table ends in 2 rows of empty cells");
    assertThat(read(NOTHING_REQUIRED, "run;a_lock_time\n0;1\n1;\n;\n;\n")).hasSize(2);
    assertThat(read(NOTHING_REQUIRED, "a_lock_time;b_lock_time\n;\n;\n1;\n;\n")).hasSize(4);
  }

  @Test
  void headingsMatchWhetherOrNotTheirAccentsAreComposed() throws IOException {
    Loop loop = JobReader.parse(SampleJobs.CART.replace("drag", "tra\u00een\u00e9e")).loop();
    assertThat(read(loop, "trai\u0302ne\u0301e\n0.75").get(0).values()[0]).isEqualTo(0.75);
  }

  @Property(seed = "1", tries = 1000)
  void anyBytesGiveScenariosOrALocatedError(
      @ForAll @Size(max = 12) byte[] bytes, @ForAll boolean hasHeader) throws IOException {
    InputStream stream =
        new SequenceInputStream(
            new ByteArrayInputStream((hasHeader ? "size\n1" : "").getBytes(UTF_8)),
            new ByteArrayInputStream(bytes));
    try (CsvScenarios scenarios = new CsvScenarios(LOOP, stream, "t.csv")) {
      scenarios.forEachRemaining(scenario -> assertThat(scenario.values()[0]).isFinite());
    } catch (BadInputException e) {
      assertThat(e).hasMessageMatching("(?s)t\\.csv(:\\d+)?: .*");
    }
  }

  @Test
  void drawnScenariosComeBackFromBesideTheirResults() throws IOException {
    Sampler sampler = new Sampler(LOOP, 1);
    List<Scenario> drawn = LongStream.range(0, 50).mapToObj(sampler::draw).toList();
    List<String> results = ResultSchema.of(LOOP).names();
    StringBuilder text = new StringBuilder(String.join(",", results));
    new ScenarioLayout(LOOP).columns().forEach(column -> text.append(',').append(column.name()));
    for (Scenario scenario : drawn) {
      text.append('\n').append(scenario.run()).append(",held,\"a reason, \"\"quoted\"\"\"");
      text.append(",-Infinity".repeat(results.size() - 3));
      for (double value : scenario.values()) {
        text.append(',').append(Double.isNaN(value) ? "" : Double.toString(value));
      }
    }
    List<Scenario> rows = read(LOOP, text.toString());
    assertThat(rows).hasSameSizeAs(drawn);
    drawn.forEach(one -> assertRow(rows.get((int) one.run()), one.run(), one.values()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run,size,a_lock_time\n4,-0.001,\n2,1,2.5",
        "\ufeffrun,size,a_lock_time\r\n4,-1e-3,NaN\r\n2,+1.,2.5\r\n",
        "run;size;a_lock_time\r4;−1,0E-03;NA\r2;1;2,5\r",
        "sep=;\nrun;size;a_lock_time\n4;-.001;\n2;1;2.5\n;;\n",
        "run\tsize\ta_lock_time\n4\t-0.001\t\n2\t1\t2.5",
        "Cases for review, May\n\n Run , SIZE,A lock time\n4, -0.001\u00a0, \n\n2,1,2.5\n\n",
        "```csv\nrun,size,a_lock_time\n4,–0.001,\n２,1,２．５\n```\n",
        ",run,size,a_lock_time\n0,4,-0.001,\n1,2,1,2.5",
        "\"run\",\"size\",\"a_lock_time\",,\n\"4\",\"-0.001\",\"\",,\n2,1,2.5,,",
        "# run,size,a_lock_time\n4.000e+00,-1.000e-03,nan\n2.000e+00,1.000e+00,2.500e+00"
      })
  void readsTablesAsPeopleSaveThem(String text) throws IOException {
    List<Scenario> rows = read(LOOP, text);
    assertThat(rows).hasSize(2);
    assertRow(rows.get(0), 4, -0.001, 2, NaN, NaN, NaN, NaN, 7);
    assertRow(rows.get(1), 2, 1, 2, NaN, NaN, NaN, 2.5, 7);
  }

  /** A slash ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          /                                | t.csv: the table is empty
          size,run/                        | t.csv:1: the table has a header and no rows
          size,a_lok_time/1,2              | t.csv:1: in column 2, unknown heading 'a_lok_time'
          size,a_lok_time/1,2              | Did you mean 'a_lock_time'?
          1,2/3,4                          | t.csv:1: in column 1, unknown heading '1'
          size,run,Size/1,2,3              | t.csv:1: columns 1 and 3 are both size
          size,,run/1,2,3                  | t.csv:1: column 2 has no name
          size,/1,2                        | t.csv:2: column 2 holds '2' but has no name
          Title/run/1                      | t.csv:2: size has no column
          run,size/1,                      | t.csv:2: size is empty
          size,a_decay_time/1,/1,2         | t.csv:3: a_decay_remaining has no column
          size,a_decay_remaining/1,/1,0.5  | t.csv:3: a_decay_remaining is 0.5, but without a column a_decay_time
          run,size/64,1/0,1//64,1          | t.csv:5: run 64 is in an earlier row
          run,size/-1,1                    | t.csv:2: run is '-1'
          run,size/1.5,1                   | t.csv:2: run is '1.5'
          run,size/,1                      | t.csv:2: run is ''
          run,size/9223372036854775808,1   | t.csv:2: run is '9223372036854775808'
          size/1f                          | t.csv:2: size is '1f'
          size/10²                         | t.csv:2: size is '10²'
          size/(0.5)                       | t.csv:2: size is '(0.5)'. Write a negative number
          size/0.5-                        | t.csv:2: size is '0.5-'. Write a negative number
          run,size,a_lock_time/-,m,s/0,1,2 | t.csv:2: this row holds words and no number
          size/inf                         | t.csv:2: size is 'inf'
          size/1e999                       | t.csv:2: size is Infinity
          size/"1,500"                     | t.csv:2: size is '1,500', where the comma
          size;pull/1,5;1.500              | t.csv:2: pull is '1.500', but an earlier number is '1,5'
          size/1//2                        | t.csv:3: in a table of one column
          size,pull/1                      | t.csv:2: the row's cell count is 1 and the header's 2
          size,pull/1,,2                   | t.csv:2: the row's cell count is 3 and the header's 2
          size,reason/1,"a/b"/1,"c/1,d     | t.csv:4: a quote is not closed
          size,a_lock_time/1,-1e999        | t.csv:2: a_lock_time is -Infinity
          size,a_decay_time,a_decay_remaining/1,2,50 | t.csv:2: a_decay_remaining is 50.0
          """)
  void refusesWithPositionAndCause(String table, String message) {
    assertThatThrownBy(() -> read(LOOP, table.replace('/', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Total runs: 2", "Mean", "Average", "Sum", "Number of cases = 2"})
  void refusesASummaryRow(String id) {
    assertThatThrownBy(() -> read(LOOP, "id,size\nA,1\n" + id + ",1\n"))
        .hasMessageContaining("t.csv:3: '" + id + "' looks like a row of totals");
  }

  @Test
  void warnsOfMissingAndRepeatedIds() throws IOException {
    assertThat(warningsOf("id,size,note\n,1,\nA,1,\nA,2,\n,,Prepared by us\n"))
        .satisfiesExactly(
            missing -> assertThat(missing).contains("2 rows (lines 2, 5) without an id"),
            repeated -> assertThat(repeated).contains("repeated in 1 row (line 4)"));
    assertThat(warningsOf("id,size,note\nTotal loss,1,a\nMean wind,1,a\n")).isEmpty();
    assertThat(warningsOf("id,size\n,1\n,2\n")).isEmpty();
  }

  private static List<String> warningsOf(String text) throws IOException {
    try (CsvScenarios scenarios =
        new CsvScenarios(
            NOTHING_REQUIRED, new ByteArrayInputStream(text.getBytes(UTF_8)), "t.csv")) {
      scenarios.forEachRemaining(scenario -> {});
      return scenarios.warnings();
    }
  }

  @Test
  void refusesAMissingFile() {
    assertThatThrownBy(() -> ScenarioFiles.readAll(LOOP, Path.of("absent.csv")))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("absent.csv: there is no such file");
  }

  @Test
  void readsNoFurtherThanItMust() throws IOException {
    byte[] bytes = ("size\n" + "0.5\n".repeat(250_000)).getBytes(UTF_8);
    InputStream stream = new ByteArrayInputStream(bytes);
    try (CsvScenarios scenarios = new CsvScenarios(LOOP, stream, "t.csv")) {
      assertThat(scenarios.next().values()[0]).isEqualTo(0.5);
      assertThat(stream.available()).isGreaterThan(900_000);
    }
  }

  @Property(seed = "1", tries = 2000)
  void anyTextGivesScenariosOrALocatedError(@ForAll("tables") String text) throws IOException {
    try {
      assertThat(read(LOOP, text))
          .isNotEmpty()
          .allSatisfy(scenario -> assertThat(scenario.values()[0]).isFinite());
    } catch (BadInputException e) {
      assertThat(e).hasMessageMatching("(?s)t\\.csv(:\\d+)?: .*");
    }
  }

  @Provide
  Arbitrary<String> tables() {
    Arbitrary<String> body =
        Arbitraries.of("1", "0", "1,", ",", ";", ".", "\n", "\r", "\"", " ", "e", "-", "#", "size")
            .list()
            .ofMaxSize(10)
            .map(pieces -> String.join("", pieces));
    return Arbitraries.of("", "size\n", "run,size\n", ",size,\n", "size;a_lock_time\n")
        .flatMap(header -> body.map(header::concat));
  }
}
