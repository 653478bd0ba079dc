package org.faultfunnel.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.LongStream;
import org.apache.commons.io.FileUtils;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Job;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.simulation.Kernel;

/**
 * Times whole commands of the launcher, each between two timings of its peer on the job's first
 * scenarios. Not a test: docs/performance.md says how to run it.
 */
public final class CampaignBenchmark {
  private static final String NAME = "b737-faults";
  private static final Path JOB = Path.of("jobs", NAME + ".yaml");
  private static final Path RESULTS = Benchmark.OUTPUT.resolve("campaign");
  private static final int PEER_RUNS = 4_000;
  private static final int KERNEL_RUNS = 50_000;
  private static final long FEW = 200_000;
  private static final long MANY = 2_000_000;

  private final Job job = JobReader.read(JOB);
  private final List<Scenario> scenarios =
      LongStream.range(0, KERNEL_RUNS)
          .mapToObj(new Sampler(job.loop(), job.sampling().seed())::draw)
          .toList();
  private final Rounds rounds = new Rounds();

  private CampaignBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    CampaignBenchmark benchmark = new CampaignBenchmark();
    switch (arguments[0]) {
      case "command" -> benchmark.commandAgainstCvode();
      case "slope" -> benchmark.slopeAgainstKernel();
      case "scale" -> benchmark.tenMillionAgainstOne();
      default -> throw new IllegalArgumentException(arguments[0]);
    }
    benchmark.rounds.print();
  }

  private void commandAgainstCvode() throws Exception {
    PlainLoop plain = new PlainLoop(job.loop());
    double tolerance = Benchmark.KNOWN_TO_SUFFICE.get(NAME);
    List<Solver> peers =
        List.of(
            new Cvode(plain, Benchmark.OUTPUT.resolve("first-core")).at(tolerance),
            new Cvode(plain, Benchmark.OUTPUT.resolve("second-core")).at(tolerance));
    long runs = job.sampling().runs();
    double before = rateTogether(peers, PEER_RUNS);
    for (int round = 0; round < 7; round++) {
      double seconds = launch(runs, 2);
      double after = rateTogether(peers, PEER_RUNS);
      double peerSeconds = runs / ((before + after) / 2);
      rounds.add("the command, s", seconds);
      rounds.add("CVODE's simulations on two cores, s", peerSeconds);
      rounds.add("the command over CVODE", seconds / peerSeconds);
      before = after;
    }
  }

  private void slopeAgainstKernel() throws Exception {
    Solver kernel = WarmKernel.of(job.loop(), Kernel.compile(job.loop()), scenarios);
    for (int round = 0; round < 3; round++) {
      double before = kernel.simulate(scenarios).rate();
      double one = slope(1);
      double alone = (before + kernel.simulate(scenarios).rate()) / 2;
      double pairBefore = rateTogether(List.of(kernel, kernel), KERNEL_RUNS);
      double two = slope(2);
      double pair = (pairBefore + rateTogether(List.of(kernel, kernel), KERNEL_RUNS)) / 2;
      rounds.add("kernel, runs a CPU second", alone);
      rounds.add("further runs a second on one core", one);
      rounds.add("further runs a second on two cores", two);
      rounds.add("one core over the kernel", one / alone);
      rounds.add("two cores over one", two / one);
      rounds.add("the kernel alone, two cores over one", pair / alone);
    }
  }

  private void tenMillionAgainstOne() throws Exception {
    for (long runs : new long[] {1_000_000, 10_000_000}) {
      rounds.add("microseconds a run, of " + runs, 1e6 * launch(runs, 2) / runs);
      double bytes = (double) FileUtils.sizeOfDirectory(RESULTS.resolve("runs").toFile());
      rounds.add("bytes a run, of " + runs, bytes / runs);
    }
  }

  private double rateTogether(List<Solver> peers, int runs) throws Exception {
    List<Callable<Solver.Pass>> passes =
        peers.stream()
            .<Callable<Solver.Pass>>map(peer -> () -> peer.simulate(scenarios.subList(0, runs)))
            .toList();
    ExecutorService threads = Executors.newFixedThreadPool(peers.size());
    try {
      double rate = 0;
      for (Future<Solver.Pass> pass : threads.invokeAll(passes)) {
        rate += pass.get().rate();
      }
      return rate;
    } finally {
      threads.shutdown();
    }
  }

  private static double slope(int cores) throws IOException, InterruptedException {
    return (MANY - FEW) / (launch(MANY, cores) - launch(FEW, cores));
  }

  /** Seconds on the wall clock. */
  private static double launch(long runs, int cores) throws IOException, InterruptedException {
    FileUtils.deleteDirectory(RESULTS.toFile());
    Path log = Files.createDirectories(Benchmark.OUTPUT).resolve("campaign.log");
    ProcessBuilder command =
        new ProcessBuilder(
                "./faultfunnel",
                "run",
                JOB.toString(),
                "--runs=" + runs,
                "--master=local[" + cores + "]",
                "--out=" + RESULTS)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    command.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    long start = System.nanoTime();
    command.start().waitFor();
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    // The exit status tells the verdict, which is beside the point here.
    if (!Files.exists(RESULTS.resolve("report.html"))) {
      throw new IOException("The campaign failed. See " + log);
    }
    System.out.printf(Locale.ROOT, "  %d runs on local[%d]: %.1f s%n", runs, cores, seconds);
    return seconds;
  }
}
