package org.faultfunnel.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.reference.ReferenceCase;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.simulation.Kernel;

/**
 * Times the kernel and its peers on one thread, on the scenarios of reference cases, whose right
 * results are known. Not a test: docs/performance.md says how to run it.
 */
public final class Benchmark {
  static final Path OUTPUT = Path.of("target", "benchmark");
  private static final List<String> CASES =
      List.of(
          "b737-faults",
          "b737-uncertain",
          "admire",
          "dense-12",
          "dense-30",
          "dense-60",
          "sparse-60");
  private static final double[] TOLERANCES = {
    1e-4, 3e-5, 1e-5, 3e-6, 1e-6, 3e-7, 1e-7, 3e-8, 1e-8, 3e-9, 1e-9, 1e-10, 1e-11
  };

  /** Another CVODE program meets the contract at these, so CVODE is never timed at tighter ones. */
  private static final Map<String, Double> KNOWN_TO_SUFFICE =
      Map.of("b737-faults", 1e-7, "b737-uncertain", 1e-8, "admire", 3e-8);

  /** The kernel gets the scenarios over and over, so that its lanes stay full. */
  private static final int KERNEL_RUNS_TIMES_STATES = 20_000;

  private static final int ROUNDS = Integer.getInteger("rounds", 9);

  private final ReferenceCase reference;
  private final Loop loop;
  private final List<Scenario> scenarios;
  private final List<RunResult> expected;

  private Benchmark(ReferenceCase reference) {
    this.reference = reference;
    loop = reference.job().loop();
    scenarios = reference.scenarios();
    expected = reference.expected();
  }

  public static void main(String[] arguments) throws Exception {
    List<SizePlot.Case> measured = new ArrayList<>();
    for (String name : arguments.length > 0 ? List.of(arguments) : CASES) {
      measured.add(new Benchmark(ReferenceCase.named(name)).measure());
    }
    Files.writeString(OUTPUT.resolve("speed-against-size.svg"), SizePlot.svg(measured));
  }

  private SizePlot.Case measure() throws Exception {
    int states = loop.plant().states().size();
    System.out.printf("%s, %d scenarios%n", reference, scenarios.size());
    PlainLoop plain = new PlainLoop(loop);
    Path folder = OUTPUT.resolve(reference.toString());
    Map<String, Solver> peers = new LinkedHashMap<>();
    peers.put(
        "CVODE",
        loosest(
            "CVODE",
            CompiledPeer.cvode(plain, folder),
            KNOWN_TO_SUFFICE.getOrDefault(reference.toString(), 0.0)));
    if (Files.exists(CompiledPeer.DESOLVE)) {
      peers.put("RADAU5", loosest("RADAU5", CompiledPeer.radau5(plain, folder), 0));
    } else {
      System.out.println("  RADAU5 is left out, since r-cran-desolve is not installed.");
    }
    Kernel kernel = Kernel.compile(loop);
    Solver warm = WarmKernel.of(loop, kernel, scenarios);
    List<Scenario> many =
        Collections.nCopies(KERNEL_RUNS_TIMES_STATES / states / scenarios.size(), scenarios)
            .stream()
            .flatMap(List::stream)
            .toList();
    System.out.printf(
        Locale.ROOT, "  %s kernel, error %.2g%n", kernel.name(), error(warm.simulate(scenarios)));

    // In turns, so that a machine whose speed drifts is fair to all.
    Rounds rounds = new Rounds();
    for (int round = 0; round < ROUNDS; round++) {
      for (Map.Entry<String, Solver> peer : peers.entrySet()) {
        double base = peer.getValue().simulate(scenarios).rate();
        Solver.Pass own = warm.simulate(many);
        rounds.add(peer.getKey() + ", runs a CPU second", base);
        rounds.add("kernel over " + peer.getKey(), own.rate() / base);
        rounds.add("kernel, runs a CPU second", own.rate());
        rounds.add(
            "kernel, microseconds a step",
            1e6
                * own.cpuSeconds()
                / (double) own.results().stream().mapToLong(RunResult::steps).sum());
      }
    }
    rounds.print();
    Map<String, Double> ratios = new LinkedHashMap<>();
    peers.keySet().forEach(peer -> ratios.put(peer, rounds.median("kernel over " + peer)));
    return new SizePlot.Case(reference.toString(), states, ratios);
  }

  /** At the loosest tolerance that meets the contract, or that is known to suffice. */
  private Solver loosest(String name, CompiledPeer peer, double suffices) throws Exception {
    for (double tolerance : TOLERANCES) {
      double error = error(peer.at(tolerance).simulate(scenarios));
      if (error <= 1 || tolerance <= suffices) {
        System.out.printf(Locale.ROOT, "  %s at %.0e, error %.2g%n", name, tolerance, error);
        return peer.at(tolerance);
      }
    }
    throw new IllegalStateException(name + " meets the contract at no tolerance");
  }

  /** The largest difference from a right result, in tolerances of the contract. */
  private double error(Solver.Pass pass) {
    return IntStream.range(0, expected.size())
        .mapToDouble(i -> ReferenceCase.worstShare(loop, expected.get(i), pass.results().get(i)))
        .max()
        .orElseThrow();
  }
}
