package org.faultfunnel.analysis;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.simulation.Kernel;

/** The tracking error leaves its funnel. */
enum Violation implements Failure {
  INSTANCE;

  @Override
  public Set<String> columns() {
    return Set.of(ResultColumns.OUTCOME);
  }

  @Override
  public List<Judgement> judge(Rows rows) {
    boolean[] violated = rows.are(Outcome.VIOLATED);
    boolean[] unresolved = rows.are(Outcome.UNRESOLVED);
    return IntStream.range(0, rows.size())
        .mapToObj(row -> judgement(violated[row], unresolved[row]))
        .toList();
  }

  @Override
  public List<Judgement> simulate(Kernel kernel, List<Scenario> scenarios) {
    return kernel.outcomes(scenarios).stream()
        .map(outcome -> judgement(outcome == Outcome.VIOLATED, outcome == Outcome.UNRESOLVED))
        .toList();
  }

  private static Judgement judgement(boolean violated, boolean unresolved) {
    return violated ? Judgement.FAILS : unresolved ? Judgement.UNDECIDED : Judgement.HOLDS;
  }
}
