package org.faultfunnel.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.equations.FunnelLevel;
import org.faultfunnel.expression.Evaluation;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.Ending;
import org.faultfunnel.result.ResultLayout;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.simulation.ExplicitLoop;
import org.faultfunnel.solver.system.DaeSystem;

/**
 * A closed loop as the peers see it: the ordinary differential equation dx = f(t, x, p), as
 * statements in C. They also fill {@code seen}: each ρ², each gain, the commands, the inputs, and
 * what each lock would hold. {@code p} is the scenario, and then for each lock whether it is
 * engaged and where.
 */
final class PlainLoop {
  /** {@code stops} are rising times that no step may pass, the last one T. */
  @SuppressWarnings("ArrayRecordComponent")
  record Task(double[] p, double[] start, double[] stops, double[] lockTimes) {}

  final Loop loop;
  final int states;
  final int funnels;
  final int peaks;
  final int locks;
  private final ExplicitLoop closed;

  PlainLoop(Loop loop) {
    this.loop = loop;
    closed = ExplicitLoop.of(loop);
    states = closed.state().size();
    funnels = closed.levels().size();
    peaks = 2 * funnels + 2 * closed.inputs().size();
    locks = closed.system().holds().size();
  }

  int values() {
    return closed.graph().scenario().size();
  }

  String statements() {
    List<Node> seen = new ArrayList<>();
    for (FunnelLevel level : closed.levels()) {
      seen.add(
          level.phi().squared().times(closed.graph().graph().dot(level.error(), level.error())));
    }
    closed.levels().forEach(level -> seen.add(level.gain()));
    seen.addAll(closed.commands());
    seen.addAll(closed.inputs());
    seen.addAll(closed.beforeLocks());

    Map<Node, String> names = new HashMap<>(Map.of(closed.graph().time(), "t"));
    IntStream.range(0, states).forEach(i -> names.put(closed.state().get(i), "x[" + i + "]"));
    List<Node> p = new ArrayList<>(closed.graph().scenario());
    closed.system().holds().forEach(lock -> p.addAll(List.of(lock.engaged(), lock.value())));
    IntStream.range(0, p.size()).forEach(i -> names.put(p.get(i), "p[" + i + "]"));

    List<Node> roots = new ArrayList<>(closed.derivatives());
    roots.addAll(seen);
    StringBuilder code = new StringBuilder();
    for (Node node : Graph.reach(roots, each -> false)) {
      if (!names.containsKey(node)) {
        String value = pattern(node).formatted(node.operands().stream().map(names::get).toArray());
        names.put(node, "v" + node.id());
        code.append("double v%s = %s;\n".formatted(node.id(), value));
      }
    }
    for (int i = 0; i < roots.size(); i++) {
      String target = i < states ? "dx[" + i + "]" : "seen[" + (i - states) + "]";
      code.append("%s = %s;\n".formatted(target, names.get(roots.get(i))));
    }
    return code.toString();
  }

  List<Task> tasks(List<Scenario> scenarios) {

    Evaluation start =
        new Evaluation(closed.system().states().stream().map(DaeSystem.State::initial).toList());
    Evaluation lockTimes =
        new Evaluation(closed.system().holds().stream().map(DaeSystem.Hold::time).toList());
    Evaluation features =
        new Evaluation(
            closed.system().features().stream()
                .filter(
                    each ->
                        Stream.concat(
                                closed.state().stream(),
                                closed.system().algebraics().stream()
                                    .map(DaeSystem.Algebraic::variable))
                            .noneMatch(
                                Graph.reach(List.of(each.argument()), node -> false)::contains))
                .flatMap(each -> each.times(closed.graph().time()).stream())
                .toList());
    List<Task> tasks = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      double[] p =
          Arrays.copyOf(closed.graph().scenarioValues(scenario.values()), values() + 2 * locks);
      Map<Node, Double> given = new HashMap<>(Map.of(closed.graph().time(), 0.0));
      for (int i = 0; i < values(); i++) {

        given.put(closed.graph().scenario().get(i), p[i]);
      }
      double[] engaging = lockTimes.at(given::get);
      DoubleStream inside =
          DoubleStream.concat(Arrays.stream(features.at(given::get)), Arrays.stream(engaging))
              .filter(time -> time > 0 && time < loop.duration());
      double[] stops =
          DoubleStream.concat(inside, DoubleStream.of(0, loop.duration()))
              .sorted()
              .distinct()
              .toArray();
      tasks.add(new Task(p, start.at(given::get), stops, engaging));
    }
    return tasks;
  }

  /** {@code out} holds the peaks, the violation time, the time reached and the final state. */
  RunResult result(Scenario scenario, double[] out) {
    int inputs = (peaks - 2 * funnels) / 2;
    return new RunResult(
        new ResultLayout(loop),
        scenario,
        Ending.of(out[peaks + 1] < loop.duration() - 1e-9 ? "gave up" : null),
        column ->
            switch (column.family()) {
              case MARGIN -> 1 - Math.sqrt(out[column.index()]);
              case VIOLATION_TIME -> out[peaks];
              case GAIN -> out[funnels + column.index()];
              case COMMAND_PEAK -> out[2 * funnels + column.index()];
              case INPUT_PEAK -> out[2 * funnels + inputs + column.index()];
              case FINAL_STATE -> out[peaks + 2 + column.index()];
              default -> 0;
            });
  }

  private static String pattern(Node node) {
    return switch (node.operation()) {
      case CONSTANT ->
          Double.isFinite(node.value())
              ? Double.toHexString(node.value())
              : (Double.isNaN(node.value()) ? 0 : Math.signum(node.value())) + " / 0.0";
      case ADD -> "%s + %s";
      case SUBTRACT -> "%s - %s";
      case MULTIPLY -> "%s * %s";
      case DIVIDE -> "%s / %s";
      case NEGATE -> "-%s";
      case ABS -> "fabs(%s)";
      case SQRT -> "sqrt(%s)";
      case SELECT -> "%s < %s ? %s : %s";
      case EXP -> "exp(%s)";
      case LOG -> "log(%s)";
      case SIN -> "sin(%s)";
      case COS -> "cos(%s)";
      case POWER -> "pow(%s, %s)";
      // Absent and settled faults cost no call.
      case DOT -> {
        double[] coefficients = node.graph().coefficients(node.operand(0).value());
        yield IntStream.range(0, coefficients.length)
            .filter(j -> coefficients[j] != 0)
            .mapToObj(j -> Double.toHexString(coefficients[j]) + " * %" + (j + 2) + "$s")
            .collect(Collectors.joining(" + "));
      }
      case ERFC -> "%1$s < -6 ? 2.0 : %1$s > 6 ? 0.0 : erfc(%1$s)";
      default -> throw new IllegalArgumentException(node.operation() + " is not in a closed loop");
    };
  }
}
