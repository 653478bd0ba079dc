package org.faultfunnel.result;

/** How a run ended. */
public enum Outcome {
  HELD("held"),
  INNER_VIOLATED("inner-violated"),
  VIOLATED("violated"),
  UNRESOLVED("unresolved");

  private final String key;

  Outcome(String key) {
    this.key = key;
  }

  /** The name in results. */
  public String key() {
    return key;
  }
}
