package org.faultfunnel.analysis;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.simulation.Kernel;

/** What counts against a run: a violation, or a condition that does not hold. */
public interface Failure extends Serializable {
  /** The outcome {@code violated}. */
  Failure VIOLATION = Violation.INSTANCE;

  /** A run is undecided if it stopped early, and could still have gone either way. */
  enum Judgement {
    HOLDS,
    UNDECIDED,
    FAILS
  }

  /** The stored columns that it reads. */
  Set<String> columns();

  /** One for each row. */
  List<Judgement> judge(Rows rows);

  /** Simulates the scenarios, and judges each. */
  List<Judgement> simulate(Kernel kernel, List<Scenario> scenarios);
}
