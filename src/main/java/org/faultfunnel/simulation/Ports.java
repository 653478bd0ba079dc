package org.faultfunnel.simulation;

import java.util.List;
import org.faultfunnel.codegen.Cell;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Actuators;
import org.faultfunnel.model.ScenarioLayout;

/** The cells through which a {@link Lane} talks to the generated code, looked up once. */
final class Ports {
  final Cell[] scenario;

  /** What stands in for each scenario value of a fault that does not occur. */
  final double[] absent;

  final Cell time;
  final Cell landing;
  final Cell wish;
  final Cell stepSize;
  final Cell work;
  final Cell looseness;
  final Cell steps;
  final Cell attempts;
  final Cell violated;
  final Cell attention;
  final Cell weightDefect;
  final Cell stopUse;
  final Cell[] state;
  final Cell[] slope;
  final Cell stageTime;
  final Cell[] stageState;
  final Cell[] landmarks;
  final Cell[] lockTimes;
  final Cell[] lockEngaged;
  final Cell[] lockPositions;
  final Cell[] beforeLocks;
  final Cell[] levels;
  final Cell[] levelsAtStart;
  final Cell[] levelSamples;
  final Cell[] levelPeaks;
  final Cell[] commandPeaks;
  final Cell[] inputPeaks;

  private final Cells cells;

  Ports(Integrator integrator) {
    cells = integrator.cells;
    Equations equations = integrator.equations;
    Progress progress = integrator.progress;
    Signals signals = integrator.signals;
    List<Actuators.Lock> locks = equations.loop().locks();
    scenario = of(equations.loop().scenario());
    absent =
        new ScenarioLayout(equations.loop().loop())
            .columns().stream()
                .map(ScenarioLayout.Column::field)
                .mapToDouble(field -> field == null ? Double.NaN : Actuators.absent(field))
                .toArray();
    time = cells.of(progress.time);
    landing = cells.of(progress.landing);
    wish = cells.of(progress.wish);
    stepSize = cells.of(integrator.collocation.size);
    work = cells.of(progress.work);
    looseness = cells.of(progress.looseness);
    steps = cells.of(progress.steps);
    attempts = cells.of(progress.attempts);
    violated = cells.of(progress.violated);
    attention = cells.of(progress.attention);
    weightDefect = cells.of(integrator.starts.weightDefect);
    stopUse = cells.of(signals.stopUse.peak);
    state = of(progress.solution.subList(0, equations.states()));
    slope = of(progress.slope().subList(0, equations.states()));
    stageTime = cells.of(equations.loop().time()).in(Radau.LAST);
    stageState = of(cells.at(Radau.LAST, equations.loop().state()));
    landmarks = of(integrator.starts.landmarks);
    lockTimes = of(locks.stream().map(Actuators.Lock::time).toList());
    lockEngaged = of(locks.stream().map(Actuators.Lock::engaged).toList());
    lockPositions = of(locks.stream().map(Actuators.Lock::position).toList());
    beforeLocks = of(cells.at(Radau.LAST, signals.beforeLocks));
    levels = of(signals.levels.stream().map(signal -> signal.current).toList());
    levelsAtStart = of(integrator.control.levelsAtStart);
    levelSamples = of(signals.levels.stream().map(signal -> signal.sample).toList());
    levelPeaks = peaks(signals.levels);
    commandPeaks = peaks(signals.commands);
    inputPeaks = peaks(signals.inputs);
  }

  private Cell[] peaks(List<Signal> signals) {
    return of(signals.stream().map(signal -> signal.peak).toList());
  }

  private Cell[] of(List<Node> variables) {
    return variables.stream().map(cells::of).toArray(Cell[]::new);
  }
}
