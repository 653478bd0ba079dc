package org.faultfunnel.reference;

import org.faultfunnel.reference.Stepper.Step;
import org.faultfunnel.reference.formula.Landmarks;
import org.faultfunnel.reference.loop.Dynamics;
import org.hipparchus.exception.MathRuntimeException;

/**
 * Takes one run from its start to its end. It ends a step at each event and {@link Landmarks
 * landmark}, and changes to the implicit method while that is the cheaper.
 */
final class Integration {
  /** Times closer than this share of the run are one instant. */
  static final double SAME_TIME = 1e-12;

  // Shares of the run.
  private static final double SHORTEST_STEP = 1e-15;
  private static final double LONGEST_STEP = 1.0 / 500;
  private static final double LONG_STEP = 1.0 / 1200;

  /** The implicit method is tried if the explicit one would need more evaluations for the run. */
  private static final double COSTLY = 200_000;

  /** In evaluations: how long a method works before its pace is judged. */
  private static final long TRIAL_LENGTH = 4000;

  /** Each tick and arrival starts a transient, so it adds these evaluations to the budget. */
  private static final long FOR_AN_EVENT = 1000;

  private static final long MOST_BUDGETS = 4;

  /** A step that was cut at a landmark finds it again within this share of its end. */
  private static final double AT_END = 0.01;

  private final Dynamics dynamics;
  private final Landmarks landmarks;
  private final RunObserver observer;
  private final double duration;
  private final double instant;
  private final long mostBudget;
  private long budget;
  private final Stepper explicit;
  private final Lobatto lobatto;
  private final Stepper implicit;

  private Stepper stepper;
  private long explicitTrialLength = TRIAL_LENGTH;
  private long trialWork;
  private double trialTime;

  /** In seconds an evaluation, when the explicit method was last used. */
  private double explicitPace;

  /** The time just past the next landmark, at which a step must end. */
  private double cut = Double.POSITIVE_INFINITY;

  // The landmarks' quantities at the end of the last step, which the next one starts from.
  private double seenTime = Double.NaN;
  private double[] seen = {};

  /** The budget is in evaluations of the loop. */
  Integration(
      Dynamics dynamics, Landmarks landmarks, RunObserver observer, double tolerance, long budget) {
    this.dynamics = dynamics;
    this.landmarks = landmarks;
    this.observer = observer;
    this.budget = budget;
    mostBudget = MOST_BUDGETS * budget;
    duration = dynamics.duration;
    instant = SAME_TIME * duration;
    double shortest = SHORTEST_STEP * duration;
    explicit = new ExplicitStepper(dynamics, tolerance, shortest, LONGEST_STEP * duration);
    // Its estimate is the error of the whole step, which is far above that of the halves it keeps.
    lobatto = new Lobatto(dynamics, Math.max(tolerance, Math.min(100 * tolerance, 1e-6)));
    implicit = new ImplicitStepper(lobatto, shortest, LONGEST_STEP * duration);
    stepper = explicit;
  }

  /** Through these rising times. */
  void run(double[] stops) {
    // An explicit step is stable up to 3 / rate, and takes 6 evaluations. At that length it rings.
    explicitPace = 0.5 / lobatto.fastestRate(0, observer.state());
    startTrial(explicitPace * COSTLY < duration ? implicit : explicit);
    for (double stop : stops) {
      while (stop - observer.time() > instant) {
        if (dynamics.nextEvent() <= observer.time() + instant) {
          budget = Math.min(mostBudget, budget + FOR_AN_EVENT);
        }
        landmarks.tables.onPath(
            () -> dynamics.act(observer.time(), observer.time() + instant, observer.state()));
        observer.jump();
        seenTime = Double.NaN;
        if (cut - observer.time() <= instant) {
          cut = Double.POSITIVE_INFINITY;
        }
        advance(Math.min(Math.min(stop, cut), dynamics.nextEvent()));
      }
    }
  }

  private void advance(double end) {
    try {
      stepper.integrate(observer.time(), observer.state(), end, this::take);
    } catch (MathRuntimeException e) {
      if (stepper == implicit) {
        throw GaveUp.because(String.valueOf(e.getMessage()));
      }
      explicitPace = 0;
      startTrial(implicit);
    }
  }

  /** Whether the stepper may go on from this step. */
  private boolean take(Step step) {
    if (work() > budget) {
      throw GaveUp.because("it needs more than " + budget + " evaluations");
    }
    double landmark = firstLandmark(step);
    boolean wasCut = cut - step.end() <= instant;
    double near = wasCut ? AT_END * (step.end() - step.start()) : 0;
    if (step.end() - landmark > near + 4 * instant) {
      observer.checkForPole(landmark, step);
      // Just past it, since sin(x) / x has no value at 0 itself.
      cut = landmark + 2 * instant;
      return false;
    }
    observer.step(step.end(), step.path());
    if (!landmarks.tables.isEmpty()) {
      // No step passes a breakpoint, so its middle stands for all of it.
      landmarks.tables.onPath(() -> seenAt(step, (step.start() + step.end()) / 2));
    }
    return keepsMethod();
  }

  private double firstLandmark(Step step) {
    if (landmarks.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double[] first = seenTime == step.start() ? seen : seenAt(step, step.start());
    double[] last = seenAt(step, step.end());
    seenTime = step.end();
    seen = last;
    return landmarks.first(
        step.start(),
        step.end(),
        t -> t == step.start() ? first : t == step.end() ? last : seenAt(step, t),
        step.end() - step.start() > LONG_STEP * duration);
  }

  private double[] seenAt(Step step, double t) {
    return landmarks.seenIn(() -> dynamics.evaluateFormulas(t, step.sketch().apply(t)));
  }

  private boolean keepsMethod() {
    long spent = work() - trialWork;
    if (spent
        < (stepper == explicit
            ? explicitTrialLength
            : TRIAL_LENGTH + 10 * lobatto.costOfFactors())) {
      return true;
    }
    double pace = (observer.time() - trialTime) / (double) spent;
    Stepper before = stepper;
    if (stepper == explicit) {
      explicitPace = pace;
      startTrial(pace * COSTLY < duration ? implicit : explicit);
    } else if (pace < explicitPace) {
      explicitTrialLength *= 2;
      startTrial(explicit);
    } else {
      startTrial(implicit);
    }
    return stepper == before;
  }

  private void startTrial(Stepper next) {
    stepper = next;
    trialWork = work();
    trialTime = observer.time();
  }

  private long work() {
    return dynamics.evaluations() + lobatto.work();
  }
}
