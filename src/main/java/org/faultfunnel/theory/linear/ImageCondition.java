package org.faultfunnel.theory.linear;

import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;

/**
 * Whether B L K = 𝓑 (𝓒𝓑)⁺ [0; I] has a solution K, and the least one.
 *
 * @param inputRank q = rk B L
 * @param miss the share of the right side that lies outside im B L, in scaled states
 */
record ImageCondition(int inputRank, double miss, SimpleMatrix weight) {

  /** From 𝓑, Γ L and the right side. */
  static ImageCondition of(SimpleMatrix reachable, SimpleMatrix gain, SimpleMatrix target) {
    SimpleMatrix driven = reachable.cols(0, gain.getNumCols());
    int rank = Rank.of(driven);
    if (rank <= gain.getNumRows() || reachable.getNumCols() == gain.getNumCols()) {
      // For q = p or r = 1 the condition always holds, and the formula comes down to (Γ L)⁺.
      return new ImageCondition(rank, 0, Rank.rightInverse(gain));
    }
    SimpleMatrix scaling = Rank.rowScaling(reachable);
    SimpleMatrix scaled = scaling.mult(driven);
    SimpleSVD<SimpleMatrix> directions = scaled.mult(Rank.rowScaling(scaled.transpose())).svd(true);
    SimpleMatrix basis = directions.getU().cols(0, rank);
    SimpleMatrix wanted = scaling.mult(target);
    SimpleMatrix inside = basis.transpose().mult(wanted);
    SimpleMatrix outside = wanted.minus(basis.mult(inside));
    double miss = 0;
    for (int j = 0; j < wanted.getNumCols(); j++) {
      miss = Math.max(miss, outside.getColumn(j).normF() / wanted.getColumn(j).normF());
    }
    return new ImageCondition(
        rank, miss, Rank.rightInverse(basis.transpose().mult(scaled)).mult(inside));
  }

  boolean holds() {
    return miss <= Thresholds.LARGEST_MISS;
  }
}
