package org.faultfunnel.solver.step;

import java.util.List;
import java.util.Set;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.routine.Assignments;
import org.faultfunnel.solver.system.DaeSystem;
import org.faultfunnel.solver.system.Passage;

/** Finds the steps that are too long for some {@link Passage}. */
final class PassageControl {
  /** The factor by which the argument of a pole may change in a step. */
  private static final double POLE_FACTOR = 4;

  /** A motion below this share of the states that an argument reads may be their rounding. */
  private static final double ROUNDING = 1e-11;

  /** Of more corners than these, only the nearest are looked at. */
  private static final int NEAREST_CORNERS = 4;

  /**
   * The range of an argument in one step.
   *
   * @param least among the samples
   * @param low a bound between the samples too
   */
  private record Sweep(Node least, Node greatest, Node low, Node high) {
    /** A convex or concave curve lies between its chords and their extensions. */
    static Sweep of(PassageProbe.Course course) {
      Node middle = course.middle();
      double odds = course.share() / (1 - course.share());
      Node back = middle.plus(middle.minus(course.end()).times(odds));
      Node ahead = middle.plus(middle.minus(course.start()).times(1 / odds));
      Node least = middle.min(course.start()).min(course.end());
      Node greatest = middle.max(course.start()).max(course.end());
      return new Sweep(least, greatest, least.min(back).min(ahead), greatest.max(back).max(ahead));
    }

    Node width() {
      return high.minus(low);
    }
  }

  private final DaeSystem system;
  private final StepState state;
  private final StepMethod method;
  private final Node no;
  private final Node yes;

  // Flags: whether some passage alone forbids the step, and whether the step passes a corner.
  private Node forbidden;
  private Node passesCorner;

  // The first and the last corner within about a step's length of this one, in shares of it.
  private Node firstCorner;
  private Node lastCorner;

  PassageControl(DaeSystem system, StepState state, StepMethod method) {
    this.system = system;
    this.state = state;
    this.method = method;
    Graph graph = system.time().graph();
    no = graph.constant(0);
    yes = graph.constant(1);
    forbidden = no;
    passesCorner = no;
    firstCorner = graph.constant(Double.MAX_VALUE);
    lastCorner = graph.constant(-Double.MAX_VALUE);
    state.probes.forEach(this::examine);
  }

  /**
   * A flag. A step within which times are not told apart is never too long, and so passes a jump.
   */
  Node isTooLong() {
    double instant = system.instant();
    Node isCrowded =
        lastCorner.minus(firstCorner).times(state.size).ifBelow(instant, no, passesCorner);
    return state.size.ifBelow(instant, no, forbidden.max(isCrowded));
  }

  /** Moves the probes of the lanes whose step is accepted to its end. */
  void advance(Node accepted, Assignments routine) {
    for (PassageProbe probe : state.probes) {
      PassageProbe.Course course = method.course(probe);
      if (course.start().equals(probe.current)) {
        routine.setIf(accepted, probe.current, course.end());
      }
      if (probe.passage instanceof Passage.Corners corners && corners.levels().size() > 1) {
        Sweep sweep = Sweep.of(course);
        routine.setIf(accepted, probe.least, probe.least.min(sweep.least()));
        routine.setIf(accepted, probe.greatest, probe.greatest.max(sweep.greatest()));
      }
    }
  }

  private void examine(PassageProbe probe) {
    PassageProbe.Course course = method.course(probe);
    Sweep sweep = Sweep.of(course);
    if (probe.passage instanceof Passage.Zone zone) {
      Node isWithin =
          both(
              sweep.low().isBelow(yes.times(zone.reach())),
              yes.times(-zone.reach()).isBelow(sweep.high()));
      forbid(both(yes.times(zone.stride()).isBelow(sweep.width()), isWithin));
      return;
    }
    Node noise = rounding(probe.passage.argument());
    if (probe.passage instanceof Passage.Corners corners) {
      List<Node> levels =
          corners.levels().size() > NEAREST_CORNERS
              ? yes.graph().around(course.middle(), corners.levels())
              : corners.levels().stream().map(yes::times).toList();
      levels.forEach(level -> examineCorner(course, sweep, level, noise));
    } else {
      Node nearest = sweep.low().max(sweep.high().negated());
      forbid(nearest.times(POLE_FACTOR - 1).max(noise).isBelow(sweep.width()));
    }
  }

  private void examineCorner(PassageProbe.Course course, Sweep sweep, Node level, Node noise) {
    Node spread = sweep.greatest().minus(sweep.least());
    // How far the level lies outside the samples, and how far within the bounds.
    Node distance = sweep.least().minus(level).max(level.minus(sweep.greatest()));
    Node depth = level.minus(sweep.low()).min(sweep.high().minus(level));
    forbid(distance.ifBelow(0, no, noise.isBelow(depth)));

    Node isNear = both(distance.isBelow(spread), noise.isBelow(spread));
    Node share = level.minus(course.start()).over(course.end().minus(course.start()));
    passesCorner = passesCorner.max(no.ifBelow(distance, no, isNear));
    firstCorner = isNear.choose(firstCorner.min(share), firstCorner);
    lastCorner = isNear.choose(lastCorner.max(share), lastCorner);
  }

  private Node rounding(Node argument) {
    Set<Node> read = Set.copyOf(Graph.reach(List.of(argument), node -> false));
    Node sizes = yes;
    for (int j = 0; j < system.states().size(); j++) {
      if (read.contains(system.states().get(j).variable())) {
        sizes = sizes.plus(state.stateSizes.get(j));
      }
    }
    return sizes.times(ROUNDING);
  }

  private void forbid(Node flag) {
    forbidden = forbidden.max(flag);
  }

  private static Node both(Node flag, Node other) {
    return flag.times(other);
  }
}
