package org.faultfunnel.analysis.evidence;

/** How a scenario came to be simulated. */
public enum Source {
  /** It is a run of the campaign. */
  STORED,
  /** It was drawn later, at random but for its set of faults. */
  FRESH,
  /** It was chosen because it might fail, so it says nothing of probabilities. */
  SOUGHT
}
