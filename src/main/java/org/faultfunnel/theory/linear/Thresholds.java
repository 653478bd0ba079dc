package org.faultfunnel.theory.linear;

/** Where the theorem's exact statements meet rounding error. Each is relative, and has no unit. */
public final class Thresholds {
  /** A share of a command, or of a direction's first authority, below which it counts as gone. */
  public static final double GONE = 1e-6;

  /** A sum that is this small beside its terms is 0. */
  public static final double CANCELLED = 1e-11;

  /** A direction that is this small, once the units are taken out, adds nothing to a rank. */
  static final double DEPENDENT = 1e-10;

  /** The share of 𝓑 (𝓒𝓑)⁺ [0; I] that may lie outside im B L. */
  static final double LARGEST_MISS = 1e-6;

  /** The share of the terms of B L K that may drive the zero dynamics. */
  public static final double LARGEST_LEAK = 1e-8;

  /** A rate of decay that is this small beside the terms of Q is a zero on the imaginary axis. */
  public static final double STABILITY_MARGIN = 1e-9;

  private Thresholds() {}
}
