package org.faultfunnel.theory;

import java.util.Arrays;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Weight;
import org.jspecify.annotations.Nullable;

/**
 * What the theorem asks about, for the nominal model at one instant.
 *
 * @param reliability L, with zeros for the actuators that are gone
 * @param form null where Γ L lacks full row rank
 * @param weight the job's K, with its scale; zero where it does not exist
 * @param alpha λ_min(Γ L K + (Γ L K)ᵀ)
 * @param leak the share of B L K that drives the zero dynamics; 0 if N K = 0
 */
record Snapshot(
    double time,
    SimpleMatrix reliability,
    int inputRank,
    int gainRank,
    @Nullable NormalForm form,
    SimpleMatrix weight,
    double alpha,
    double leak) {
  static final double GONE = 1e-6;
  static final double LARGEST_LEAK = 1e-6;
  private static final double ROUNDING = 1e-11;

  /** Takes snapshots of one loop. */
  static final class Camera {
    private final Loop loop;
    private final double[][] a;
    private final double[][] b;
    private final double[][] c;
    private final RelativeDegree degree;
    private final SimpleMatrix fixedWeight;

    Camera(Loop loop) {
      this.loop = loop;
      a = loop.plant().a().evaluate(loop::nominal);
      b = loop.plant().b().evaluate(loop::nominal);
      c = loop.plant().c().evaluate(loop::nominal);
      degree = RelativeDegree.of(a, b, c);
      fixedWeight = new SimpleMatrix(WeightMatrix.of(loop));
    }

    RelativeDegree degree() {
      return degree;
    }

    /** From L and its derivatives, in which it clears the columns that are gone. */
    Snapshot at(double time, double[][][] derivatives) {
      for (int j = 0; j < b[0].length; j++) {
        int column = j;
        if (Arrays.stream(derivatives[0]).allMatch(row -> Math.abs(row[column]) < GONE)) {
          Arrays.stream(derivatives).flatMap(Arrays::stream).forEach(row -> row[column] = 0);
        }
      }
      SimpleMatrix reliability = new SimpleMatrix(derivatives[0]);
      if (reliability.hasUncountable()) {
        return new Snapshot(time, reliability, 0, 0, null, fixedWeight.createLike(), 0, 0);
      }
      SimpleMatrix driven = TrackedProduct.of(new SimpleMatrix(b)).times(reliability).cleaned();
      SimpleMatrix gain =
          TrackedProduct.of(new SimpleMatrix(degree.gamma())).times(reliability).cleaned();
      int gainRank = Rank.of(gain);
      NormalForm form =
          gainRank < c.length ? null : NormalForm.of(a, b, c, degree.degree(), derivatives);
      SimpleMatrix weight = weight(form);
      return new Snapshot(
          time,
          reliability,
          form == null ? Rank.of(driven) : form.inputRank(),
          gainRank,
          form,
          weight,
          alpha(gain.mult(weight)),
          form == null || form.inputRank() == c.length ? 0 : leak(form, driven.mult(weight)));
    }

    private SimpleMatrix weight(@Nullable NormalForm form) {
      if (loop.controller().weight() != Weight.Rule.NORMAL_FORM) {
        return fixedWeight;
      }
      return form == null || !form.weightExists()
          ? fixedWeight.createLike()
          : new SimpleMatrix(form.weight()).scale(loop.controller().weightScale());
    }

    private static double alpha(SimpleMatrix loopGain) {
      SimpleMatrix symmetric = loopGain.plus(loopGain.transpose());
      double least =
          symmetric.eig().getEigenvalues().stream().mapToDouble(z -> z.real).min().orElseThrow();
      boolean isSingular = Rank.of(symmetric) < symmetric.getNumRows();
      return isSingular && least > -ROUNDING * symmetric.normF() ? 0 : least;
    }

    /** V N K beside B L K, in scaled states. */
    private static double leak(NormalForm form, SimpleMatrix steered) {
      SimpleMatrix coordinates = new SimpleMatrix(form.u()).mult(steered);
      int chain = form.observability().length;
      coordinates.insertIntoThis(0, 0, new SimpleMatrix(chain, steered.getNumCols()));
      SimpleMatrix scaling = Rank.rowScaling(new SimpleMatrix(form.reachability()));
      double stray = scaling.mult(new SimpleMatrix(form.uInverse())).mult(coordinates).normF();
      return stray == 0 ? 0 : stray / scaling.mult(steered).normF();
    }
  }

  /** Whether the theorem would apply if L stayed as it is. */
  boolean isCoveredIfFrozen() {
    return form != null && alpha > 0 && leak <= LARGEST_LEAK && ZeroDynamics.growth(form) < 0;
  }
}
