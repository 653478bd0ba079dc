package org.faultfunnel.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Evaluation;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Actuators;
import org.faultfunnel.model.ClosedLoop;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.model.ScenarioLayout;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.theory.WeightGraph;

/**
 * A closed loop as the peers see it: the ordinary differential equation dx = f(t, x, p), in
 * statements that are both C and Java. They also fill {@code seen}: each ρ², each gain, the
 * commands, the inputs, and what each lock would hold. {@code p} is the scenario, and then for each
 * lock whether it is engaged and where.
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
  private final ClosedLoop closed;
  private final ClosedLoop.Response response;

  PlainLoop(Loop loop) {
    this.loop = loop;
    closed = new ClosedLoop(loop);
    response = closed.respond(WeightGraph.of(closed).matrix(), closed.demand());
    states = closed.state().size();
    funnels = closed.levels().size();
    peaks = 2 * funnels + 2 * response.inputs().size();
    locks = closed.locks().size();
  }

  int values() {
    return closed.scenario().size();
  }

  String statements() {
    List<Node> seen = new ArrayList<>();
    for (ClosedLoop.Level level : closed.levels()) {
      seen.add(level.phi().squared().times(closed.graph().dot(level.error(), level.error())));
    }
    closed.levels().forEach(level -> seen.add(level.gain()));
    seen.addAll(response.commands());
    seen.addAll(response.inputs());
    seen.addAll(response.beforeLocks());

    Map<Node, String> names = new HashMap<>(Map.of(closed.time(), "t"));
    IntStream.range(0, states).forEach(i -> names.put(closed.state().get(i), "x[" + i + "]"));
    List<Node> p = new ArrayList<>(closed.scenario());
    closed.locks().forEach(lock -> p.addAll(List.of(lock.engaged(), lock.position())));
    IntStream.range(0, p.size()).forEach(i -> names.put(p.get(i), "p[" + i + "]"));

    List<Node> roots = new ArrayList<>(response.derivative());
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
    List<ScenarioLayout.Column> columns = new ScenarioLayout(loop).columns();
    Evaluation start = new Evaluation(closed.initialState());
    Evaluation lockTimes =
        new Evaluation(closed.locks().stream().map(Actuators.Lock::time).toList());
    Evaluation features =
        new Evaluation(
            closed.features().stream()
                .filter(
                    each ->
                        closed.state().stream()
                            .noneMatch(
                                Graph.reach(List.of(each.argument()), node -> false)::contains))
                .flatMap(each -> each.times(closed.time()).stream())
                .toList());
    List<Task> tasks = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      double[] p = Arrays.copyOf(scenario.values(), values() + 2 * locks);
      Map<Node, Double> given = new HashMap<>(Map.of(closed.time(), 0.0));
      for (int i = 0; i < values(); i++) {
        p[i] = Double.isNaN(p[i]) ? Actuators.absent(columns.get(i).field()) : p[i];
        given.put(closed.scenario().get(i), p[i]);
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
        scenario,
        out[peaks + 1] < loop.duration() - 1e-9 ? "gave up" : null,
        Arrays.stream(out, 0, funnels).map(square -> 1 - Math.sqrt(square)).toArray(),
        out[peaks],
        Arrays.copyOfRange(out, funnels, 2 * funnels),
        Arrays.copyOfRange(out, 2 * funnels, 2 * funnels + inputs),
        Arrays.copyOfRange(out, 2 * funnels + inputs, peaks),
        Arrays.copyOfRange(out, peaks + 2, out.length),
        false,
        0);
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
      case ABS -> "Math_abs(%s)";
      case SQRT -> "Math_sqrt(%s)";
      case SELECT -> "%s < %s ? %s : %s";
      case EXP -> "Math_exp(%s)";
      case LOG -> "Math_log(%s)";
      case SIN -> "Math_sin(%s)";
      case COS -> "Math_cos(%s)";
      case POWER -> "Math_pow(%s, %s)";
      // Absent and settled faults cost no call.
      case ERFC -> "%1$s < -6 ? 2.0 : %1$s > 6 ? 0.0 : Math_erfc(%1$s)";
      default -> throw new IllegalArgumentException(node.operation() + " is not in a closed loop");
    };
  }
}
