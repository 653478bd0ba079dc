package org.faultfunnel.analysis.evidence;

import org.faultfunnel.analysis.Judgement;
import org.faultfunnel.model.scenario.Scenario;

/** What one scenario showed. Criteria and metrics go by their places in the {@link Criteria}. */
interface Observation {
  Source source();

  long run();

  Judgement judgement(int criterion);

  double metric(int metric);

  /** It may cost more than the rest. */
  Scenario scenario();
}
