package org.faultfunnel.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Actuators;
import org.faultfunnel.model.ClosedLoop;
import org.faultfunnel.simulation.Cells.Pace;

/** The routines that start a run, and start it afresh after a jump. They run on one lane. */
final class Starts {
  /** The first step, as a share of the duration. */
  private static final double FIRST_STEP = 1e-4;

  /** Takes up a scenario. The stage's time must be 0. */
  final Assignments setUp;

  /** Makes all else consistent with the stage's time and state. */
  final Assignments restart;

  /** The times at which something starts, ends, peaks or kinks; unordered, and possibly NaN. */
  final List<Node> landmarks;

  /** At least 1 where the last restart found no weight K(t). */
  final Node weightDefect;

  Starts(Equations equations, Progress progress, Signals signals, Cells cells) {
    ClosedLoop loop = equations.loop();
    setUp = new Assignments(cells);
    restart = new Assignments(cells);
    weightDefect = cells.variable();
    List<Node> times =
        Stream.concat(
                loop.locks().stream().map(Actuators.Lock::time), featureTimes(loop, cells).stream())
            .distinct()
            .toList();
    landmarks = cells.variables(times.size());
    setUp.set(landmarks, times);
    setUp.set(progress.solution.subList(0, equations.states()), loop.initialState());
    Stream.of(
            Stream.of(
                progress.time, progress.work, progress.steps, progress.attempts, progress.violated),
            progress.stateSizes.stream(),
            signals.all().stream().map(signal -> signal.peak),
            loop.locks().stream().flatMap(lock -> Stream.of(lock.engaged(), lock.position())))
        .flatMap(variables -> variables)
        .forEach(variable -> setUp.set(variable, 0));
    setUp.set(signals.stopUse.peak, Signals.NEAR_STOP);
    writeRestart(equations, progress, signals);
  }

  private void writeRestart(Equations equations, Progress progress, Signals signals) {
    ClosedLoop loop = equations.loop();
    int states = equations.states();
    List<Node> demand = loop.demand();
    ClosedLoop.Response response = loop.respond(equations.weight().matrix(), demand);
    restart.set(weightDefect, equations.weight().defect());
    restart.set(progress.wish, FIRST_STEP * equations.duration());
    restart.set(progress.rejected, 0);
    restart.set(progress.solution.subList(states, progress.solution.size()), demand);
    progress.trend.forEach(
        coefficients -> coefficients.forEach(variable -> restart.set(variable, 0)));
    restart.set(progress.slope().subList(0, states), response.derivative());
    restart.set(signals.beforeLocks, response.beforeLocks());
    for (int j = 0; j < states; j++) {
      restart.set(
          progress.stateSizes.get(j), progress.stateSizes.get(j).max(loop.state().get(j).abs()));
    }
    signals
        .values(demand, response)
        .forEach(
            (signal, value) -> {
              restart.set(signal.current, value);
              restart.set(signal.peak, signal.peak.max(value.abs()));
            });
  }

  /** Where an argument is affine in time, the times of its feature are known in advance. */
  private static List<Node> featureTimes(ClosedLoop loop, Cells cells) {
    return loop.features().stream()
        .filter(
            feature ->
                cells.pace(feature.argument()) == Pace.TIME
                    && cells.pace(feature.rate(loop.time())) == Pace.RUN)
        .flatMap(feature -> feature.times(loop.time()).stream())
        .toList();
  }
}
