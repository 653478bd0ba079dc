package org.faultfunnel.solver;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.faultfunnel.codegen.Memory;
import org.faultfunnel.expression.Node;

/** One way to take a step. {@link StepControl} then judges it. */
interface StepMethod {
  /** A routine, and the pace from which on its values are computed in it and not before. */
  record Part(Assignments routine, CellLayout.Pace pace) {}

  /** Its place among the {@link #parts}. It chooses the step and the times of the stages. */
  int PREDICT = 0;

  /** Its place among the {@link #parts}. Hoisting fills it with what depends on time alone. */
  int TIME_FUNCTIONS = 1;

  List<Part> parts();

  /**
   * Once hoisting has filled {@link #TIME_FUNCTIONS}, it may move them among its parts of that
   * pace.
   */
  default void distribute(OnsetCache onsets) {}

  /** Runs the parts after {@link #PREDICT}, each by its place in their list. */
  void attempt(Memory memory);

  /** The step h, in seconds. */
  Node size();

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
