package org.faultfunnel.reference;

import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.faultfunnel.reference.Lobatto.Arc;

/**
 * Takes {@link Lobatto} steps, for a stiff run. Each is taken whole and in two halves, and the
 * difference is its error.
 */
final class ImplicitStepper implements Stepper {
  /** Below this error, a step of twice the length passes too. */
  private static final double EASY = 1.0 / 64;

  private final Lobatto method;
  private final double shortest;
  private final double longest;

  /** It is only ever halved or doubled, so that the method can use its factors again. */
  private double length;

  ImplicitStepper(Lobatto method, double shortest, double longest) {
    this.method = method;
    this.shortest = shortest;
    this.longest = longest;
    length = longest / 1024;
  }

  @Override
  public void integrate(double start, double[] state, double end, Predicate<Step> goesOn) {
    double t = start;
    double[] now = state;
    DoubleFunction<double[]> guess = any -> state;
    boolean mayGrow = true;
    while (t < end) {
      double next = end - t < 1.01 * length ? end : t + length;
      double middle = (t + next) / 2;
      Arc whole = method.step(t, now, next, guess);
      Arc first = whole == null ? null : method.step(t, now, middle, whole::at);
      Arc second =
          whole == null || first == null
              ? null
              : method.step(middle, first.last(), next, whole::at);
      double error =
          whole == null || second == null
              ? Double.POSITIVE_INFINITY
              : method.distance(whole.last(), second.last());
      if (first == null || second == null || !(error <= 1)) {
        shorten(t, next - t);
        mayGrow = false;
        continue;
      }
      if (!goesOn.test(joined(first, second))) {
        return;
      }
      if (mayGrow && error < EASY && next - t > length / 2) {
        length = Math.min(longest, 2 * length);
      }
      mayGrow = true;
      t = next;
      now = second.last();
      guess = second::at;
    }
  }

  private void shorten(double t, double failed) {
    while (length > 0.6 * failed) {
      length /= 2;
    }
    if (length < shortest) {
      throw GaveUp.because("no step is short enough at " + (float) t + " s");
    }
  }

  private Step joined(Arc first, Arc second) {
    DoubleFunction<Arc> half = t -> t <= first.end() ? first : second;
    return new Step(
        first.start(), second.end(), t -> half.apply(t).at(t), t -> within(half.apply(t), t));
  }

  /** By a step of its own, since only the end of a step lies on a stiff loop's slow motion. */
  private double[] within(Arc arc, double t) {
    Arc part =
        t > arc.start() && t < arc.end() ? method.step(arc.start(), arc.first(), t, arc::at) : null;
    return part == null ? arc.at(t) : part.last();
  }
}
