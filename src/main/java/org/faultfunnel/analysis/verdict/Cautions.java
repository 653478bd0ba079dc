package org.faultfunnel.analysis.verdict;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.analysis.evidence.RequirementTally;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.result.NameClash;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.text.Figures;

/** What a reader may misread in a requirement's figures. */
final class Cautions {
  private Cautions() {}

  /** Of names that the reader may take for a signal of the plant. */
  static List<String> ofNames(Requirement requirement, Plant plant) {
    Set<String> cautions = new LinkedHashSet<>();
    for (Expression side : List.of(requirement.left(), requirement.right())) {
      Optional<NameClash> clash = NameClash.find(side, plant); // Only a stored job can have one.
      if (clash.isPresent()) {
        NameClash found = clash.get();
        cautions.add(
            "CAUTION: this verdict judged %s, and NOT the %s %s. %s"
                .formatted(found.columnMeaning(), found.kind(), found.signal(), found.remedies()));
      } else if (side.names().contains(ResultColumns.ALPHA)) {
        cautions.add(
            "CAUTION: alpha is the theorem's α here, and NOT an angle of attack. For a state at the end of the run, write final_<state>. For the theorem's α, write theorem.alpha, and this caution goes.");
      }
    }
    return List.copyOf(cautions);
  }

  /** Of runs whose values are not what they seem. */
  static List<String> ofRuns(RequirementTally tally, Loop loop) {
    List<String> cautions = new ArrayList<>();
    if (tally.undecided() > 0) {
      cautions.add(Figures.runs(tally.undecided()) + " stopped early, and may or may not fail.");
    }
    if (tally.undefined() > 0) {
      cautions.add(
          "In %s a side is no number, as where a fault is absent; that counts as failing."
              .formatted(Figures.runs(tally.undefined())));
    }
    List<String> scaled =
        columnsThatScaleWithTheGainLimit(loop)
            .filter(tally.requirement().holds().names()::contains)
            .toList();
    if (tally.outsideFunnels() > 0 && !scaled.isEmpty()) {
      cautions.add(
          "In the %s that left a funnel, the gain limit and not the design sets %s."
              .formatted(Figures.runs(tally.outsideFunnels()), String.join(", ", scaled)));
    }
    return cautions;
  }

  /** A delivered input follows its command, unless stops hold it on both sides. */
  private static Stream<String> columnsThatScaleWithTheGainLimit(Loop loop) {
    if (!loop.controller().law().hasGains()) {
      return Stream.empty();
    }
    int funnels = loop.controller().relativeDegree();
    List<String> inputs = loop.plant().inputs();
    List<String> columns = new ArrayList<>();
    IntStream.range(1, funnels).mapToObj(ResultColumns::margin).forEach(columns::add);
    IntStream.range(0, funnels).mapToObj(ResultColumns::gain).forEach(columns::add);
    inputs.stream().map(ResultColumns::commandPeak).forEach(columns::add);
    for (int i = 0; i < inputs.size(); i++) {
      if (Double.isInfinite(loop.stops().get(i).high() - loop.stops().get(i).low())) {
        columns.add(ResultColumns.inputPeak(inputs.get(i)));
      }
    }
    return columns.stream();
  }
}
