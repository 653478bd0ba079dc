package org.faultfunnel.stability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.NormOps_ZDRM;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;

/**
 * The eigenvalues λ(ω) of the loop that some commands see, while the others stay closed. With a
 * factor g on those commands, and a further delay δ, a mode is neutral exactly where g·λ·e^(−iωδ) =
 * 1.
 */
final class FrequencyResponse {
  /** A smaller |λ| would take a gain beyond any of interest. */
  static final double LEAST = 1e-6;

  private static final double LOWEST_FREQUENCY = 1e-5;
  private static final int POINTS_A_DECADE = 16;

  /**
   * Between neighbouring frequencies: the most radians of delay, and the largest relative change of
   * the loop.
   */
  private static final double FINEST = 0.25;

  private static final int MOST_REFINEMENTS = 10;
  private static final int HALVINGS = 24;

  /** The eigenvalues at one frequency, in rad/s. */
  record Point(double frequency, List<Complex> values) {}

  private final OpenLoop loop;
  private final double[] grid;

  /** read·(s − dynamics)⁻¹ by frequency, which all paths share. */
  private final Map<Double, ZMatrixRMaj> resolvents = new HashMap<>();

  FrequencyResponse(OpenLoop loop) {
    this.loop = loop;
    double top = loop.isSampled() ? Math.PI / loop.period : 1e5 * (1 + loop.dynamics.normF());
    DoubleStream decades =
        DoubleStream.iterate(
            LOWEST_FREQUENCY,
            each -> each < top,
            each -> each * Math.pow(10, 1.0 / POINTS_A_DECADE));
    double spacing = loop.isSampled() ? FINEST / (loop.delay + 2 * loop.period) : top;
    DoubleStream even = DoubleStream.iterate(spacing, each -> each < top, each -> each + spacing);
    // A resonance may be narrower than any grid.
    DoubleStream resonances =
        Modes.of(loop.dynamics).stream()
            .map(mode -> loop.isSampled() ? mode.log().divide(loop.period) : mode)
            .flatMapToDouble(
                pole ->
                    DoubleStream.of(-4, -1, 0, 1, 4)
                        .map(
                            widths ->
                                pole.getImaginary()
                                    + widths * Math.abs(pole.getReal() - OpenLoop.NEUTRAL)))
            .filter(each -> each > LOWEST_FREQUENCY && each < top);
    grid =
        Stream.of(decades, even, resonances, DoubleStream.of(top))
            .flatMapToDouble(part -> part)
            .sorted()
            .distinct()
            .toArray();
  }

  /** The frequencies at which λ is real by symmetry: 0, and half the tick rate. */
  List<Point> ends(OpenLoop.Path fixed, OpenLoop.Path varied) {
    DoubleFunction<Point> response = response(fixed, varied);
    return loop.isSampled()
        ? List.of(response.apply(0), response.apply(grid[grid.length - 1]))
        : List.of(response.apply(0));
  }

  /**
   * Each point where {@code side} of an eigenvalue changes its sign, with that eigenvalue alone.
   */
  List<Point> crossings(OpenLoop.Path fixed, OpenLoop.Path varied, ToDoubleFunction<Complex> side) {
    DoubleFunction<Point> response = response(fixed, varied);
    ToLongFunction<Point> above =
        point -> point.values().stream().filter(value -> side.applyAsDouble(value) > 0).count();
    List<Point> found = new ArrayList<>();
    Point low = response.apply(grid[0]);
    for (int i = 1; i < grid.length; i++) {
      Point high = response.apply(grid[i]);
      search(low, high, 0, response, above, found);
      low = high;
    }
    return found.stream()
        .map(
            point ->
                new Point(
                    point.frequency(),
                    point.values().stream()
                        .filter(value -> Math.abs(side.applyAsDouble(value)) < 1e-3)
                        .toList()))
        .toList();
  }

  private static void search(
      Point low,
      Point high,
      int depth,
      DoubleFunction<Point> response,
      ToLongFunction<Point> above,
      List<Point> found) {
    boolean crosses = above.applyAsLong(low) != above.applyAsLong(high);
    if (crosses && depth == HALVINGS) {
      found.add(low);
    } else if (crosses || (depth < MOST_REFINEMENTS && areFarApart(low, high))) {
      Point middle = response.apply((low.frequency() + high.frequency()) / 2);
      search(low, middle, depth + 1, response, above, found);
      search(middle, high, depth + 1, response, above, found);
    }
  }

  /** Whether some eigenvalue of one point has none near it in the other. */
  private static boolean areFarApart(Point low, Point high) {
    return low.values().stream()
        .filter(value -> value.norm() > 10 * LEAST)
        .anyMatch(
            value ->
                high.values().stream()
                    .noneMatch(other -> other.subtract(value).norm() < 2 * FINEST * value.norm()));
  }

  private DoubleFunction<Point> response(OpenLoop.Path fixed, OpenLoop.Path varied) {
    OpenLoop.Drive ofFixed = loop.drive(fixed);
    OpenLoop.Drive ofVaried = loop.drive(varied);
    return frequency -> {
      ZMatrixRMaj seen = transfer(ofVaried, frequency);
      if (!fixed.inputs().isEmpty()) {
        ZMatrixRMaj difference = CommonOps_ZDRM.identity(seen.numRows);
        CommonOps_ZDRM.subtract(difference, transfer(ofFixed, frequency), difference);
        CommonOps_ZDRM.solve(difference, seen.copy(), seen);
      }
      double least = Math.max(LEAST, 1e-11 * NormOps_ZDRM.normF(seen));
      return new Point(
          frequency,
          Modes.of(seen, varied.inputs().cardinality()).stream()
              .filter(value -> value.norm() > least)
              .toList());
    };
  }

  /** From w to the w that it causes. */
  private ZMatrixRMaj transfer(OpenLoop.Drive drive, double frequency) {
    Complex s = new Complex(OpenLoop.NEUTRAL, frequency);
    Complex recent = s.multiply(-drive.ticks() * loop.period).exp();
    Complex older = s.multiply(-(drive.ticks() + 1) * loop.period).exp();
    ZMatrixRMaj input =
        Modes.complex(
            drive.recent().scale(recent.getReal()).plus(older.getReal(), drive.older()),
            drive.recent().scale(recent.getImaginary()).plus(older.getImaginary(), drive.older()));
    ZMatrixRMaj product = new ZMatrixRMaj(input.numCols, input.numCols);
    CommonOps_ZDRM.mult(resolvents.computeIfAbsent(frequency, this::resolvent), input, product);
    return product;
  }

  private ZMatrixRMaj resolvent(double frequency) {
    Complex s = new Complex(OpenLoop.NEUTRAL, frequency);
    Complex shift = loop.isSampled() ? s.multiply(loop.period).exp() : s;
    SimpleMatrix identity = SimpleMatrix.identity(loop.dynamics.getNumRows());
    ZMatrixRMaj right = Modes.complex(loop.read.transpose(), loop.read.transpose().scale(0));
    ZMatrixRMaj solution = right.createLike();
    CommonOps_ZDRM.solve(
        Modes.complex(
            identity.scale(shift.getReal()).minus(loop.dynamics.transpose()),
            identity.scale(shift.getImaginary())),
        right,
        solution);
    return CommonOps_ZDRM.transpose(solution, null);
  }
}
