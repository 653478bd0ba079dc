package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.job.table.ScenarioFiles;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.simulation.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchCommandTest {
  /** Stuck at p from the start, x(1) = (1 + k (2 − k)) p. That is at most 0.6, at k = 1. */
  private static final String CART =
      """
      format: 1
      parameters: {k: {uniform: [0, 1.7]}}
      model:
        {name: cart, states: [x], inputs: [motor], outputs: [y],
         A: [[0]], B: [["1 + k*(2 - k)"]], C: [[1]]}
      duration: 1
      reference: {y: 0}
      controller: {funnels: [{radius: 1}]}
      faults:
        - {actuator: motor, type: stuck, probability: 0.001, time: -5,
           position: {uniform: [-0.1, 0.3]}}
      """;

  private static final String MOTORS =
      """
      format: 1
      model:
        {name: cart, states: [x], inputs: [a, b, c, d, f, g, h, i, j, k], outputs: [y],
         A: [[0]], B: [[1, 1, 1, 1, 1, 1, 1, 1, 1, 1]], C: [[1]]}
      duration: 1
      reference: {y: 0}
      controller: {funnels: [{radius: 1}]}
      faults:
        - {actuator: [a, b, c, d, f, g, h, i], type: loss, probability: 0.1,
           time: {uniform: [0.25, 1]}}
        - {actuator: j, type: loss, probability: 1, time: {normal: [0, 1]}}
        - {actuator: k, type: loss, probability: 0, time: 0}
      """;

  @TempDir Path folder;

  @Test
  void itFindsTheClosedFormAndWritesATableThatReproducesIt() throws IOException {
    Invocation first = search(CART, "--minimize", "margin_0", "--simulations", 400).expecting(0);

    assertThat(first.out()).contains("motor sticks at 0.3", "2 of 2", "proves nothing");
    assertThat(Kernel.scalar(loop()).history(scenario()).result().margins()[0])
        .isCloseTo(0.4, within(1e-4));
    assertThat(value("k")).isCloseTo(1, within(0.02));
    assertThat(out().resolve("plots.html")).content().contains("proves nothing");
    String table = Files.readString(out().resolve("scenario.csv"));
    assertThat(search(CART, "--minimize", "margin_0", "--simulations", 400)).isEqualTo(first);
    assertThat(out().resolve("scenario.csv")).hasContent(table);
  }

  @Test
  void withoutFaultsTheCartStandsStill() throws IOException {
    assertThat(search(CART, "--minimize", "margin_0", "--max-faults", 0, "--simulations", 9).out())
        .contains("found is 1\n", "No fault occurs", "Simulations: 9,");
  }

  @Test
  void combinationsTooManyToListAreGrownAndCertainFaultsAreNotCounted() throws IOException {
    String times = "min(c_loss_time, 5) + min(i_loss_time, 5) + min(k_loss_time, 5)";

    assertThat(search(MOTORS, "--minimize", times, "--simulations", 270).expecting(0).out())
        .contains("found is 5.5\n", "20 of 37", "j is lost")
        .doesNotContain("k is lost");
  }

  @Test
  void aCommonCauseIsOneFaultWithOneTime() throws IOException {
    String job =
        MOTORS
            + """
            common-causes:
              - {name: supply, probability: 0.01, time: {uniform: [0, 1]},
                 faults: [{actuator: a, type: lock, name: one}, {actuator: b, type: lock, name: two}]}
            """;
    String apart = "min(one_time, 5) + 2*abs(min(two_time, 5) - 1)";

    // With a time each, it would be 0.
    assertThat(search(job, "--minimize", apart, "--max-faults", 1, "--simulations", 150).out())
        .contains("found is 1\n", "10 of 10");
    assertThat(value("one_time")).isEqualTo(1).isEqualTo(value("two_time"));
  }

  @Test
  void anUnresolvedRunIsCountedAndCannotWin() throws IOException {
    String job = CART.replace("1 + k*(2 - k)", "sqrt(k - 0.5)");

    assertThat(search(job, "--minimize", "k", "--simulations", 100).expecting(0).out())
        .containsPattern("worse: [1-9]\\d* unresolved");
    assertThat(value("k")).isGreaterThanOrEqualTo(0.5);
  }

  /** Φ(4.753424) = 1 − 1e-6. */
  @Test
  void anUnboundedRangeIsCutWhereItSays() throws IOException {
    assertThat(search(MOTORS, "--maximize", "j_loss_time", "--simulations", 20).out())
        .contains("1e-06 lies beyond");
    assertThat(value("j_loss_time")).isCloseTo(4.753424, within(1e-6));
  }

  @Test
  void aJobWithNothingRandomTakesOneRunACombination() throws IOException {
    String fixed = SmallJob.TEXT.replace("{uniform: [0, 1]}", "0.5");

    assertThat(search(fixed, "--minimize", "margin_0", "--simulations", 100).expecting(0).out())
        .contains("Simulations: 2,", "Outcome violated");
  }

  @Test
  void runsWithoutAValueAreCountedAndKept() throws IOException {
    assertThat(search(CART, "--maximize", "sqrt(k - 2)", "--simulations", 12).expecting(3).out())
        .contains("no run gave a value", "0 unresolved, and 12 whose objective is no number");
    assertThat(ScenarioFiles.readAll(loop(), out().resolve("set-aside.csv"))).hasSize(12);
    assertThat(out().resolve("scenario.csv")).doesNotExist();
  }

  @Test
  void badInputIsRefusedBeforeAnythingIsWritten() throws IOException {
    assertThat(search(CART).expecting(2).err()).contains("one of --minimize and --maximize");
    search(CART, "--minimize", "k", "--maximize", "k").expecting(2);
    assertThat(search(CART, "--minimize", "margin0").expecting(2).err()).contains("margin_0");
    search(CART, "--minimize", "k", "--max-faults", -1).expecting(2);
    search(CART, "--minimize", "k", "--simulations", 0).expecting(2);
    assertThat(out()).doesNotExist();
    Files.createFile(out());
    assertThat(search(CART, "--minimize", "k").expecting(2).err()).contains("--out");
  }

  private Invocation search(String job, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("job.yaml"), job);
    return Invocation.withoutSpark(
        Stream.concat(Stream.of("search", file, "--out", out()), Stream.of(options)).toArray());
  }

  private Path out() {
    return folder.resolve("out");
  }

  private Loop loop() {
    return JobReader.read(folder.resolve("job.yaml")).loop();
  }

  private Scenario scenario() {
    List<Scenario> rows = ScenarioFiles.readAll(loop(), out().resolve("scenario.csv"));
    assertThat(rows).hasSize(1);
    return rows.get(0);
  }

  private double value(String column) {
    return scenario().values()[new ScenarioLayout(loop()).index(column)];
  }
}
