package org.faultfunnel.analysis;

/**
 * What a run says of a condition. It is undecided if it stopped early, and could have gone either
 * way.
 */
public enum Judgement {
  HOLDS,
  UNDECIDED,
  FAILS
}
