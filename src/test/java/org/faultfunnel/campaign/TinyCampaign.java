package org.faultfunnel.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.campaign.tasks.Tasks;
import org.faultfunnel.campaign.tasks.ThreadTasks;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.store.CsvExport;
import org.faultfunnel.store.file.ProgressListener;
import org.jspecify.annotations.Nullable;

/** A command for the cheapest campaign whose runs differ: one state, and no violation. */
record TinyCampaign(String job, @Nullable String table, boolean overwrite) {
  private static final String JOB =
      """
      format: 1
      name: Cart
      model: {name: cart, states: [x], inputs: [motor], outputs: [y], A: [[0]], B: [[1]], C: [[1]]}
      duration: 0.2
      reference: {y: 0}
      controller: {funnels: [{radius: 1}]}
      faults:
        - {actuator: motor, type: bias, probability: 1, time: 0, offset: {uniform: [0, 1]}}
      sampling: {runs: %s, seed: %s}
      """;

  /** With one thread, all tasks have ended once a later one has. */
  private static final Tasks THREAD = new ThreadTasks(1);

  /** A task can outlive its failed campaign, which it could not do after a real crash. */
  static void awaitIdle() {
    THREAD.each(List.of(0), input -> input);
  }

  /** What a campaign told its user. */
  static final class Heard implements ProgressListener {
    final List<String> warnings = new ArrayList<>();
    long simulated;

    @Override
    public void advance(long done, long total) {
      simulated = done;
    }

    @Override
    public void warn(String message) {
      warnings.add(message);
    }
  }

  static TinyCampaign of(int runs, int seed) {
    return new TinyCampaign(JOB.formatted(runs, seed), null, false);
  }

  TinyCampaign with(String old, String replacement) {
    return new TinyCampaign(job.replace(old, replacement), table, overwrite);
  }

  TinyCampaign overwriting() {
    return new TinyCampaign(job, table, true);
  }

  /** Splits the missing runs into two parts. The report is the job's text. */
  Heard run(Object out) throws IOException {
    Heard heard = new Heard();
    Campaign.prepare(JobReader.parse(job), table, out.toString(), overwrite)
        .run(THREAD, missing -> 2, heard, results -> job, System.nanoTime());
    return heard;
  }

  static String export(Path folder, String table) throws IOException {
    StringBuilder csv = new StringBuilder();
    CsvExport.write(folder.toString(), table, csv);
    return csv.toString();
  }

  static Path copy(Path source, Path target) throws IOException {
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.toList()) {
        Files.copy(file, target.resolve(source.relativize(file)));
      }
    }
    return target;
  }
}
