package org.faultfunnel.campaign;

import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.faultfunnel.job.BadInputException;

/**
 * The layout of a campaign's results. Every file is written under a temporary name and then
 * renamed, so a file under its final name is whole.
 */
final class ResultsFolder implements Serializable {
  static final String RUNS = "runs";
  static final String OUTCOMES = "outcomes";
  static final String SUMMARY = "summary";
  static final String REQUIREMENTS = "requirements";
  static final String CUT_SETS = "cut_sets";
  static final List<String> TABLES = List.of(RUNS, OUTCOMES, SUMMARY, REQUIREMENTS, CUT_SETS);

  private static final long serialVersionUID = 1;
  private static final String MANIFEST = "manifest.json";
  private static final String JOB = "job.yaml";
  private static final String REPORT = "report.html";
  private static final String SCRATCH = "_faultfunnel_scratch";
  private static final String ONLY_PART = "part-0.parquet";

  private final Location root;

  ResultsFolder(Location root) {
    this.root = root;
  }

  private Optional<Manifest> manifest() throws IOException {
    return root.isFolder() ? Manifest.read(root.child(MANIFEST)) : Optional.empty();
  }

  /** Refuses anything but the folder of a finished campaign. */
  Manifest completeManifest() throws IOException {
    Manifest manifest =
        manifest()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "%s is no results folder: it has no %s of faultfunnel's. Name a folder that `faultfunnel run` wrote."
                            .formatted(root, MANIFEST)));
    if (!manifest.isComplete()) {
      throw new BadInputException(
          root + " holds an unfinished campaign. Wait for it, or run it again with --overwrite.");
    }
    return manifest;
  }

  /** Refuses a place where writing would destroy something. Changes nothing. */
  void checkWritable(boolean overwrite) throws IOException {
    if (root.exists() && !root.isFolder()) {
      throw new BadInputException(root + " is a file. Name a folder with --out.");
    }
    Optional<Manifest> manifest = manifest();
    if (manifest.isEmpty()) {
      if (root.children().stream().anyMatch(child -> !child.name().equals(SCRATCH))) {
        throw new BadInputException(
            root
                + " holds files that faultfunnel did not write, which even --overwrite leaves"
                + " alone. Name a new or empty folder with --out.");
      }
    } else if (!overwrite) {
      throw new BadInputException(
          "%s already holds %s. Add --overwrite to replace them, or name another folder with --out."
              .formatted(root, manifest.get().isComplete() ? "results" : "unfinished results"));
    }
  }

  /** Removes the tables of an earlier campaign, but no file that a user has put beside them. */
  void begin(Manifest manifest, String jobYaml) throws IOException {
    for (String table : TABLES) {
      root.child(table).deleteTree();
    }
    root.child(REPORT).deleteTree();
    writeText(MANIFEST, manifest.toJson());
    writeText(JOB, jobYaml);
  }

  String jobText() throws IOException {
    return root.child(JOB).readText();
  }

  void writeReport(String html) throws IOException {
    writeText(REPORT, html);
  }

  /** Writes or replaces a table other than the runs. */
  <T> void writeTable(String table, List<TableColumn<T>> columns, List<T> rows) throws IOException {
    draft(output -> TableWriter.write(output, columns, rows.iterator())).moveTo(onlyPart(table));
  }

  void finish(Manifest manifest) throws IOException {
    writeText(MANIFEST, manifest.toJson());
    scratch().deleteTree();
  }

  /** Holds files until the campaign is complete. */
  Location scratch() {
    return root.child(SCRATCH);
  }

  Location part(RunRange range) {
    return root.child(RUNS).child(range.partName());
  }

  /** The one file of a table other than the runs. */
  Location onlyPart(String table) {
    return root.child(table).child(ONLY_PART);
  }

  /** The parts of the runs table in order, having checked that they hold each run once. */
  List<RunRange> parts(long runs) throws IOException {
    List<RunRange> parts = new ArrayList<>();
    long next = 0;
    for (Location file : root.child(RUNS).children()) {
      Optional<RunRange> part = RunRange.ofPartName(file.name());
      if (part.isEmpty()) {
        continue;
      }
      if (part.get().start() < next || part.get().end() > runs) {
        throw new IOException(file + " is no part of this campaign.");
      }
      requireNone(new RunRange(next, part.get().start()));
      parts.add(part.get());
      next = part.get().end();
    }
    requireNone(new RunRange(next, runs));
    return parts;
  }

  /** The wanted columns of a part of the runs table. The caller closes the stream. */
  Stream<Batch> read(RunRange range, Predicate<String> wanted) throws IOException {
    TableReader reader = new TableReader(part(range), wanted);
    if (reader.rows() != range.size()) {
      reader.close();
      throw new IOException(
          "%s holds %s rows, but should hold %s."
              .formatted(part(range), reader.rows(), range.size()));
    }
    return reader.batches();
  }

  /** Keeps a file that is already there: another attempt at the same task wrote the same rows. */
  <T> void commit(Location target, List<TableColumn<T>> columns, Iterator<T> rows)
      throws IOException {
    Location draft = draft(output -> TableWriter.write(output, columns, rows));
    if (!draft.tryMoveTo(target) && !target.exists()) {
      throw new IOException("Cannot rename " + draft + " to " + target);
    }
  }

  @Override
  public String toString() {
    return root.toString();
  }

  private void requireNone(RunRange missing) throws IOException {
    if (missing.size() > 0) {
      throw new IOException(
          "%s lacks rows %s to %s. A part was deleted, or written to a disk that only its executor sees."
              .formatted(root.child(RUNS), missing.start(), missing.end() - 1));
    }
  }

  private void writeText(String name, String text) throws IOException {
    draft(output -> output.write(text.getBytes(StandardCharsets.UTF_8))).moveTo(root.child(name));
  }

  private Location draft(Location.Content content) throws IOException {
    Location draft = scratch().child(UUID.randomUUID() + ".tmp");
    draft.write(content);
    return draft;
  }
}
