package org.faultfunnel.codegen;

import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.expression.Operation;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * Elementary functions as polynomials in exactly rounded operations. The JDK's vector functions
 * round differently at each width, and these do not.
 */
public final class Transcendentals {
  /** Beyond ±6, erfc is taken as 0 or 2; it differs from them by 2e-17. */
  public static final double ERFC_SETTLED = 6;

  /** Adding and subtracting it rounds to an integer, which the sum holds in its lowest bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final int EXPONENT_BIAS = 1023;

  // Each constant in two parts; the first has so few bits that its multiples are exact.
  private static final double[] LN_2 = {0x1.62e42feep-1, 0x1.a39ef35793c76p-33};
  private static final double[] PI = {0x1.921fb544p1, 0x1.0b4611a626331p-33};

  /**
   * The Chebyshev interpolant of erfc(3 + x)^(1/16) on [−3, 3], highest power first. The root takes
   * out the Gaussian decay, so erfc has a relative error below 1e-10, in its tail too.
   */
  private static final double[] ERFC_ROOT = {
    -9.523826376189654e-18,
    3.241006843987611e-18,
    7.030551123320497e-16,
    -2.1708258993144962e-15,
    -8.974615273075938e-15,
    3.950334683600669e-14,
    7.252007027490573e-15,
    1.6077603565283227e-13,
    -2.9624262575782085e-12,
    1.833763491273132e-11,
    -8.740252865407688e-11,
    -1.5826935029955778e-10,
    4.95499674459677e-09,
    3.7191058299043856e-09,
    -3.5791820115334203e-07,
    2.0007407818519292e-07,
    2.6870409570159548e-05,
    -0.00011843237954674044,
    -0.0008099172892355491,
    0.006610629699545234,
    0.00909530922340154,
    -0.20160072778433746,
    0.5116969671872764
  };

  /** The Chebyshev interpolant of atan(r)/r in r², for |r| up to tan(π/8), highest power first. */
  private static final double[] ARCTANGENT = {
    0.021133752033748364,
    -0.04347919839046537,
    0.0568830340363325,
    -0.066402251735395,
    0.07689952488233016,
    -0.09090773003240828,
    0.11111106177375227,
    -0.14285714180900647,
    0.19999999998854168,
    -0.33333333333328435,
    1.0
  };

  private Transcendentals() {}

  /** The code of a function, over a frame as {@link Statement.Call} lays it out. */
  static Statement.Block of(Operation function) {
    return block(
        (a, b) ->
            switch (function) {
              case EXP -> exp(a);
              case LOG -> log(a);
              case SIN -> shiftedSine(a, 0);
              case COS -> shiftedSine(a, 0.5);
              case ERFC -> erfc(a);
              case POWER -> power(a, b);
              case ATAN2 -> angle(a, b);
              default -> throw new IllegalArgumentException(function + " needs no polynomial");
            });
  }

  private static Statement.Block block(BinaryOperator<Node> function) {
    List<Node> arguments = new Graph().variables(2);
    Map<Node, Cell> cells =
        Map.of(arguments.get(0), new Cell(1, true), arguments.get(1), new Cell(2, true));
    Node result = function.apply(arguments.get(0), arguments.get(1));
    return Scheduler.single(Map.of(new Cell(0, true), result), cells::get);
  }

  private static Node exp(Node x) {
    Node bounded = x.min(709).max(-708);
    Node biased = bounded.times(1 / (LN_2[0] + LN_2[1])).plus(ROUNDER + EXPONENT_BIAS);
    Node rest = reduce(bounded, biased.plus(-ROUNDER - EXPONENT_BIAS), LN_2);
    Node value =
        series(rest, 13, k -> 1 / factorial(k)).times(biased.apply(Operation.FROM_EXPONENT));
    Node unbounded =
        x.graph().constant(709).ifBelow(x, x.graph().constant(Double.POSITIVE_INFINITY), value);
    return x.ifBelow(-708, x.graph().constant(0), unbounded);
  }

