package org.faultfunnel.benchmark;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.reference.ReferenceCase;
import org.faultfunnel.simulation.Kernel;

/**
 * Times the kernel on a flight loop against the oracle's classical Runge–Kutta in C, which takes
 * one step from each event to the next. Not a test: docs/performance.md says how to run it.
 */
public final class FlightBenchmark {
  private static final Path PEER = Path.of("src", "test", "oracle", "flight.py");
  private static final Pattern RATE = Pattern.compile("([\\d.]+) runs a CPU second");
  private static final int ROUNDS = Integer.getInteger("rounds", 9);
  private static final int KERNEL_RUNS = 600;

  private FlightBenchmark() {}

  /** The arguments are {@code flight}, and then the names of cases with a computer. */
  public static void main(String[] arguments) throws Exception {
    List<String> names =
        arguments.length > 1
            ? List.of(arguments).subList(1, arguments.length)
            : List.of("b737-flight", "rcam");
    for (String name : names) {
      measure(ReferenceCase.named(name));
    }
  }

  private static void measure(ReferenceCase reference) throws Exception {
    Loop loop = reference.job().loop();
    List<Scenario> scenarios = reference.scenarios();
    List<Scenario> many =
        Collections.nCopies(KERNEL_RUNS / scenarios.size() + 1, scenarios).stream()
            .flatMap(List::stream)
            .toList();
    Kernel kernel = Kernel.compile(loop);
    Solver warm = WarmKernel.of(loop, kernel, many);
    System.out.printf(
        "%s, %d scenarios, %s kernel, %d misses of the contract%n",
        reference,
        scenarios.size(),
        kernel.name(),
        reference.disagreements(warm.simulate(scenarios).results()).size());

    // In turns, so that a machine whose speed drifts is fair to both.
    Rounds rounds = new Rounds();
    double period = loop.flight().computer().period();
    for (int round = 0; round < ROUNDS; round++) {
      double peer = peerRate(reference, period);
      double own = warm.simulate(many).rate();
      rounds.add("Runge–Kutta in C, runs a CPU second", peer);
      rounds.add("kernel, runs a CPU second", own);
      rounds.add("kernel over Runge–Kutta", own / peer);
    }
    rounds.print();
  }

  /** The peer times its own solver, without Python's start and the compiler. */
  private static double peerRate(ReferenceCase reference, double step) throws Exception {
    Path folder = reference.folder();
    Process process =
        new ProcessBuilder(
                PEER.toString(),
                folder.resolve("job.yaml").toString(),
                folder.resolve("scenarios.csv").toString(),
                "--step",
                Double.toString(step))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    String said = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    Matcher rate = RATE.matcher(said);
    if (process.waitFor() != 0 || !rate.find()) {
      throw new IllegalStateException("The peer failed: " + said);
    }
    return Double.parseDouble(rate.group(1));
  }
}
