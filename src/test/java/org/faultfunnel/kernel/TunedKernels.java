package org.faultfunnel.kernel;

import org.faultfunnel.lanes.Backend;
import org.faultfunnel.model.Loop;

/** Kernels at other tolerances than the product's, for the benchmark. */
public final class TunedKernels {
  private TunedKernels() {}

  public static Kernel of(Loop loop, boolean vectors, double looseness) {
    return new Kernel(
        loop, Settings.ofWidth(vectors ? Backend.preferredWidth() : 1).withLooseness(looseness));
  }
}
