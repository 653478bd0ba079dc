package org.faultfunnel.reference.loop;

import org.faultfunnel.sampling.RandomStream;

/** The standard normal numbers of one state's noise or one turbulence entry, in their order. */
final class NormalStream {
  private final RandomStream uniforms;
  private long index;
  private double second;

  NormalStream(LoopInstance instance, String name) {
    uniforms = RandomStream.of(instance.noiseSeed(), name);
  }

  double next() {
    if (index++ % 2 == 1) {
      return second;
    }
    double radius = Math.sqrt(-2 * Math.log(uniforms.uniform(index - 1)));
    double angle = 2 * Math.PI * uniforms.uniform(index);
    second = radius * Math.sin(angle);
    return radius * Math.cos(angle);
  }
}
