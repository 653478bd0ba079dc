package org.faultfunnel.theory.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRPDecomposition_F64;
import org.ejml.simple.SimpleMatrix;

/**
 * Chooses the pr states that y, ẏ, … replace in the normal form. The others give their units to η.
 *
 * <p>Balancing 𝓒 takes the units out, but also blows a linearisation's noise up to full size. So
 * the choice is tested on the projector onto the outputs' motion: its principal minors of order pr
 * have no unit and add up to 1, and a tiny one means coordinates that rounding ruins.
 */
final class InternalStates {
  /** Of the best minor that is found. */
  private static final double SOUND = 0.01;

  private InternalStates() {}

  /** It puts the replaced states first, and is the same at all times. */
  static SimpleMatrix permutation(Chains chains) {
    int count = chains.observed().getNumRows();
    int states = chains.observed().getNumCols();
    int[] plain = byPivots(chains.observed());
    SimpleMatrix projector = chains.healthyProjector();
    int[] best = byParticipation(projector, count);
    int[] replaced = minor(projector, plain) < SOUND * minor(projector, best) ? best : plain;
    IntStream others =
        IntStream.range(0, states).filter(i -> Arrays.stream(replaced).noneMatch(j -> j == i));
    return rows(IntStream.concat(Arrays.stream(replaced), others).toArray(), states);
  }

  private static int[] byPivots(SimpleMatrix observed) {
    QRPDecomposition_F64<DMatrixRMaj> qr =
        DecompositionFactory_DDRM.qrp(observed.getNumRows(), observed.getNumCols());
    qr.decompose(Rank.balanced(observed).getDDRM());
    return Arrays.copyOf(qr.getColPivots(), observed.getNumRows());
  }

  /** Eliminating a state leaves a projector of one rank less, so no pivot is below 1 / n. */
  private static int[] byParticipation(SimpleMatrix projector, int count) {
    int[] chosen = new int[count];
    SimpleMatrix rest = projector;
    for (int k = 0; k < count; k++) {
      int pivot = 0;
      for (int i = 1; i < rest.getNumRows(); i++) {
        pivot = Math.abs(rest.get(i, i)) > Math.abs(rest.get(pivot, pivot)) ? i : pivot;
      }
      chosen[k] = pivot;
      rest = rest.plus(-1 / rest.get(pivot, pivot), rest.getColumn(pivot).mult(rest.getRow(pivot)));
    }
    return chosen;
  }

  private static double minor(SimpleMatrix projector, int[] states) {
    SimpleMatrix pick = rows(states, projector.getNumRows());
    return Math.abs(pick.mult(projector).mult(pick.transpose()).determinant());
  }

  /** These rows of the identity. */
  private static SimpleMatrix rows(int[] indices, int size) {
    SimpleMatrix pick = new SimpleMatrix(indices.length, size);
    IntStream.range(0, indices.length).forEach(row -> pick.set(row, indices[row], 1));
    return pick;
  }
}
