package org.faultfunnel.reference;

/** Ends a run early. Its message is the run's reason. */
final class GaveUp extends RuntimeException {
  private static final long serialVersionUID = 1;

  GaveUp(String reason) {
    super(reason, null, false, false);
  }

  static GaveUp because(String cause) {
    return new GaveUp("the reference simulator gave up: " + cause);
  }
}
