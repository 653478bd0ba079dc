package org.faultfunnel.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.job.writer.JobDifferences;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.result.ResultColumn;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.simulation.Kernel;
import org.faultfunnel.store.parquet.RunRange;
import org.jspecify.annotations.Nullable;

/** Decides whether the runs in a folder are runs of the campaign that is asked for. */
public final class ResumeCheck {
  private static final int MOST_DIFFERENCES = 8;

  private ResumeCheck() {}

  /** Why they are not, in sentences; empty if they are, or if there is no campaign yet. */
  public static Optional<String> obstacle(ResultsFolder folder, Job job, @Nullable UserTable table)
      throws IOException {
    Optional<Manifest> found = folder.manifest();
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Manifest stored = found.get();
    List<String> differences = differences(folder, stored, job, table);
    if (!differences.isEmpty()) {
      List<String> shown = new ArrayList<>(differences.stream().limit(MOST_DIFFERENCES).toList());
      if (shown.size() < differences.size()) {
        shown.add("and %s more".formatted(differences.size() - shown.size()));
      }
      return Optional.of(
          "%s holds the runs of another campaign:\n  %s\n"
              .formatted(folder, String.join("\n  ", shown)));
    }
    Optional<String> lacking = lackingColumn(folder, stored, job);
    if (lacking.isPresent()) {
      return lacking;
    }
    long runs = table != null ? table.rows() : job.sampling().runs();
    List<RunRange> parts = folder.listParts();
    long reached =
        parts.stream().mapToLong(RunRange::end).filter(end -> end <= stored.runs()).max().orElse(0);
    if (reached > runs) {
      return Optional.of(
          "%s already holds runs up to number %s, and none is ever dropped. Keep them with --runs %s or more.\n"
              .formatted(folder, reached - 1, reached));
    }
    return new RunRange(0, runs).without(parts).isEmpty()
        ? Optional.empty()
        : otherRelease(folder, stored, job);
  }

  /** Whether the stored campaign had the same scenarios in the same loop. Monitors only look on. */
  public static boolean fliesAlike(
      ResultsFolder folder, Manifest stored, Job job, @Nullable UserTable table)
      throws IOException {
    return differences(folder, stored, job, table).stream()
        .allMatch(line -> line.startsWith("monitors"));
  }

  /** Why this version may not add runs to the stored ones. */
  public static Optional<String> otherRelease(ResultsFolder folder, Manifest stored, Job job) {
    List<String> unknown = new ArrayList<>(stored.resultColumns());
    unknown.removeAll(ResultSchema.of(job.loop()).families());
    if (!unknown.isEmpty()) {
      return Optional.of(
          "%s has result columns that this release cannot compute: %s. Continue with the release that wrote it.\n"
              .formatted(folder, String.join(", ", unknown)));
    }
    int numerics = Kernel.numerics(job.loop());
    return stored.versions().numerics() == numerics
        ? Optional.empty()
        : Optional.of(
            "%s was computed with numerics %s, and this release has numerics %s. Added runs would differ from the stored ones in their last digits. Continue with the release that wrote it.\n"
                .formatted(folder, stored.versions().numerics(), numerics));
  }

  /** Names a result column that a requirement reads, and that the stored runs do not have. */
  private static Optional<String> lackingColumn(ResultsFolder folder, Manifest stored, Job job) {
    List<ResultColumn> lacking = new ArrayList<>(ResultSchema.of(job.loop()).columns());
    lacking.removeAll(stored.runsTable(job.loop()).schema().columns());
    for (Requirement requirement : job.requirements()) {
      for (ResultColumn column : lacking) {
        if (Stream.of(requirement.left(), requirement.right())
            .anyMatch(side -> side.names().contains(column.name()))) {
          return Optional.of(
              "%s was written without the column %s (%s), so its runs cannot be judged by the requirement '%s'.\n"
                  .formatted(folder, column.name(), column.meaning(), requirement.name()));
        }
      }
    }
    return Optional.empty();
  }

  private static List<String> differences(
      ResultsFolder folder, Manifest stored, Job job, @Nullable UserTable table)
      throws IOException {
    List<String> differences = new ArrayList<>();
    if (!Objects.equals(stored.scenarioSha256(), table != null ? table.sha256() : null)
        || (stored.scenarioTable() == null) != (table == null)) {
      String former = stored.scenarioTable();
      String there = former == null ? "drawn" : "the rows that %s had then".formatted(former);
      String here = table == null ? "drawn" : "the rows of " + table.location();
      differences.add("scenarios: %s there, %s here".formatted(there, here));
    }
    if (!Manifest.simulationSha256(job).equals(stored.simulationSha256())) {
      // The hash alone would refuse an equal job that another version has spelled differently.
      differences.addAll(
          folder
              .jobText(stored)
              .map(text -> JobDifferences.between(JobReader.parseStored(text), job))
              .orElse(List.of("the job differs, and the stored job.yaml is gone or was edited")));
    }
    return differences;
  }
}
