package org.faultfunnel.solver.step;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.faultfunnel.codegen.Memory;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.routine.Assignments;
import org.faultfunnel.solver.routine.OnsetCache;

/** One way to take a step. {@link StepControl} then judges it. */
public interface StepMethod {
  /** Once hoisting has filled {@link Program#timeFunctions}, it may move them to other routines. */
  default void distribute(OnsetCache onsets) {}

  /** Takes the step that {@link StepState#predict} has chosen, in every lane. */
  void attempt(Memory memory);

  /** In seconds. It depends on the parameters alone, and may be infinite. */
  Node longestStep();

  /** In tolerances. */
  Node squaredError();

  /** With its error in tolerances. */
  PeakTracker.Estimate estimate(PeakTracker tracker);

  PassageProbe.Course course(PassageProbe probe);

  /** Moves the lanes whose step is accepted to its end. */
  void advance(Node accepted, Assignments routine);

  /** The stages after the start at which signals are known, each with its share of the step. */
  SortedMap<Integer, Double> observedStages();

  /**
   * The unknowns at a time within the step that was just accepted, or at the lane's own. Empty if
   * the method must end a step wherever they are needed.
   */
  Optional<List<Node>> interpolate(Node time);

  /** Whether it carries a slope from step to step, which is wrong once a held value jumps. */
  boolean needsRestartAtJumps();
}
