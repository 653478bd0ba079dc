package org.faultfunnel.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.RunResult;

/** Builds and runs a peer in C. It needs gcc. */
final class CompiledPeer {
  private final PlainLoop loop;
  private final Path folder;

  /** Debian's r-cran-desolve installs it. */
  static final Path DESOLVE = Path.of("/usr/lib/R/site-library/deSolve/libs/deSolve.so");

  /** It needs SUNDIALS 6 or later. */
  static CompiledPeer cvode(PlainLoop loop, Path folder) throws IOException, InterruptedException {
    return new CompiledPeer(
        loop, folder.resolve("cvode"), "cvode.c", "-lsundials_cvode -lsundials_nvecserial");
  }

  static CompiledPeer radau5(PlainLoop loop, Path folder) throws IOException, InterruptedException {
    return new CompiledPeer(loop, folder.resolve("radau5"), "radau5.c", DESOLVE.toString());
  }

  private CompiledPeer(PlainLoop loop, Path folder, String program, String libraries)
      throws IOException, InterruptedException {
    this.loop = loop;
    this.folder = Files.createDirectories(folder).toAbsolutePath();
    Files.writeString(
        folder.resolve("loop.h"),
        """
        enum { STATES = %s, FUNNELS = %s, PEAKS = %s, LOCKS = %s, VALUES = %s };
        static inline void evaluate(double t, const double *restrict x, const double *restrict p,
            double *restrict dx, double *restrict seen) {
        %s}
        """
            .formatted(
                loop.states,
                loop.funnels,
                loop.peaks,
                loop.locks,
                loop.values(),
                loop.statements()));
    for (String file : List.of("peer.h", program)) {
      try (InputStream source = CompiledPeer.class.getResourceAsStream("/benchmark/" + file)) {
        Files.write(folder.resolve(file), source.readAllBytes());
      }
    }
    String build =
        "gcc -O3 -march=native -fno-math-errno %s -o peer %s -lm".formatted(program, libraries);
    await(new ProcessBuilder(build.split(" ", -1)).inheritIO());
  }

  Solver at(double tolerance) {
    return scenarios -> {
      Path tasks = folder.resolve("tasks");
      Path results = folder.resolve("results");
      try (OutputStream output = Files.newOutputStream(tasks)) {
        for (PlainLoop.Task task : loop.tasks(scenarios)) {
          for (double[] part :
              List.of(
                  task.p(),
                  task.start(),
                  task.lockTimes(),
                  new double[] {task.stops().length},
                  task.stops())) {
            ByteBuffer bytes =
                ByteBuffer.allocate(Double.BYTES * part.length).order(ByteOrder.nativeOrder());
            bytes.asDoubleBuffer().put(part);
            output.write(bytes.array());
          }
        }
      }
      await(
          new ProcessBuilder(folder.resolve("peer").toString(), Double.toString(tolerance))
              .redirectInput(tasks.toFile())
              .redirectOutput(results.toFile())
              .redirectError(folder.resolve("errors").toFile()));
      DoubleBuffer values =
          ByteBuffer.wrap(Files.readAllBytes(results))
              .order(ByteOrder.nativeOrder())
              .asDoubleBuffer();
      List<RunResult> all = new ArrayList<>();
      for (Scenario scenario : scenarios) {
        double[] out = new double[loop.peaks + 2 + loop.states];
        values.get(out);
        all.add(loop.result(scenario, out));
      }
      return new Solver.Pass(all, values.get());
    };
  }

  private void await(ProcessBuilder command) throws IOException, InterruptedException {
    if (command.directory(folder.toFile()).start().waitFor() != 0) {
      throw new IOException(command.command() + " failed in " + folder);
    }
  }
}
