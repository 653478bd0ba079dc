package org.faultfunnel.simulation.watch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faultfunnel.equations.LoopGraph;
import org.faultfunnel.expression.Application;
import org.faultfunnel.expression.Evaluation;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Loop;
import org.faultfunnel.solver.Solution;

/**
 * Ends a run in which a monitor meets a pole. The steps shrink to an instant there, but they do so
 * at a jump too. Only a pole makes the monitor change as much in each decade of time before it.
 */
public final class PoleWatch {
  /** In instants from the last attempt. */
  private static final double[] DISTANCES = {2, 20, 200, 2000};

  /**
   * The least ratio of a decade's change to that of the next: 1 for a logarithm, 0.1 for a line.
   */
  private static final double GROWTH = 0.6;

  /** A change below this share of the value may be rounding. */
  private static final double ROUNDING = 1e-4;

  /** A smaller change in all is the error of extrapolating a ratio whose two parts are near 0. */
  private static final double NEGLIGIBLE = 1e-6;

  private final String name;
  private final Evaluation value;

  /** One for each monitor that may have a pole. */
  public static List<PoleWatch> of(
      Loop loop, List<MonitorWatch> monitors, List<Application> uses, Passages passages) {
    return IntStream.range(0, monitors.size())
        .filter(
            i ->
                Application.neededBy(List.of(monitors.get(i).value()), uses).stream()
                    .anyMatch(passages::mayHavePole))
        .mapToObj(i -> new PoleWatch(loop.flight().monitorNames().get(i), monitors.get(i).value()))
        .toList();
  }

  private PoleWatch(String name, Node value) {
    this.name = name;
    this.value = new Evaluation(List.of(value));
  }

  public void attempted(Solution solution) {
    // Where a guarded ratio such as x/max(t, 1e-9) starts from rest, a line is no guide to x.
    boolean hasStarted = solution.time() > DISTANCES[0] * solution.instant();
    if (hasStarted && solution.wasInstant() && (grows(solution, -1) || grows(solution, 1))) {
      solution.giveUp(LoopGraph.OUTSIDE_DOMAIN + "the monitor '" + name + "' met a pole,");
    }
  }

  /** Towards the last attempt, from the side with this sign. */
  private boolean grows(Solution solution, int side) {
    double[] values =
        Arrays.stream(DISTANCES)
            .map(distance -> solution.extrapolate(value, side * distance * solution.instant())[0])
            .toArray();
    double outer = values[2] - values[3];
    double middle = values[1] - values[2];
    return Math.abs(outer) > ROUNDING * Math.abs(values[3])
        && Math.abs(values[0] - values[3]) > NEGLIGIBLE
        && middle / outer > GROWTH
        && (values[0] - values[1]) / middle > GROWTH;
  }
}
