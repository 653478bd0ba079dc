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
import org.faultfunnel.guarantee.Guarantee;
import org.faultfunnel.kernel.Kernel;
import org.faultfunnel.kernel.TunedKernels;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.RunResult;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.reference.AccuracyContract;
import org.faultfunnel.reference.ReferenceCase;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/**
 * Times the kernel and its peers on one thread, on the scenarios of reference cases, whose right
 * results are known. Not a test: docs/performance.md says how to run it.
 */
public final class Benchmark {
  private static final Path OUTPUT = Path.of("target", "benchmark");
  private static final double[] TOLERANCES = {
    1e-5, 1e-6, 3e-7, 1e-7, 3e-8, 1e-8, 3e-9, 1e-9, 1e-10, 1e-11
  };
  private static final double[] EXPLICIT_TOLERANCES = {1e-7, 1e-8, 1e-9, 1e-10, 1e-11};

  /**
   * Another CVODE program meets the contract at these, so the peer is never timed at tighter ones.
   */
  private static final Map<String, Double> KNOWN_TO_SUFFICE =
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

    Solver vector = warm(TunedKernels.of(loop, true, 1));
    Solver scalar = warm(TunedKernels.of(loop, false, 1));
    List<Point> kernelCurve = new ArrayList<>(List.of(point("kernel", 1, vector.simulate(many()))));
    curves.put("faultfunnel", kernelCurve);
    curves.put("scalar fallback", List.of(point("fallback", 1, scalar.simulate(many()))));

    // In turns, so that a machine whose speed drifts is fair to all.
    List<double[]> rounds = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      double base = peer.simulate(scenarios).rate();
      double fast = vector.simulate(many()).rate();
      double slow = scalar.simulate(many().subList(0, 2 * scenarios.size())).rate();
      rounds.add(new double[] {base, fast, fast / base, slow, slow / base});
    }
    System.out.printf(
        Locale.ROOT,
        "  median of %d: CVODE at %.0e %.0f, kernel %.0f (%.1f times), fallback %.0f (%.1f times) runs a CPU second%n",
        ROUNDS,
        tolerance,
        median(rounds, 0),
        median(rounds, 1),
        median(rounds, 2),
        median(rounds, 3),
        median(rounds, 4));

    Hipparchus explicit = new Hipparchus(plain);
    double end = loop.duration();
    sweep(
        "Dormand–Prince 5(4)",
        EXPLICIT_TOLERANCES,
        each -> explicit.with(() -> new DormandPrince54Integrator(1e-14, end, each, each)));
    if (Boolean.getBoolean("thorough")) {
      sweep(
          "Dormand–Prince 8(5,3)",
          EXPLICIT_TOLERANCES,
          each -> explicit.with(() -> new DormandPrince853Integrator(1e-14, end, each, each)));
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
                i -> AccuracyContract.worstShare(loop, expected.get(i), pass.results().get(i)))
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

  /** With all result columns. Runs it until a pass is no longer much faster than the last. */
  private Solver warm(Kernel kernel) throws Exception {
    Solver solver =
        given ->
            Solver.Pass.timing(
                () -> {
                  List<RunResult> results = new ArrayList<>();
                  new Guarantee(loop)
                      .assess(kernel.simulate(given.iterator()))
                      .forEachRemaining(run -> results.add(run.result()));
                  return results;
                });
    double before;
    double now = 0;
    do {
      before = now;
      now = solver.simulate(many()).rate();
    } while (now > 1.2 * before);
    return solver;
  }

  /** The same scenarios over and over, since a fast solver needs more of them to be timed. */
  private List<Scenario> many() {
    return Collections.nCopies(KERNEL_RUNS / scenarios.size(), scenarios).stream()
        .flatMap(List::stream)
        .toList();
  }

  private static double median(List<double[]> rounds, int column) {
    return rounds.stream()
        .mapToDouble(round -> round[column])
        .sorted()
        .toArray()[rounds.size() / 2];
  }
}
