package org.faultfunnel.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.system.Clock;
import org.faultfunnel.solver.system.DaeSystem;
import org.faultfunnel.solver.system.Signal;

/** A system that is written straight into a graph, with no loop behind it. */
final class Problem implements Run {
  final Graph graph = new Graph();
  final Node time = graph.variable();
  final List<DaeSystem.State> states = new ArrayList<>();
  final List<DaeSystem.Algebraic> algebraics = new ArrayList<>();
  final List<Signal> signals = new ArrayList<>();

  final List<Clock> clocks = new ArrayList<>();

  double[] end;
  double[] peaks;
  double crossingTime;
  long steps;
  String reason;

  void state(Node variable, double initial, Node derivative) {
    states.add(new DaeSystem.State(variable, graph.constant(initial), derivative));
  }

  /** Each step may be wrong in each state by relative·|x| + absolute. */
  Integrator solver(double duration, double relative, double absolute, int width) {
    List<DaeSystem.ErrorLimit> limits =
        states.stream()
            .map(
                state ->
                    new DaeSystem.ErrorLimit(
                        state.variable(),
                        accepted -> accepted.value(state).abs().times(relative).plus(absolute)))
            .toList();
    return new Integrator(
        new DaeSystem(
            time,
            duration,
            List.of(),
            states,
            algebraics,
            List.of(),
            clocks,
            List.of(),
            List.of(),
            signals,
            limits,
            accepted -> graph.constant(1),
            List.of(),
            "not finite"),
        Stream.of(parameters()),
        SolverSettings.ofWidth(width));
  }

  Problem solve(double duration, double relative, double absolute, int width) {
    return solver(duration, relative, absolute, width).solve(List.of(this).iterator()).next();
  }

  @Override
  public double[] parameters() {
    return new double[0];
  }

  @Override
  public double toleranceFactor() {
    return 1;
  }

  @Override
  public boolean needsAnotherPass(Solution solution) {
    end = solution.states(states.size());
    peaks = signals.stream().mapToDouble(solution::peak).toArray();
    crossingTime = solution.crossingTime();
    steps = solution.steps();
    reason = solution.reason();
    return false;
  }
}
