package org.faultfunnel.reference.loop;

import org.jspecify.annotations.Nullable;

/** The law of one run. */
interface ReferenceLaw {
  /**
   * What it computes at one instant.
   *
   * @param commands without the trim
   * @param change the derivatives of its states; on a computer, their values at the next tick
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Response(double[] gains, double[] commands, double[] change) {}

  /** Of its own states. */
  double[] initialState();

  Response at(double t, double[] measured, double[] own);

  /** Why it can no longer compute commands; null as long as it can. */
  default @Nullable String failure() {
    return null;
  }

  /** u = −k_(r−1) K e_(r−1). */
  record OfFunnels(ErrorCascade cascade, ReferenceWeight weight) implements ReferenceLaw {
    @Override
    public double[] initialState() {
      return new double[0];
    }

    @Override
    public Response at(double t, double[] measured, double[] own) {
      return from(t, cascade.at(t, measured));
    }

    Response from(double t, ErrorCascade.Levels levels) {
      return new Response(
          levels.gains(), MatrixPlant.times(weight.at(t), levels.feedback()), new double[0]);
    }

    @Override
    public @Nullable String failure() {
      return weight.hasCeased() ? "the normal-form weight ceased to exist" : null;
    }
  }
}
