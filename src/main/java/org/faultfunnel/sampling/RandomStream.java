package org.faultfunnel.sampling;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import org.apache.commons.codec.digest.DigestUtils;

/** One uniform number for each run or tick, under a seed and a name. {@link Sampler} defines it. */
public record RandomStream(long offset, long mask) implements Serializable {
  public static RandomStream of(long seed, String name) {
    MessageDigest digest = DigestUtils.getSha256Digest();
    digest.update(ByteBuffer.allocate(Long.BYTES).putLong(seed).array());
    ByteBuffer key = ByteBuffer.wrap(digest.digest(name.getBytes(StandardCharsets.UTF_8)));
    return new RandomStream(key.getLong(), key.getLong());
  }

  /** Strictly between 0 and 1, and such that 1 − u is exact. */
  public double uniform(long run) {
    long bits = mix(mix(offset + run * 0x9e3779b97f4a7c15L) ^ mask);
    return ((double) (bits >>> 12) + 0.5) * 0x1p-52;
  }

  /**
   * A standard normal number, by Box and Muller's transform of the pair that has this index in it.
   */
  public double normal(long index) {
    long pair = index & ~1L;
    double angle = 2 * Math.PI * uniform(pair + 1);
    return Math.sqrt(-2 * StrictMath.log(uniform(pair)))
        * (index == pair ? StrictMath.cos(angle) : StrictMath.sin(angle));
  }

  private static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
