package org.faultfunnel.solver.system;

import java.util.List;
import org.faultfunnel.expression.Node;

/**
 * The sampled part of a system. At each tick j·period before the end, it computes its outputs from
 * the time, the state and the holds. They arrive {@code delay} later, and hold until the next ones
 * do. Holds engage before a tick of the same instant, and outputs arrive after it.
 *
 * @param delay in seconds. It depends on the parameters alone, and a guard must keep it finite.
 * @param watched values whose largest size over the ticks is wanted
 */
public record Clock(
    double period,
    Node delay,
    List<Noise> noise,
    List<DiscreteState> states,
    List<Output> outputs,
    List<Node> watched) {
  /** A run's random numbers. */
  public interface Streams {
    /** Number {@code index} of a stream that a {@link Noise} names, strictly between 0 and 1. */
    default double uniform(int stream, long index) {
      throw new IllegalStateException("This run has no random streams");
    }
  }

  /** At tick j, the variable is the standard normal number {@code first} + j of a run's stream. */
  public record Noise(Node variable, int stream, long first) {
    public Noise {
      if (first % 2 != 0) {
        throw new IllegalArgumentException(
            "Normal numbers come in pairs, so the first must be even");
      }
    }
  }

  /**
   * Only the clock's own values read the variable. Each tick replaces it by {@code next}, with no
   * delay.
   */
  public record DiscreteState(Node variable, Node initial, Node next) {}

  /** The variable is 0 until the first value arrives. */
  public record Output(Node variable, Node value) {}
}
