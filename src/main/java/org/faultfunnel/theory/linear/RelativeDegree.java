package org.faultfunnel.theory.linear;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.faultfunnel.equations.LocalModel;
import org.faultfunnel.model.Loop;

/**
 * The strict relative degree r of ẋ = A x + B u, y = C x: C A^k B = 0 for k ≤ r − 2, and Γ = C
 * A^(r−1) B has full row rank. No decision depends on the units of states, inputs or outputs.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record RelativeDegree(int degree, double[][] gamma) {
  /**
   * Finds r and Γ.
   *
   * @throws NoRelativeDegreeException if there is no such r
   */
  public static RelativeDegree of(double[][] a, double[][] b, double[][] c) {
    int[] degrees = ofReachedOutputs(a, b, c);
    if (Arrays.stream(degrees).distinct().count() > 1) {
      throw new NoRelativeDegreeException(
          ("the outputs have unequal relative degrees, %s in the order of C's rows; choose outputs"
                  + " that the inputs reach after the same number of derivatives")
              .formatted(Arrays.toString(degrees)));
    }
    return new RelativeDegree(degrees[0], gamma(a, b, c, degrees));
  }

  /** The degree of each output, and Γ with each row taken at that degree. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record OfOutputs(int[] degrees, double[][] gamma) {}

  /**
   * Of the nominal plant, whose outputs may differ in degree.
   *
   * @throws NoRelativeDegreeException if some output has none, or Γ lacks full row rank
   */
  public static OfOutputs ofOutputs(Loop loop) {
    if (!loop.plant().isLinear()) {
      return ofFormulas(loop);
    }
    double[][] a = loop.plant().a().evaluate(loop::nominal);
    double[][] b = loop.plant().b().evaluate(loop::nominal);
    double[][] c = loop.plant().c().evaluate(loop::nominal);
    int[] degrees = ofReachedOutputs(a, b, c);
    return new OfOutputs(degrees, gamma(a, b, c, degrees));
  }

  /** Γ is taken at the nominal trim. */
  private static OfOutputs ofFormulas(Loop loop) {
    LocalModel model = new LocalModel(loop);
    List<String> outputs = loop.plant().outputs();
    int[] degrees = new int[outputs.size()];
    Arrays.setAll(
        degrees,
        j ->
            model
                .degree(j)
                .orElseThrow(
                    () ->
                        new NoRelativeDegreeException(
                            "no input reaches the output '%s'; check its formula and the dynamics, or remove it"
                                .formatted(outputs.get(j)))));
    double[][] gamma = new double[degrees.length][];
    Arrays.setAll(gamma, j -> model.gain(j, degrees[j]));
    DMatrixRMaj matrix = new DMatrixRMaj(gamma);
    if (MatrixFeatures_DDRM.hasUncountable(matrix) || Rank.of(matrix) < degrees.length) {
      throw new NoRelativeDegreeException(
          "where the nominal run starts, Gamma lacks full row rank, so the inputs cannot steer the outputs independently there; remove a dependent output, add an input, or start elsewhere");
    }
    return new OfOutputs(degrees, gamma);
  }

  /** As {@link #ofEachOutput}, but it refuses too few inputs, and an output that none reaches. */
  private static int[] ofReachedOutputs(double[][] a, double[][] b, double[][] c) {
    int inputs = b[0].length;
    int outputs = c.length;
    if (inputs < outputs) {
      throw new NoRelativeDegreeException(
          ("the model has fewer inputs (%s) than outputs (%s), so the outputs cannot be steered"
                  + " independently; add inputs to B or remove outputs from C")
              .formatted(inputs, outputs));
    }
    int[] degrees = ofEachOutput(a, b, c);
    for (int output = 0; output < outputs; output++) {
      if (degrees[output] > a.length) {
        throw new NoRelativeDegreeException(
            ("no input reaches output %s (row %s of C A^k B is zero for every k); check A, B and that"
                    + " row of C, or remove the output")
                .formatted(output + 1, output + 1));
      }
    }
    return degrees;
  }

  private static double[][] gamma(double[][] a, double[][] b, double[][] c, int[] degrees) {
    Map<Integer, double[][]> byDegree = new HashMap<>();
    IntFunction<double[][]> product =
        degree ->
            outputMaps(a, c)
                .skip(degree - 1)
                .findFirst()
                .orElseThrow()
                .times(new DMatrixRMaj(b))
                .cleaned()
                .get2DData();
    double[][] gamma = new double[c.length][];
    Arrays.setAll(gamma, row -> byDegree.computeIfAbsent(degrees[row], product::apply)[row]);
    int rank = Rank.of(new DMatrixRMaj(gamma));
    if (rank < c.length) {
      throw new NoRelativeDegreeException(
          ("Gamma = C A^%s B has rank %s, not the full row rank %s, so the inputs cannot steer the"
                  + " outputs independently; remove a dependent output from C, or add an input to B"
                  + " that acts in another direction")
              .formatted(
                  byDegree.size() == 1 ? Integer.toString(degrees[0] - 1) : "(r−1)",
                  rank,
                  c.length));
    }
    return gamma;
  }

  /**
   * Whether a disturbance along this direction of the state space reaches the output sooner than
   * the inputs do, against the paper's (P2): C A^k direction ≠ 0 for some k ≤ r − 2, with the r of
   * each output.
   */
  public static boolean entersTooEarly(
      double[][] a, double[][] c, int[] degrees, double[] direction) {
    for (int degree : Arrays.stream(degrees).distinct().toArray()) {
      double[][] rows =
          IntStream.range(0, c.length)
              .filter(j -> degrees[j] == degree)
              .mapToObj(j -> c[j])
              .toArray(double[][]::new);
      if (outputMaps(a, rows)
          .limit(degree - 1)
          .anyMatch(map -> !map.times(new DMatrixRMaj(direction)).isZero())) {
        return true;
      }
    }
    return false;
  }

  /** For each output, the least k + 1 with C A^k B ≠ 0 in its row; n + 1 if no input reaches it. */
  public static int[] ofEachOutput(double[][] a, double[][] b, double[][] c) {
    DMatrixRMaj inputs = new DMatrixRMaj(b);
    // By Cayley and Hamilton, a row that is zero in the first n products is zero in all.
    return Arrays.stream(c)
        .map(row -> outputMaps(a, new double[][] {row}).limit(a.length))
        .mapToInt(maps -> 1 + (int) maps.takeWhile(map -> map.times(inputs).isZero()).count())
        .toArray();
  }

  /** C, C A, C A² and so on. */
  private static Stream<TrackedProduct> outputMaps(double[][] a, double[][] c) {
    DMatrixRMaj dynamics = new DMatrixRMaj(a);
    return Stream.iterate(TrackedProduct.of(new DMatrixRMaj(c)), map -> map.times(dynamics));
  }
}
