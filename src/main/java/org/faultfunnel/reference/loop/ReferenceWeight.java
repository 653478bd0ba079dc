package org.faultfunnel.reference.loop;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.model.Law;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Trim;
import org.faultfunnel.model.Weight;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.jspecify.annotations.Nullable;

/**
 * The weight K of one run, from the nominal plant and, for {@code normal-form}, the run's L(t). It
 * takes neither code nor thresholds from the kernel's K, so that the audit can see a wrong one.
 */
final class ReferenceWeight {
  /** A share of a command below this counts as 0. */
  private static final double LEAST_SHARE = 1e-6;

  /** An entry of Γ this small beside its terms is 0. */
  private static final double CANCELLATION = 1e-11;

  private static final double LEAST_SINGULAR_VALUE = 1e-10;

  /** How far B L K may miss its target, relatively. */
  private static final double LARGEST_RESIDUAL = 1e-6;

  private final List<Actuator> actuators;
  private final Mixing mixing;
  private final int degree;
  private final double scale;
  private final DSFactory factory;
  private final SimpleMatrix a;
  private final SimpleMatrix b;
  private final SimpleMatrix outputMaps;
  private final SimpleMatrix gamma;

  /** With its scale; null for the normal form. */
  private final double @Nullable [][] fixed;

  private boolean hasCeased;

  ReferenceWeight(Loop loop, Law.OfFunnels law, List<Actuator> actuators, Mixing mixing) {
    this.actuators = actuators;
    this.mixing = mixing;
    degree = loop.controller().relativeDegree();
    scale = law.weightScale();
    factory = new DSFactory(1, degree - 1);
    LoopInstance nominal =
        LoopInstance.of(loop, loop.parameters().stream().mapToDouble(Parameter::nominal).toArray())
            .withTrim(loop.trim().unknowns().stream().mapToDouble(Trim.Unknown::nominal).toArray());
    PlantModel plant = PlantModel.of(nominal);
    a = plant.a();
    b = plant.b();
    SimpleMatrix[] maps = plant.outputMaps(degree);
    outputMaps = Arrays.stream(maps).reduce(SimpleMatrix::concatRows).orElseThrow();
    int[] degrees = loop.controller().degrees();
    gamma =
        IntStream.range(0, degrees.length)
            .mapToObj(output -> highFrequencyGain(maps, degrees[output]).getRow(output))
            .reduce(SimpleMatrix::concatRows)
            .orElseThrow();
    Weight weight = law.weight();
    SimpleMatrix unscaled =
        weight instanceof Weight.Matrix written
            ? nominal.matrix(written.entries())
            : switch ((Weight.Rule) weight) {
              case GAMMA_TRANSPOSE -> gamma.transpose();
              case PSEUDOINVERSE -> rightInverse(gamma);
              case NORMAL_FORM -> null;
            };
    fixed = unscaled == null ? null : unscaled.scale(scale).toArray2();
  }

  /** NaN where K does not exist, which ends the run. */
  double[][] at(double t) {
    if (fixed != null) {
      return fixed;
    }
    SimpleMatrix weight = normalForm(reliability(t));
    if (weight == null) {
      hasCeased = true;
      weight = SimpleMatrix.filled(gamma.getNumCols(), gamma.getNumRows(), Double.NaN);
    }
    return weight.scale(scale).toArray2();
  }

  boolean hasCeased() {
    return hasCeased;
  }

