package org.faultfunnel.solver.radau;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.routine.Assignments;

/**
 * Solves (σ M − J) x = b by Crout's elimination, written out in the graph, where the zeros of J and
 * of a real σ cost nothing. M is 1 for states and 0 for algebraic variables.
 *
 * <p>Lanes cannot exchange rows, so there is no pivoting. The states go first, and σ ∼ 1/h
 * dominates their diagonal once the step is short; a bad pivot only makes the step fail and shrink.
 */
final class Elimination {
  /** A complex value. */
  record Complex(Node re, Node im) {
    static Complex real(Node re) {
      return new Complex(re, re.graph().constant(0));
    }

    Complex times(Complex other) {
      return new Complex(
          re.times(other.re).minus(im.times(other.im)),
          re.times(other.im).plus(im.times(other.re)));
    }

    Complex negatedReciprocal() {
      if (im.is(0)) {
        return real(re.graph().constant(-1).over(re));
      }
      Node scale = re.squared().plus(im.squared()).reciprocal();
      return new Complex(re.times(scale).negated(), im.times(scale));
    }
  }

  private final EliminationPlan plan;

  /** The factors of J − σ M. The diagonal holds −1/pivot, and the upper part is scaled by it. */
  private final Complex[][] factors;

  /** Adds the factorisation to a routine; {@link #solve} is for routines that run after it. */
  Elimination(EliminationPlan plan, int states, Complex shift, Assignments routine) {
    this.plan = plan;
    List<List<Node>> jacobian = plan.jacobian;
    int size = jacobian.size();
    Complex[][] computed = new Complex[size][size];
    factors = new Complex[size][size];
    for (int i = 0; i < size; i++) {
      Complex[] row = computed[i];
      for (int j = 0; j < size; j++) {
        int column = j;
        Node entry = jacobian.get(i).get(j);
        Complex start =
            i == j && i < states
                ? new Complex(entry.minus(shift.re()), shift.im().negated())
                : Complex.real(entry);
        Complex sum = accumulate(start, row, k -> computed[k][column], 0, Math.min(i, j));
        row[j] = j < i ? sum : j == i ? sum.negatedReciprocal() : sum.times(row[i]);
        factors[i][j] = new Complex(routine.keep(row[j].re()), routine.keep(row[j].im()));
      }
    }
  }

  List<Complex> solve(List<Complex> given) {
    List<Complex> right = inParts(given, plan::into);
    int size = factors.length;
    List<Complex> x = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      x.add(accumulate(right.get(i), factors[i], x::get, 0, i).times(factors[i][i]));
    }
    for (int i = size - 1; i >= 0; i--) {
      x.set(i, accumulate(x.get(i), factors[i], x::get, i + 1, size));
    }
    return inParts(x, plan::outOf);
  }

  private static List<Complex> inParts(List<Complex> vector, UnaryOperator<List<Node>> realMap) {
    List<Node> re = realMap.apply(vector.stream().map(Complex::re).toList());
    List<Node> im = realMap.apply(vector.stream().map(Complex::im).toList());
    return IntStream.range(0, re.size()).mapToObj(i -> new Complex(re.get(i), im.get(i))).toList();
  }

  List<Node> solveReal(List<Node> right) {
    return solve(right.stream().map(Complex::real).toList()).stream().map(Complex::re).toList();
  }

  /** start + Σ row_k·column_k, in sums that fuse with their products. */
  private static Complex accumulate(
      Complex start, Complex[] row, IntFunction<Complex> column, int from, int to) {
    Node re = start.re();
    Node im = start.im();
    Node cross = re.graph().constant(0);
    for (int k = from; k < to; k++) {
      if (row[k].re().is(0) && row[k].im().is(0)) {
        continue;
      }
      Complex other = column.apply(k);
      re = re.plus(row[k].re().times(other.re()));
      cross = cross.plus(row[k].im().times(other.im()));
      im = im.plus(row[k].re().times(other.im())).plus(row[k].im().times(other.re()));
    }
    return new Complex(re.minus(cross), im);
  }
}
