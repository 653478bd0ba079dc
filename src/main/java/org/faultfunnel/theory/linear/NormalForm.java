package org.faultfunnel.theory.linear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;

/**
 * The paper's time-varying normal form at one instant, in the coordinates z = U x = (y, ẏ, …, η).
 *
 * <p>The basis V of ker 𝓒 has the identity in n − pr of its rows, so each η_i is in the unit of
 * one state. Where n = pr, the blocks that belong to η are empty.
 */
public final class NormalForm {
  /** An eigenvalue of Q, in 1/s. */
  public record Eigenvalue(double real, double imaginary) {}

  private final int states;

  private final int chain;
  private final SimpleMatrix c;
  private final Chains chains;
  private final SimpleMatrix transformation;
  private final SimpleMatrix inverse;
  private final SimpleMatrix rate;
  private final SimpleMatrix aHat;
  private final SimpleMatrix bHat;
  private final ImageCondition image;

  private NormalForm(SimpleMatrix a, SimpleMatrix c, int degree, Chains chains) {
    this.c = c;
    this.chains = chains;
    states = a.getNumRows();
    int outputs = c.getNumRows();
    chain = outputs * degree;
    SimpleMatrix observed = chains.observed();
    SimpleMatrix reachable = chains.reachable(0);
    SimpleMatrix product = chains.product(0);
    int inputs = reachable.getNumCols() / degree;
    SimpleMatrix gain = product.extractMatrix(chain - outputs, chain, 0, inputs);
    int rank = Rank.of(gain);
    if (rank < outputs) {
      throw new NoRelativeDegreeException(
          "Gamma L has rank %s, not %s, so the actuators that are left cannot steer every output"
              .formatted(rank, outputs));
    }
    SimpleMatrix right = Rank.rightInverse(product);
    SimpleMatrix lift = reachable.mult(right);
    SimpleMatrix liftRate =
        chains.reachable(1).mult(right).plus(reachable.mult(rate(product, right)));

    // I − 𝓑 (𝓒𝓑)⁺ 𝓒 maps into im V, where V⁺ only picks the rows in which V is the identity.
    SimpleMatrix pick = InternalStates.permutation(chains);
    SimpleMatrix top = SimpleMatrix.identity(states).rows(0, chain);
    SimpleMatrix internal = SimpleMatrix.identity(states).minus(top.transpose().mult(top));
    SimpleMatrix free = internal.mult(pick);
    transformation =
        top.transpose().mult(observed).plus(free).minus(free.mult(lift).mult(observed));
    rate = free.mult(liftRate).mult(observed).negative();
    SimpleMatrix bound = top.mult(pick).transpose();
    SimpleMatrix solved = bound.mult(Rank.rightInverse(observed.mult(bound))).mult(observed);
    inverse = lift.mult(top).plus(free.transpose()).minus(solved.mult(free.transpose()));

    aHat = transformation.mult(a).plus(rate).mult(inverse);
    SimpleMatrix driven = reachable.cols(0, inputs);
    bHat = transformation.mult(driven);
    bHat.insertIntoThis(0, 0, product.cols(0, inputs));
    image = ImageCondition.of(reachable, gain, lift.cols(chain - outputs, chain));
  }

  /**
   * The normal form of a plant with the strict relative degree r.
   *
   * @param reliability L and its time derivatives up to the order r
   * @throws NoRelativeDegreeException if Γ L does not have full row rank
   */
  public static NormalForm of(
      double[][] a, double[][] b, double[][] c, int degree, double[][][] reliability) {
    Chains chains =
        new Chains(new DMatrixRMaj(a), new DMatrixRMaj(b), new DMatrixRMaj(c), degree, reliability);
    return new NormalForm(new SimpleMatrix(a), new SimpleMatrix(c), degree, chains);
  }

  /** With L = I. */
  public static NormalForm healthy(double[][] a, double[][] b, double[][] c, int degree) {
    int inputs = b[0].length;
    double[][][] reliability = new double[degree + 1][inputs][inputs];
    reliability[0] = SimpleMatrix.identity(inputs).toArray2();
    return of(a, b, c, degree, reliability);
  }

  public double[][] u() {
    return transformation.toArray2();
  }

  public double[][] uInverse() {
    return inverse.toArray2();
  }

  /** dU/dt. */
  public double[][] uRate() {
    return rate.toArray2();
  }

  public double[][] aHat() {
    return aHat.toArray2();
  }

  public double[][] bHat() {
    return bHat.toArray2();
  }

  public double[][] cHat() {
    return c.mult(inverse).toArray2();
  }

  /**
   * W = 𝓑 (𝓒𝓑)⁺ [0; I]: the directions of the state that change y^(r−1) and nothing else of z.
   */
  public DMatrixRMaj steering() {
    return inverse.cols(chain - c.getNumRows(), chain).getDDRM();
  }

  /** The matrix Q of the zero dynamics. */
  public double[][] q() {
    return Arrays.stream(aHat(), chain, states)
        .map(row -> Arrays.copyOfRange(row, chain, states))
        .toArray(double[][]::new);
  }

  /** The paper's number q = rk B L. */
  public int inputRank() {
    return image.inputRank();
  }

  /** det(𝓒𝓑 (𝓒𝓑)ᵀ). */
  public double determinant() {
    SimpleMatrix product = chains.product(0);
    return product.mult(product.transpose()).determinant();
  }

  /** Whether the image condition holds, so that some K gives Γ L K = I and N K = 0. */
  public boolean weightExists() {
    return image.holds();
  }

  /** The share of 𝓑 (𝓒𝓑)⁺ [0; I] that lies outside im B L. */
  public double imageMiss() {
    return image.miss();
  }

  /** K = (B L)⁺ 𝓑 (𝓒𝓑)⁺ [0; I]; it has no meaning unless {@link #weightExists}. */
  public double[][] weight() {
    return image.weight().toArray2();
  }

  /** The eigenvalues of Q, the slowest to decay first. */
  public List<Eigenvalue> zeroDynamics() {
    if (chain == states) {
      return List.of();
    }
    return new SimpleMatrix(q())
        .eig().getEigenvalues().stream()
            .map(value -> new Eigenvalue(value.real, value.imaginary))
            .sorted(
                Comparator.comparingDouble(Eigenvalue::real)
                    .thenComparingDouble(Eigenvalue::imaginary)
                    .reversed())
            .toList();
  }

  /** d(M⁺)/dt = −M⁺ Ṁ M⁺ + (I − M⁺ M) Ṁᵀ M⁺ᵀ M⁺, for M = 𝓒𝓑 of full row rank. */
  private SimpleMatrix rate(SimpleMatrix product, SimpleMatrix right) {
    SimpleMatrix change = right.mult(chains.product(1));
    return SimpleMatrix.identity(right.getNumRows())
        .minus(right.mult(product))
        .mult(change.transpose())
        .minus(change)
        .mult(right);
  }
}
