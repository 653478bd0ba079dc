package org.faultfunnel.store;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.store.file.FolderLock;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.parquet.RunRange;
import org.faultfunnel.store.parquet.TableReader;
import org.jspecify.annotations.Nullable;

/**
 * The layout of a campaign's results, for reading. {@link FolderWriter} changes them.
 *
 * @param stamp the stamp that its files must carry; null to take it from the manifest
 */
public record ResultsFolder(Location root, @Nullable String stamp) implements Serializable {
  public static final String RUNS = "runs";
  public static final String OUTCOMES = "outcomes";
  public static final String SUMMARY = "summary";
  public static final String REQUIREMENTS = "requirements";
  public static final String CUT_SETS = "cut_sets";
  public static final String CAUSES = "causes";
  public static final String SINGLE_FAULTS = "single_faults";
  public static final List<String> TABLES =
      List.of(RUNS, OUTCOMES, SUMMARY, REQUIREMENTS, CUT_SETS, CAUSES, SINGLE_FAULTS);

  /** Only stratified campaigns have it. Like the runs, it is never rewritten. */
  static final String PLAN = "plan";

  public static final String MANIFEST = "manifest.json";

  /** Stands in for the manifest where a rename cannot replace a file. */
  static final String SPARE_MANIFEST = "_manifest.json";

  public static final String JOB = "job.yaml";
  public static final String REPORT = "report.html";
  public static final String SINGLE_FAULT_SCENARIOS = "single-faults.csv";
  public static final String REPLAYS = "replays";

  private static final String SUCCESSOR = "_faultfunnel_next";
  private static final String ONLY_PART = "part-0.parquet";

  public ResultsFolder(Location root) {
    this(root, null);
  }

  public ResultsFolder holding(Manifest campaign) {
    return new ResultsFolder(root, campaign.stamp());
  }

  static void requireTable(String table) {
    if (!TABLES.contains(table)) {
      throw new BadInputException(
          "There is no table %s. Choose from %s.".formatted(table, String.join(", ", TABLES)));
    }
  }

  public Optional<Manifest> manifest() throws IOException {
    if (!root.isFolder()) {
      return Optional.empty();
    }
    return Manifest.read(root.child(root.child(MANIFEST).exists() ? MANIFEST : SPARE_MANIFEST));
  }

  /** Refuses anything but the folder of a finished campaign. */
  Manifest completeManifest() throws IOException {
    Manifest manifest = manifest().orElse(null);
    if (manifest == null) {
      throw new BadInputException(
          "%s is no results folder: it has no %s of faultfunnel's. Name a folder that `faultfunnel run` wrote."
              .formatted(root, MANIFEST));
    }
    if (!manifest.isComplete()) {
      throw new BadInputException(
          root
              + " holds an unfinished campaign. Wait for it, or give the same `run` command again"
              + " to continue it.");
    }
    return manifest;
  }

  /** Refuses a place where writing would destroy something that is not ours. */
  public void requireOursOrEmpty() throws IOException {
    if (root.exists() && !root.isFolder()) {
      throw new BadInputException(root + " is a file. Name a folder with --out.");
    }
    if (manifest().isEmpty() && !FolderLock.isVacant(root)) {
      throw new BadInputException(
          "%s has no readable %s of faultfunnel's, so it holds files that faultfunnel did not write, which even --overwrite leaves alone. Name a new or empty folder with --out."
              .formatted(root, MANIFEST));
    }
  }

  /** Where the results that will replace these are made. */
  public ResultsFolder successor() {
    return new ResultsFolder(root.child(SUCCESSOR));
  }

  /** The job that the manifest vouches for; empty if the file is gone or was changed. */
  public Optional<String> jobText(Manifest manifest) throws IOException {
    Location file = root.child(JOB);
    return file.exists()
        ? Optional.of(file.readText()).filter(manifest::describes)
        : Optional.empty();
  }

  public Location part(RunRange range) {
    return root.child(RUNS).child(range.partName());
  }

  /** The one file of a table other than the runs. */
  public Location onlyPart(String table) {
    return root.child(table).child(ONLY_PART);
  }

  /** Whatever parts the runs table has, in order. */
  public List<RunRange> listParts() throws IOException {
    List<RunRange> parts = new ArrayList<>();
    for (Location file : root.child(RUNS).children()) {
      Optional<RunRange> part = RunRange.ofPartName(file.name());
      if (part.isEmpty() && file.name().matches("[^._].*\\.parquet")) {
        throw new BadInputException(
            file
                + " is no part of this campaign, but other programs would count its rows as runs. Move it elsewhere.");
      }
      part.ifPresent(parts::add);
    }
    return parts;
  }

  /** The parts of the runs table in order, having checked that they hold each run once. */
  List<RunRange> parts(long runs) throws IOException {
    List<RunRange> parts = listParts();
    long next = 0;
    for (RunRange part : parts) {
      if (part.start() < next || part.end() > runs) {
        throw needsRepair(part(part) + " is no part of this campaign.");
      }
      next = part.end();
    }
    List<RunRange> gaps = new RunRange(0, runs).without(parts);
    if (!gaps.isEmpty()) {
      throw needsRepair("%s lacks %s.".formatted(root.child(RUNS), gaps.get(0).inWords()));
    }
    return parts;
  }

  public static IOException needsRepair(String flaw) {
    return new IOException(
        flaw
            + " Give the campaign's `run` command again, with the release that wrote it, which mends that.");
  }

  /** The wanted columns of a part of the runs table. The caller closes the reader. */
  public TableReader read(RunRange range, Predicate<String> wanted) throws IOException {
    TableReader reader = new TableReader(part(range), wanted);
    try {
      if (reader.hasBrokenSeal()) {
        throw new IOException(part(range) + " is damaged: its columns are not those written.");
      }
      if (reader.rows() != range.size()) {
        throw new IOException(
            "%s holds %s rows, but should hold %s."
                .formatted(part(range), reader.rows(), range.size()));
      }
      requireOwnStamp(part(range), reader);
      return reader;
    } catch (IOException e) {
      reader.close();
      throw e;
    }
  }

  /** Refuses a file with another campaign's stamp, and tells whether it has any. */
  public boolean requireOwnStamp(Location file) throws IOException {
    try (TableReader reader = new TableReader(file, name -> false)) {
      return requireOwnStamp(file, reader);
    }
  }

  private boolean requireOwnStamp(Location file, TableReader reader) throws IOException {
    Optional<String> found = reader.stamp();
    if (found.isPresent()
        && !found.equals(stamp != null ? Optional.of(stamp) : manifest().map(Manifest::stamp))) {
      throw new ForeignFileException(
          file, "its stamp is that of another job, seed, scenario table or numerics");
    }
    return found.isPresent();
  }

  @Override
  public String toString() {
    return root.toString();
  }
}
