package org.faultfunnel.simulation.watch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.Solution;
import org.faultfunnel.solver.system.Clock;
import org.faultfunnel.solver.system.DaeSystem;
import org.faultfunnel.solver.system.Signal;

/** Follows the law's gains and commands: over continuous time, or over the ticks of a computer. */
public sealed interface LawWatch {
  /** One for each funnel, as the law sees it. */
  List<MarginGauge> gauges();

  /** Those that the solver must watch beside the funnels' own. */
  List<Signal> signals();

  List<DaeSystem.ErrorLimit> limits();

  double peakGain(int funnel, Solution solution);

  double peakCommand(int input, Solution solution);

  /** For a law without a computer. */
  final class Continuous implements LawWatch {
    private final List<MarginGauge> gauges;
    private final List<Signal> ofGains = new ArrayList<>();
    private final List<Signal> ofCommands;
    private final List<Signal> signals = new ArrayList<>();
    private final List<DaeSystem.ErrorLimit> limits = new ArrayList<>();

    /** {@code cornered} tells whether the peak of a command may be a corner. */
    public Continuous(
        List<MarginGauge> gauges, FunnelWatch funnels, List<Node> commands, boolean cornered) {
      this.gauges = gauges;
      for (int i = 0; i < gauges.size(); i++) {
        MarginGauge gauge = gauges.get(i);
        if (gauge.equals(funnels.gauges.get(i))) {
          ofGains.add(funnels.signals.get(i));
        } else {
          Signal measured = gauge.watch().withoutBoundary();
          ofGains.add(measured);
          signals.add(measured);
          limits.add(Tolerances.ofMargin(gauge, measured));
        }
      }
      // Redundant actuators often get the very same command, which is then watched once.
      Map<Node, Signal> byCommand = new LinkedHashMap<>();
      ofCommands =
          commands.stream()
              .map(
                  each ->
                      byCommand.computeIfAbsent(
                          each,
                          value ->
                              cornered
                                  ? Signal.cornered(
                                      value, Tolerances::ofPeak, 0, Double.POSITIVE_INFINITY)
                                  : Signal.smooth(value, Tolerances::ofPeak)))
              .toList();
      signals.addAll(byCommand.values());
      ofCommands.forEach(command -> limits.add(Tolerances.ofCommand(command)));
    }

    @Override
    public List<MarginGauge> gauges() {
      return gauges;
    }

    @Override
    public List<Signal> signals() {
      return signals;
    }

    @Override
    public List<DaeSystem.ErrorLimit> limits() {
      return limits;
    }

    @Override
    public double peakGain(int funnel, Solution solution) {
      return gauges.get(funnel).gain(solution.peak(ofGains.get(funnel)));
    }

    @Override
    public double peakCommand(int input, Solution solution) {
      return solution.peak(ofCommands.get(input));
    }
  }

  /** For a law on a computer, whose clock watches the gains and the commands that it computes. */
  record Sampled(
      Clock clock,
      List<MarginGauge> gauges,
      List<Node> gains,
      List<Node> commands,
      List<DaeSystem.ErrorLimit> limits)
      implements LawWatch {

    @Override
    public List<Signal> signals() {
      return List.of();
    }

    @Override
    public double peakGain(int funnel, Solution solution) {
      return solution.peak(clock, gains.get(funnel));
    }

    @Override
    public double peakCommand(int input, Solution solution) {
      return solution.peak(clock, commands.get(input));
    }
  }
}
