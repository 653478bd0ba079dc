package org.faultfunnel.solver.step;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.routine.Assignments;
import org.faultfunnel.solver.routine.CellLayout;
import org.faultfunnel.solver.routine.Program;
import org.faultfunnel.solver.system.DaeSystem;

/** Writes the routines that start a run, and start it afresh after a jump. */
public final class Initialisation {
  /** The first step, as a share of the duration. */
  private static final double FIRST_STEP = 1e-4;

  /** The times at which something starts, ends, peaks or kinks; unordered, and possibly NaN. */
  public final List<Node> breakpoints;

  /** For each hold, its time. */
  public final List<Node> holdTimes;

  /** For each guard, its defect at the last restart. */
  public final List<Node> defects;

  public Initialisation(Program program, StepState state) {
    DaeSystem system = program.system;
    CellLayout cells = program.cells;
    Assignments setUp = program.setUp;
    List<Node> ofHolds = system.holds().stream().map(DaeSystem.Hold::time).toList();
    List<Node> times =
        Stream.concat(ofHolds.stream(), featureTimes(system, cells)).distinct().toList();
    breakpoints = cells.variables(times.size());
    holdTimes = ofHolds.stream().map(time -> breakpoints.get(times.indexOf(time))).toList();
    defects = cells.variables(system.guards().size());
    setUp.set(breakpoints, times);
    setUp.set(
        state.solution.subList(0, system.states().size()),
        system.states().stream().map(DaeSystem.State::initial).toList());
    Stream.of(
            Stream.of(state.time, state.steps, state.attempts, state.crossed),
            state.integrals.stream(),
            state.stateSizes.stream(),
            system.heldVariables().stream())
        .flatMap(variables -> variables)
        .forEach(variable -> setUp.set(variable, 0));
    state.trackers.forEach(tracker -> setUp.set(tracker.peak, tracker.signal.floor()));
    for (PassageProbe probe : state.probes) {
      setUp.set(probe.least, Double.POSITIVE_INFINITY);
      setUp.set(probe.greatest, Double.NEGATIVE_INFINITY);
    }
    writeRestart(program.restart, system, state);
  }

  private void writeRestart(Assignments restart, DaeSystem system, StepState state) {
    restart.set(state.proposedStep, FIRST_STEP * system.duration());
    restart.set(state.rejected, 0);
    restart.set(state.weightsExpiry, 0);
    state.extrapolation.forEach(
        coefficients -> coefficients.forEach(variable -> restart.set(variable, 0)));
    Map<Node, Node> values = new LinkedHashMap<>();
    List<Node> unknowns = system.unknowns();
    for (int i = 0; i < unknowns.size(); i++) {
      if (i < system.states().size()) {
        values.put(state.slope().get(i), system.states().get(i).derivative());
        restart.set(state.stateSizes.get(i), state.stateSizes.get(i).max(unknowns.get(i).abs()));
      } else {
        values.put(state.solution.get(i), unknowns.get(i));
      }
    }
    IntStream.range(0, defects.size())
        .forEach(i -> values.put(defects.get(i), system.guards().get(i).defect()));
    IntStream.range(0, holdTimes.size())
        .forEach(i -> values.put(state.holdSources.get(i), system.holds().get(i).source()));
    state.trackers.forEach(tracker -> values.put(tracker.current, tracker.signal.value()));
    state.probes.forEach(probe -> values.put(probe.current, probe.passage.argument()));
    restart.set(List.copyOf(values.keySet()), system.explicit(List.copyOf(values.values())));
    state.trackers.forEach(
        tracker ->
            restart.set(
                tracker.peak,
                tracker.peak.max(tracker.signal.height(restart.valueOf(tracker.current)))));
  }

  /** Where an argument is affine in time, the times of its feature are known in advance. */
  private static Stream<Node> featureTimes(DaeSystem system, CellLayout cells) {

    return system.features().stream()
        .filter(feature -> cells.isAffineInTime(feature.argument()))
        .flatMap(feature -> feature.times(system.time()).stream());
  }
}
