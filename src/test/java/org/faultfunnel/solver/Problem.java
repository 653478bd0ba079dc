package org.faultfunnel.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.codegen.Memory;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.clock.RunningClock;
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

  double toleranceFactor = 1;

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
                        accepted ->
                            accepted
                                .value(state)
                                .abs()
                                .times(relative)
                                .plus(absolute)
                                .times(accepted.toleranceFactor())))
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

  /** After so many attempts at steps of one size, with no event handled. */
  Solution attempt(Integrator solver, int attempts, double size) {
    Memory memory = solver.backend.newMemory();
    Lane lane = new Lane(solver, memory, 0, new RunningClock[0]);
    lane.start(this);
    for (int i = 0; i < attempts; i++) {
      lane.set(solver.state.proposedStep, size);
      solver.attempt(memory);
    }
    return lane.solution;
  }

  /** The error of a state at the end of the duration, reached in so many equal steps. */
  double errorWith(Integrator solver, int steps, int state, double exact) {
    Solution solution = attempt(solver, steps, solver.system.duration() / steps);
    assertThat(solution.time()).isEqualTo(solver.system.duration());
    return Math.abs(solution.states(states.size())[state] - exact);
  }

  @Override
  public double[] parameters() {
    return new double[0];
  }

  @Override
  public double toleranceFactor() {
    return toleranceFactor;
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
