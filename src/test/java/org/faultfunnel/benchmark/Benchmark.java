package org.faultfunnel.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.reference.ReferenceCase;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.simulation.Kernel;
import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/**
 * Times the kernel and its peers on one thread, on the scenarios of reference cases, whose right
 * results are known. Not a test: docs/performance.md says how to run it.
 */
public final class Benchmark {
  static final Path OUTPUT = Path.of("target", "benchmark");
  private static final double[] TOLERANCES = {
    1e-5, 1e-6, 3e-7, 1e-7, 3e-8, 1e-8, 3e-9, 1e-9, 1e-10, 1e-11
  };
  private static final double[] EXPLICIT_TOLERANCES = {1e-6, 1e-7, 1e-8, 1e-9};
  private static final double[] PEAK_SPACINGS = {5e-3, 2e-3, 1e-3};

  /**
   * Another CVODE program meets the contract at these, so the peer is never timed at tighter ones.
   */
  static final Map<String, Double> KNOWN_TO_SUFFICE =
      Map.of("b737-faults", 1e-7, "b737-uncertain", 1e-8, "admire", 3e-8);

  private static final int KERNEL_RUNS = 4000;
  private static final int ROUNDS = 15;

  /** {@code error} is the largest difference from a right result, in tolerances of the contract. */
  record Point(double setting, double error, double rate) {}

  private final ReferenceCase reference;
  private final Loop loop;
  private final List<Scenario> scenarios;
  private final List<RunResult> expected;
  private final Map<String, List<Point>> curves = new LinkedHashMap<>();

  private Benchmark(ReferenceCase reference) {
    this.reference = reference;
    loop = reference.job().loop();
    scenarios = reference.scenarios();
    expected = reference.expected();
  }

  public static void main(String[] arguments) throws Exception {
    List<String> names =
        arguments.length > 0
            ? List.of(arguments)
            : List.of("b737-faults", "b737-uncertain", "admire");
    Map<String, Map<String, List<Point>>> panels = new LinkedHashMap<>();
    for (String name : names) {
      Benchmark benchmark = new Benchmark(ReferenceCase.named(name));
      benchmark.measure();
      panels.put(name, benchmark.curves);
    }
    Files.writeString(OUTPUT.resolve("time-against-error.svg"), WorkPrecisionPlot.svg(panels));
  }

  private void measure() throws Exception {
    System.out.printf("%s, %d scenarios%n", reference, scenarios.size());
    PlainLoop plain = new PlainLoop(loop);
    Cvode cvode = new Cvode(plain, OUTPUT.resolve(reference.toString()));
    double found = sweep("CVODE", TOLERANCES, cvode::at).setting();
    double tolerance = Math.max(found, KNOWN_TO_SUFFICE.getOrDefault(reference.toString(), 0.0));
    Solver peer = cvode.at(tolerance);

    Solver vector = WarmKernel.of(loop, Kernel.compile(loop), many());
    Solver scalar = WarmKernel.of(loop, Kernel.scalar(loop), many());
    curves.put("faultfunnel", List.of(point("kernel", 1, vector.simulate(many()))));
    curves.put("scalar fallback", List.of(point("fallback", 1, scalar.simulate(many()))));

    // In turns, so that a machine whose speed drifts is fair to all.
    Rounds rounds = new Rounds();
    for (int round = 0; round < ROUNDS; round++) {
      double base = peer.simulate(scenarios).rate();
      double fast = vector.simulate(many()).rate();
      double slow = scalar.simulate(many().subList(0, 2 * scenarios.size())).rate();
      rounds.add("CVODE at %.0e, runs a CPU second".formatted(tolerance), base);
      rounds.add("kernel, runs a CPU second", fast);
      rounds.add("fallback, runs a CPU second", slow);
      rounds.add("kernel over CVODE", fast / base);
      rounds.add("fallback over CVODE", slow / base);
    }
    rounds.print();

    Hipparchus explicit = new Hipparchus(plain);
    double end = loop.duration();
    sweepExplicit(
        "Dormand–Prince 5(4)",
        explicit,
        each -> new DormandPrince54Integrator(1e-14, end, each, each));
    if (Boolean.getBoolean("thorough")) {
      sweepExplicit(
          "Dormand–Prince 8(5,3)",
          explicit,
          each -> new DormandPrince853Integrator(1e-14, end, each, each));
    }
  }

  /** No tolerance makes up for a missed peak, so the search for peaks is a second setting. */
  private void sweepExplicit(
      String name, Hipparchus explicit, DoubleFunction<ODEIntegrator> integrator) throws Exception {
    for (double spacing : PEAK_SPACINGS) {
      System.out.printf(Locale.ROOT, "  peaks sought every %.0f ms%n", 1000 * spacing);
      curves.remove(name);
      Point last =
          sweep(
              name,
              EXPLICIT_TOLERANCES,
              each -> explicit.with(() -> integrator.apply(each), spacing));
      if (last.error() <= 1) {
        return;
      }
    }
  }

  /** Tightens the setting until the contract is met, and returns that point. */
  private Point sweep(String name, double[] settings, DoubleFunction<Solver> solver)
      throws Exception {
    List<Point> curve = curves.computeIfAbsent(name, absent -> new ArrayList<>());
    for (double setting : settings) {
      curve.add(point(name, setting, solver.apply(setting).simulate(scenarios)));
      if (curve.get(curve.size() - 1).error() <= 1) {
        break;
      }
    }
    return curve.get(curve.size() - 1);
  }

  private Point point(String name, double setting, Solver.Pass pass) {
    double error =
        IntStream.range(0, expected.size())
            .mapToDouble(
                i -> ReferenceCase.worstShare(loop, expected.get(i), pass.results().get(i)))
            .max()
            .orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "  %-22s %-8.1g error %-9.3g %8.1f runs a CPU second%n",
        name,
        setting,
        error,
        pass.rate());
    return new Point(setting, error, pass.rate());
  }

  /** The same scenarios over and over, since a fast solver needs more of them to be timed. */
  private List<Scenario> many() {
    return Collections.nCopies(KERNEL_RUNS / scenarios.size(), scenarios).stream()
        .flatMap(List::stream)
        .toList();
  }
}