  private static Node log(Node x) {
    Graph graph = x.graph();
    Node biased = x.times(Math.sqrt(2)).apply(Operation.TO_EXPONENT);
    Node mantissa = x.over(biased.apply(Operation.FROM_EXPONENT));
    Node f = mantissa.plus(-1).over(mantissa.plus(1));
    Node value =
        f.times(series(f.squared(), 11, k -> 2.0 / (2 * k + 1)))
            .plus(biased.plus(-0x1p52 - EXPONENT_BIAS).times(LN_2[0] + LN_2[1]));
    Node outside = x.ifBelow(0, graph.constant(Double.NaN), x.plus(Double.NEGATIVE_INFINITY));
    return graph.constant(0).ifBelow(x, x.ifBelow(Double.POSITIVE_INFINITY, value, x), outside);
  }

  /** sin(x + shift·π). */
  private static Node shiftedSine(Node x, double shift) {
    Node halfTurns = round(x.times(1 / Math.PI).plus(shift));
    Node rest = reduce(x, halfTurns.plus(-shift), PI);
    Node sine =
        rest.times(series(rest.squared(), 10, k -> (k % 2 == 0 ? 1 : -1) / factorial(2 * k + 1)));
    return sine.times(alternatingSign(halfTurns));
  }

  /** erfc written out, for a routine that does nothing else. */
  public static Node erfc(Node z) {
    Node unsettled =
        polynomial(z.abs().plus(-3), ERFC_ROOT).squared().squared().squared().squared();
    Node tail = z.graph().constant(ERFC_SETTLED).ifBelow(z.abs(), z.graph().constant(0), unsettled);
    return z.ifBelow(0, tail.subtractedFrom(2), tail);
  }

  private static Node power(Node base, Node exponent) {
    Graph graph = base.graph();
    Node size =
        graph
            .constant(0)
            .ifBelow(exponent.abs(), exp(exponent.times(log(base.abs()))), exponent.plus(1));
    Node sign =
        graph
            .constant(0)
            .ifBelow(
                exponent.minus(round(exponent)).abs(),
                graph.constant(Double.NaN),
                alternatingSign(exponent));
    return base.ifBelow(0, sign.times(size), size);
  }

  /**
   * The point is mirrored into the first eighth of a turn, and turned back by π/4 if that brings it
   * nearer to 0.
   */
  private static Node angle(Node y, Node x) {
    Node small = x.abs().ifBelow(y.abs(), x.abs(), y.abs());
    Node large =
        x.abs().ifBelow(y.abs(), y.abs(), x.abs()).max(Double.MIN_NORMAL).min(Double.MAX_VALUE);
    Node isTurned = large.times(Math.sqrt(2) - 1).isBelow(small);
    Node ratio = small.minus(isTurned.times(large)).over(large.plus(isTurned.times(small)));
    Node eighth =
        ratio.times(polynomial(ratio.squared(), ARCTANGENT)).plus(isTurned.times(Math.PI / 4));
    Node quarter = x.abs().ifBelow(y.abs(), eighth.subtractedFrom(Math.PI / 2), eighth);
    Node half = x.ifBelow(0, quarter.subtractedFrom(Math.PI), quarter);
    return y.ifBelow(0, half.negated(), half);
  }

  /** (−1)^integer. */
  private static Node alternatingSign(Node integer) {
    return integer.minus(round(integer.times(0.5)).times(2)).abs().times(2).oneMinus();
  }

  private static Node round(Node x) {
    return x.plus(ROUNDER).plus(-ROUNDER);
  }

  private static Node reduce(Node x, Node multiple, double[] period) {
    return x.minus(multiple.times(period[0])).minus(multiple.times(period[1]));
  }

  private static Node series(Node x, int terms, IntToDoubleFunction coefficient) {
    return polynomial(
        x,
        IntStream.range(0, terms)
            .mapToDouble(k -> coefficient.applyAsDouble(terms - 1 - k))
            .toArray());
  }

  /** Horner's rule in x², on even and odd powers side by side, which halves the latency. */
  private static Node polynomial(Node x, double[] highestFirst) {
    Node[] sums = {x.graph().constant(0), x.graph().constant(0)};
    for (int i = 0; i < highestFirst.length; i++) {
      int parity = (highestFirst.length - 1 - i) % 2;
      sums[parity] = sums[parity].times(x.squared()).plus(highestFirst[i]);
    }
    return sums[0].plus(sums[1].times(x));
  }

  private static double factorial(int k) {
    return (double) CombinatoricsUtils.factorial(k);
  }
}