  /** The least K with B L K = 𝓑 (𝓒𝓑)⁺ [0; I]; null if there is none. */
  private @Nullable SimpleMatrix normalForm(SimpleMatrix[] reliability) {
    int outputs = gamma.getNumRows();
    SimpleMatrix gain = gamma.mult(reliability[0]);
    if (gain.hasUncountable() || rank(gain) < outputs) {
      return null;
    }
    SimpleMatrix driven = b.mult(reliability[0]);
    if (degree == 1 || rank(driven) == outputs) {
      return rightInverse(gain);
    }
    SimpleMatrix reachable = reachable(reliability);
    SimpleMatrix units = rowUnits(reachable);
    SimpleMatrix target =
        units
            .mult(reachable)
            .mult(rightInverse(outputMaps.mult(reachable)))
            .cols((degree - 1) * outputs, degree * outputs);
    SimpleMatrix system = units.mult(driven);
    SimpleMatrix range = withUnitColumns(system).svd(true).getU().cols(0, rank(driven)).transpose();
    SimpleMatrix weight = rightInverse(range.mult(system)).mult(range).mult(target);
    return system.mult(weight).minus(target).normF() <= LARGEST_RESIDUAL * target.normF()
        ? weight
        : null;
  }

  /** 𝓑 = [B L, (d/dt − A)(B L), …]. Each block keeps the derivatives that later ones need. */
  private SimpleMatrix reachable(SimpleMatrix[] reliability) {
    SimpleMatrix[] block = Arrays.stream(reliability).map(b::mult).toArray(SimpleMatrix[]::new);
    SimpleMatrix blocks = block[0];
    for (int j = 1; j < degree; j++) {
      for (int k = 0; k < degree - j; k++) {
        block[k] = block[k + 1].minus(a.mult(block[k]));
      }
      blocks = blocks.concatColumns(block[0]);
    }
    return blocks;
  }

  /** L and its derivatives up to the order r − 1. */
  private SimpleMatrix[] reliability(double t) {
    DerivativeStructure time = factory.variable(0, t);
    int size = actuators.size();
    SimpleMatrix[] derivatives = new SimpleMatrix[degree];
    Arrays.setAll(derivatives, order -> new SimpleMatrix(size, size));
    for (int j = 0; j < size; j++) {
      DerivativeStructure share = actuators.get(j).faults.share(time);
      if (Math.abs(share.getValue()) < LEAST_SHARE) {
        continue;
      }
      for (int i = 0; i < size; i++) {
        double[] entry = mixing.entry(i, j, time).multiply(share).getAllDerivatives();
        for (int k = 0; k < degree; k++) {
          derivatives[k].set(i, j, entry[k]);
        }
      }
    }
    return derivatives;
  }

  /** Γ = C A^(r−1) B, from the C A^j. */
  private SimpleMatrix highFrequencyGain(SimpleMatrix[] maps, int r) {
    SimpleMatrix terms = absolute(maps[0]);
    for (int j = 1; j <= r; j++) {
      terms = terms.mult(absolute(j < r ? a : b));
    }
    SimpleMatrix noise = terms.scale(CANCELLATION);
    return maps[r - 1]
        .mult(b)
        .elementOp((int i, int j, double entry) -> Math.abs(entry) <= noise.get(i, j) ? 0 : entry);
  }

  /** The pseudoinverse of a matrix of full row rank, whatever the units of its rows. */
  private static SimpleMatrix rightInverse(SimpleMatrix matrix) {
    SimpleMatrix units = rowUnits(matrix);
    return units.mult(matrix).pseudoInverse().mult(units);
  }

  private static int rank(SimpleMatrix matrix) {
    SimpleMatrix scaled = withUnitColumns(rowUnits(matrix).mult(matrix));
    return (int)
        Arrays.stream(scaled.svd(true).getSingularValues())
            .filter(value -> value > LEAST_SINGULAR_VALUE)
            .count();
  }

  private static SimpleMatrix withUnitColumns(SimpleMatrix matrix) {
    return matrix.mult(rowUnits(matrix.transpose()));
  }

  /** The diagonal matrix that gives each row the length 1, unless it is zero. */
  private static SimpleMatrix rowUnits(SimpleMatrix matrix) {
    return SimpleMatrix.diag(
        IntStream.range(0, matrix.getNumRows())
            .mapToDouble(row -> matrix.getRow(row).normF())
            .map(length -> length == 0 ? 1 : 1 / length)
            .toArray());
  }

  private static SimpleMatrix absolute(SimpleMatrix matrix) {
    return matrix.elementOp((int i, int j, double entry) -> Math.abs(entry));
  }
}
