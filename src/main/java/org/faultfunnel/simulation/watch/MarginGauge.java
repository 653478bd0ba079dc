package org.faultfunnel.simulation.watch;

import static org.faultfunnel.result.AccuracyContract.IDEAL;

import java.util.List;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.system.AcceptedValues;
import org.faultfunnel.solver.system.Signal;

/**
 * Reads the ratio ρ and the gain k of one funnel from a signal φ ‖vector‖, which rises with both.
 */
public sealed interface MarginGauge {
  Node phi();

  List<Node> vector();

  /** Its boundary lies at ρ = 1. Each call makes a new signal. */
  Signal watch();

  default Node value() {
    return phi().times(phi().graph().dot(vector(), vector()).sqrt());
  }

  /**
   * The error that the signal may have at this value, so that margin and gain meet the contract.
   */
  Node tolerance(AcceptedValues accepted, Node value);

  /** The share of that tolerance which one step may use. */
  double shareOfStep();

  double gain(double signal);

  /** What the vector is divided by to give the error e. */
  double amplification(double signal);

  default double ratio(double signal) {
    return signal / amplification(signal);
  }

  /** The vector is the error, and the signal is ρ itself. */
  record OfError(Node phi, List<Node> vector, double gainLimit) implements MarginGauge {
    @Override
    public Signal watch() {
      return Signal.bounded(value(), this::tolerance, Double.POSITIVE_INFINITY, 1);
    }

    /** dk / k = 2 k ρ dρ. */
    @Override
    public Node tolerance(AcceptedValues accepted, Node value) {
      Node held =
          value
              .squared()
              .oneMinus()
              .max(1 / gainLimit)
              .times(IDEAL.peakShare / 2)
              .min(IDEAL.margin);
      Node violated = value.max(1).times(IDEAL.margin * Tolerances.RELAXATION_AFTER_VIOLATION);
      return accepted.crossed().choose(violated, held).times(accepted.toleranceFactor());
    }

    @Override
    public double shareOfStep() {
      return Tolerances.STEP_OF_RATIO;
    }

    @Override
    public double gain(double signal) {
      return Math.min(gainLimit, 1 / Math.max(0, 1 - signal * signal));
    }

    @Override
    public double amplification(double signal) {
      return 1;
    }
  }

  /**
   * The vector is the demand −k e, and the signal is the effort s = k ρ. Next to the pole, it
   * resolves both far better than e does.
   */
  record OfDemand(Node phi, List<Node> vector, double gainLimit) implements MarginGauge {
    @Override
    public Signal watch() {
      // The gain ½ + √(¼ + s²) meets its limit at this effort, just short of the funnel.
      double saturation = Math.sqrt(gainLimit * (gainLimit - 1));
      return Signal.bounded(value(), this::tolerance, saturation, gainLimit);
    }

    /** Below the gain limit dρ = ds / (k (2k − 1)) and dk ≈ ds; at the limit dρ = ds / k. */
    @Override
    public Node tolerance(AcceptedValues accepted, Node value) {
      Node twiceGainLessOne = value.squared().times(4).plus(1).sqrt();
      Node gain = twiceGainLessOne.plus(1).times(0.5);
      // At a low gain the loop is slow to forget an error, so the margin is held four times
      // tighter.
      Node belowLimit = twiceGainLessOne.times(IDEAL.margin / 4).min(IDEAL.peakShare);
      Node held =
          gain.times(
              value.ifBelow(gainLimit - 1, belowLimit, value.graph().constant(IDEAL.margin)));
      return accepted
          .crossed()
          .choose(gain.times(IDEAL.peakShare), held)
          .times(accepted.toleranceFactor());
    }

    @Override
    public double shareOfStep() {
      return Tolerances.STEP_OF_EFFORT;
    }

    @Override
    public double gain(double signal) {
      return Math.min(gainLimit, 0.5 + Math.sqrt(0.25 + signal * signal));
    }

    @Override
    public double amplification(double signal) {
      return gain(signal);
    }
  }
}
