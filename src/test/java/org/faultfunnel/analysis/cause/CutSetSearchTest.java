package org.faultfunnel.analysis.cause;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultfunnel.analysis.RunsInMemory;
import org.faultfunnel.analysis.cause.CutSets.CutSet;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.statistics.Estimator;
import org.junit.jupiter.api.Test;

/**
 * The plant ẋ = push + δ_a + δ_b + δ_c stays in its funnel while any actuator works. With all three
 * lost it drifts out within 0.11 s of the last loss, so the expected sets and probabilities follow
 * from the loss times alone.
 */
class CutSetSearchTest {
  private static RunsInMemory campaign(int runs, String push, String faults) {
    return RunsInMemory.simulate(
        JobReader.parse(
            """
            format: 1
            name: Three ways to push back
            model: {states: [x], inputs: [a, b, c], outputs: [y], A: [[0]], B: [[1, 1, 1]], C: [[1]]}
            duration: 2
            parameters: {push: %s}
            reference: {y: 0}
            disturbance: {x: push}
            controller: {funnels: [{radius: 0.1}]}
            sampling: {runs: %s}
            faults:
              - {actuator: [a, b, c], type: bias, probability: 0.5, time: 0.5, offset: 0.1}
            """
                    .formatted(push, runs)
                + faults.indent(2)));
  }

  private static RunsInMemory withLosses(int runs, String lastTime) {
    return campaign(
        runs,
        "1",
        """
        - {actuator: [a, b], type: loss, probability: 0.5, time: 0.5}
        - {actuator: c, type: loss, probability: 0.4, time: %s}
        """
            .formatted(lastTime));
  }

  @Test
  void leavesOutTheBystanders() throws IOException {
    // A loss of c at 1 s is fatal, and one at 5 s comes after the end.
    RunsInMemory runs = withLosses(300, "{choice: [1, 5, 5, 5]}");
    CutSets found = runs.conclusions().cutSets();
    assertThat(found.sets()).hasSize(1);
    CutSet set = found.sets().get(0);
    assertThat(set.faults()).containsExactly("a_loss", "b_loss", "c_loss");
    assertThat(0.25).isBetween(set.conditional().lower(), set.conditional().upper());
    assertThat(set.conditional().upper() - set.conditional().lower()).isLessThan(0.05);
    assertThat(0.025).isBetween(set.probability().lower(), set.probability().upper());
    assertThat(runs.read(List.of(set.exampleRun())).get(0).margins()[0]).isNegative();
    assertThat(found.failed()).isPositive();
    assertThat(found.boundHit()).isFalse();
  }

  @Test
  void oneSimulationSettlesASetWithNothingDrawn() {
    assertThat(withLosses(100, "1").conclusions().cutSets().sets())
        .extracting(CutSet::conditional)
        .containsExactly(new Estimate(1, 1, 1));
  }

  @Test
  void noViolationGivesNoSet() {
    assertThat(withLosses(50, "5").conclusions().cutSets())
        .isEqualTo(new CutSets(List.of(), 0, false));
  }

  @Test
  void aTableGetsSetsWithoutProbabilities() {
    RunsInMemory drawn = withLosses(100, "1");
    CutSets found =
        new RunsInMemory(drawn.job(), drawn.results(), new Estimator.None())
            .conclusions()
            .cutSets();
    assertThat(found.sets()).extracting(CutSet::probability).containsExactly(Estimate.NONE);
  }

  @Test
  void aRareViolationWithoutFaultsDoesNotHideAFatalSet() {
    // The gain limit lets the three actuators resist 3000 at the funnel's edge.
    RunsInMemory runs =
        campaign(
            400,
            "{choice: [%s10000]}".formatted("1, ".repeat(49)),
            "- {actuator: [a, b, c], type: loss, probability: 0.5, time: 0.5}");
    assertThat(runs.conclusions().cutSets().sets())
        .extracting(CutSet::faults)
        .containsExactly(List.of("a_loss", "b_loss", "c_loss"), List.of());
  }

  @Test
  void namesTheCertainFaultsThatAFailureNeeds() {
    CutSets found =
        campaign(200, "1", "- {actuator: [a, b, c], type: loss, time: 0.5}")
            .conclusions()
            .cutSets();

    assertThat(found.failed()).isEqualTo(200);
    assertThat(found.sets())
        .extracting(CutSet::faults)
        .containsExactly(List.of("a_loss", "b_loss", "c_loss"));
  }

  /**
   * Fifteen harmless faults, each in every second run, make nearly every run a combination of its
   * own.
   */
  @Test
  void saysWhenItLeftCombinationsUnexamined() {
    String harmless =
        "- {actuator: [a, b, c], type: bias, name: slight%s, probability: 0.5, time: 0.5, offset: 0}\n";
    String faults =
        IntStream.range(0, 4).mapToObj(harmless::formatted).collect(Collectors.joining());

    CutSets found =
        campaign(1700, "1", faults + "- {actuator: [a, b, c], type: loss, time: 0.5}")
            .conclusions()
            .cutSets();

    assertThat(found.failed()).isEqualTo(1700);
    assertThat(found.boundHit()).isTrue();
  }
}
