package org.faultfunnel.theory;

import static org.faultfunnel.text.Figures.precise;

import java.util.List;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.theory.Finding.Verdict;

/** (P4): whether η̇ = Q(t) η is uniformly exponentially stable. */
final class ZeroDynamics {
  private static final String NAME = "(P4) stable zero dynamics";
  private static final String REMEDY =
      "The plant is not minimum phase: holding the outputs on their references leaves an internal"
          + " motion that does not die out. Choose other outputs, or stabilise that motion with an"
          + " inner loop.";

  /** Beside the terms of Â, a rate this small is a zero on the imaginary axis. */
  private static final double ROUNDING = 1e-10;

  private ZeroDynamics() {}

  /** The largest real part of Q's eigenvalues, in 1/s. */
  static double growth(NormalForm form) {
    List<NormalForm.Eigenvalue> values = form.zeroDynamics();
    if (values.isEmpty()) {
      return Double.NEGATIVE_INFINITY;
    }
    double rate = values.get(0).real();
    return Math.abs(rate) <= ROUNDING * Transition.radius(new SimpleMatrix(form.aHat())) ? 0 : rate;
  }

  /** With one form for each snapshot of the timeline. */
  static Finding finding(Timeline timeline, List<NormalForm> forms) {
    NormalForm last = forms.get(forms.size() - 1);
    if (last.q().length == 0) {
      return new Finding(NAME, Verdict.HOLDS, true, Double.NaN, "there are none: n = p r", "");
    }
    double frozen = growth(last);
    String eigenvalues = "the largest real part of Q's eigenvalues is " + precise(frozen) + " 1/s";
    if (timeline.isConstant()) {
      return new Finding(NAME, Verdict.of(frozen < 0), true, frozen, eigenvalues, REMEDY);
    }
    double mean = meanGrowth(timeline.snapshots(), forms);
    double deciding = timeline.hasSettled() ? frozen : mean;
    Verdict verdict =
        deciding < 0 && Math.max(frozen, mean) >= 0 ? Verdict.WARNING : Verdict.of(deciding < 0);
    return new Finding(
        NAME,
        verdict,
        false,
        deciding,
        "the transition matrix over [0, T] has the mean rate %s 1/s; at T, where L %s, %s"
            .formatted(
                precise(mean), timeline.hasSettled() ? "has settled" : "still moves", eigenvalues),
        verdict == Verdict.WARNING
            ? "The zero dynamics grow for a time. Check again with a longer duration."
            : REMEDY);
  }

  /** ln ρ(Φ(T, 0)) / T, with Q averaged over each step. */
  private static double meanGrowth(List<Snapshot> snapshots, List<NormalForm> forms) {
    Transition transition = new Transition(forms.get(0).q().length);
    for (int i = 1; i < forms.size(); i++) {
      SimpleMatrix sum =
          new SimpleMatrix(forms.get(i - 1).q()).plus(new SimpleMatrix(forms.get(i).q()));
      transition.advance(sum.scale(0.5), snapshots.get(i).time() - snapshots.get(i - 1).time());
    }
    return transition.growth() / snapshots.get(forms.size() - 1).time();
  }
}
