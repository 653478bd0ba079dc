package org.faultfunnel.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.PlantEntry;
import org.faultfunnel.text.Figures;
import org.faultfunnel.theory.linear.Rank;
import org.faultfunnel.theory.linear.RelativeDegree;
import org.faultfunnel.theory.linear.TrackedProduct;

/**
 * Round-off in dense coordinates. No entry is small there, but the terms of C A^k B cancel only as
 * far as the digits of the matrices go. A product is noise if it is tiny beside its terms, and if a
 * later product is far less so; in coordinates that are merely ill-conditioned, later ones cancel
 * more.
 */
public final class Cancellation {
  /** What matrices in single precision leave. */
  private static final double ROUND_OFF = 1e-6;

  /** What matrices that were printed to five digits leave. */
  private static final double SUSPECT = 1e-4;

  private static final double CONTRAST = 1e3;
  private static final int LOOK_AHEAD = 3;

  private final Plant plant;
  private final SimpleMatrix a;
  private final SimpleMatrix b;
  private final SimpleMatrix c;

  public Cancellation(Plant plant, ToDoubleFunction<String> nominal) {
    this.plant = plant;
    a = new SimpleMatrix(plant.a().evaluate(nominal));
    b = new SimpleMatrix(plant.b().evaluate(nominal));
    c = new SimpleMatrix(plant.c().evaluate(nominal));
  }

  /** In words, the first output whose degree may rest on noise; empty if there is none. */
  public Optional<String> suspicion() {
    int[] degrees = RelativeDegree.ofEachOutput(a.toArray2(), b.toArray2(), c.toArray2());
    for (int output = 0; output < degrees.length; output++) {
      int power = degrees[output] - 1;
      double[] shares = shares(output, power + 1 + LOOK_AHEAD);
      if (shares[power] > 0
          && shares[power] <= SUSPECT
          && Arrays.stream(shares).max().orElseThrow() > CONTRAST * shares[power]) {
        return Optional.of(
            "for the output %s, C A^%s B is only %s of its terms"
                .formatted(plant.outputs().get(output), power, Figures.precise(shares[power])));
      }
    }
    return Optional.empty();
  }

  /**
   * The plant with the least relative change of B that gives its outputs these degrees exactly;
   * empty unless only round-off is in the way, in columns of B that are numbers.
   */
  public Optional<Plant> exactFor(int[] degrees) {
    int highest = Arrays.stream(degrees).max().orElseThrow();
    if (highest < 2
        || !IntStream.range(0, degrees.length)
            .allMatch(j -> degrees[j] < 2 || isRoundOffBelow(degrees[j], j))) {
      return Optional.empty();
    }
    // The rows of C A^k that no input may reach.
    List<double[]> rows = new ArrayList<>();
    SimpleMatrix map = c;
    for (int power = 0; power < highest - 1; power++, map = map.mult(a)) {
      for (int output = 0; output < degrees.length; output++) {
        if (power < degrees[output] - 1) {
          rows.add(map.toArray2()[output]);
        }
      }
    }
    SimpleMatrix observed = new SimpleMatrix(rows.toArray(double[][]::new));
    Map<PlantEntry, Expression> moved = new LinkedHashMap<>();
    for (int column = 0; column < b.getNumCols(); column++) {
      // Each entry is multiplied by 1 − ε_i, with the least ε for which 𝓒 diag(b) (1 − ε) = 0.
      SimpleMatrix terms = observed.mult(b.getColumn(column).diag());
      terms = Rank.rowScaling(terms).mult(terms);
      SimpleMatrix excess =
          terms.pseudoInverse().mult(terms).mult(SimpleMatrix.ones(b.getNumRows(), 1));
      for (int row = 0; row < b.getNumRows(); row++) {
        Expression written = plant.b().entry(row, column);
        double exact = b.get(row, column) * (1 - excess.get(row));
        if (exact != b.get(row, column)) {
          if (!written.names().isEmpty() || Math.abs(excess.get(row)) > SUSPECT) {
            return Optional.empty();
          }
          moved.put(
              new PlantEntry(PlantEntry.Matrix.B, row, column, written), Expression.of(exact));
        }
      }
    }
    return Optional.of(plant.corrected(moved));
  }

  private boolean isRoundOffBelow(int degree, int output) {
    double[] shares = shares(output, degree);
    double noise = Arrays.stream(shares, 0, degree - 1).max().orElseThrow();
    return noise <= ROUND_OFF && shares[degree - 1] > CONTRAST * noise;
  }

  /** For each k, the most that an entry in this output's row of C A^k B is of its terms. */
  private double[] shares(int output, int count) {
    double[] shares = new double[count];
    TrackedProduct observed = TrackedProduct.of(c.getRow(output).getDDRM());
    for (int power = 0; power < count; power++, observed = observed.times(a.getDDRM())) {
      TrackedProduct markov = observed.times(b.getDDRM());
      SimpleMatrix terms = SimpleMatrix.wrap(markov.size()).plus(Double.MIN_NORMAL);
      shares[power] = SimpleMatrix.wrap(markov.cleaned()).elementDiv(terms).elementMaxAbs();
    }
    return shares;
  }
}
