package org.faultfunnel.simulation.watch;

import java.util.stream.Stream;
import org.faultfunnel.equations.MonitorEquations;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.Solution;
import org.faultfunnel.solver.system.AcceptedValues;
import org.faultfunnel.solver.system.DaeSystem;
import org.faultfunnel.solver.system.Signal;

/**
 * Follows one monitor's extremes and its mean square, to a tolerance that its range so far sets.
 */
public final class MonitorWatch {
  private final MonitorEquations monitor;
  private final double duration;
  private final Signal upwards;
  private final Signal downwards;

  public MonitorWatch(MonitorEquations monitor, double duration) {
    this.monitor = monitor;
    this.duration = duration;
    upwards = Signal.maximum(monitor.value(), (accepted, peak) -> tolerance(accepted));
    downwards = Signal.maximum(monitor.value().negated(), upwards.tolerance());
  }

  public Node value() {
    return monitor.value();
  }

  public DaeSystem.State squares() {
    return monitor.squares();
  }

  public Stream<Signal> signals() {
    return Stream.of(upwards, downwards);
  }

  public Stream<DaeSystem.ErrorLimit> limits() {
    return Stream.of(
        new DaeSystem.ErrorLimit(
            monitor.value(), accepted -> tolerance(accepted).times(Tolerances.STEP_OF_RATIO)),
        new DaeSystem.ErrorLimit(
            squares().variable(),
            accepted ->
                Tolerances.ofSquares(accepted.value(squares()), tolerance(accepted), duration)));
  }

  public double least(Solution solution) {
    return 0 - known(solution.peak(downwards));
  }

  public double greatest(Solution solution) {
    return known(solution.peak(upwards));
  }

  /** Over a run of this length, in seconds. */
  public double rootMeanSquare(Solution solution, double length) {
    return Math.sqrt(Math.abs(solution.value(squares())) / length);
  }

  /** A monitor that never had a value has no extremes. */
  private static double known(double peak) {
    return Double.isFinite(peak) ? peak : Double.NaN;
  }

  private Node tolerance(AcceptedValues accepted) {
    Node high = accepted.peak(upwards);
    Node negatedLow = accepted.peak(downwards);
    return Tolerances.ofMonitor(accepted, high.plus(negatedLow), high.abs().min(negatedLow.abs()));
  }
}
