package org.faultfunnel.store;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.faultfunnel.analysis.verdict.CampaignVerdict;
import org.faultfunnel.analysis.verdict.Caveat;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.store.file.HadoopSettings;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.parquet.RowBatch;
import org.faultfunnel.store.parquet.RunRange;
import org.faultfunnel.store.parquet.TableReader;
import org.jspecify.annotations.Nullable;

/** The runs in a results folder, read without Spark. */
public final class StoredCampaign {
  private static final long ROWS_IN_A_QUICK_CHECK = 2048;

  private final ResultsFolder folder;
  private final Manifest manifest;
  private final Job job;
  private final List<RunRange> parts;
  private final Set<RunRange> ownParts = ConcurrentHashMap.newKeySet();
  private @Nullable SamplingDesign design;

  public StoredCampaign(ResultsFolder folder, Manifest manifest, Job job) throws IOException {
    this.folder = folder.holding(manifest);
    this.manifest = manifest;
    this.job = job;
    parts = folder.parts(manifest.runs());
  }

  /** Refuses anything but the path or URI of a finished campaign. */
  public static StoredCampaign open(String location) throws IOException {
    return open(location, HadoopSettings.SITE);
  }

  public static StoredCampaign open(String location, HadoopSettings hadoop) throws IOException {
    ResultsFolder folder = new ResultsFolder(Location.of(location, hadoop));
    Manifest manifest = folder.completeManifest();
    Optional<String> job = folder.jobText(manifest);
    if (job.isEmpty()) {
      throw new BadInputException(
          "%s/job.yaml is gone, or is not the file that made these results. To judge the stored runs by other requirements, give `run` your job and --out %s."
              .formatted(folder, location));
    }
    return new StoredCampaign(folder, manifest, JobReader.parseStored(job.get()));
  }

  public Job job() {
    return job;
  }

  public RunsTable table() {
    return manifest.runsTable(job.loop());
  }

  public long runs() {
    return manifest.runs();
  }

  /**
   * As the manifest has it. An earlier release stored no caveats, so it gets those that can be
   * told.
   */
  public CampaignVerdict verdict() {
    Verdict.Kind kind = Verdict.Kind.valueOf(Objects.requireNonNull(manifest.verdict()));
    List<Caveat> caveats = manifest.caveats();
    if (caveats != null) {
      return new CampaignVerdict(kind, caveats);
    }
    return new CampaignVerdict(
        kind,
        List.of(
            job.requirements().isEmpty()
                ? Caveat.NO_REQUIREMENT
                : Caveat.ofCampaign(
                    Caveat.Reason.OLDER_RULES,
                    "An earlier release gave this verdict, without asking whether the runs support it.",
                    "Give the folder to `report`, which judges it again.")));
  }

  /** Whether this release made its tables and its report, and they are all there. */
  public boolean hasCurrentReport() throws IOException {
    for (String table : ResultsFolder.TABLES) {
      if (!table.equals(ResultsFolder.RUNS) && !folder.onlyPart(table).exists()) {
        return false;
      }
    }
    return folder.root().child(ResultsFolder.REPORT).exists()
        && Release.version().equals(manifest.judgedBy());
  }

  /** Whether the verdict is that of the {@code run} which was given this id. */
  public boolean wasCompletedBy(String submission) {
    return submission.equals(manifest.submission());
  }

  /**
   * Refuses a part of another campaign, as far as its stamp or its first rows show it. A thorough
   * check needs Spark.
   */
  public void requireOwnParts() throws IOException {
    for (RunRange part : parts) {
      requireOwn(part, true);
    }
  }

  /** The URI of a table, after checking that the table is this campaign's. */
  public String tableUri(String table) throws IOException {
    ResultsFolder.requireTable(table);
    if (table.equals(ResultsFolder.RUNS)) {
      requireOwnParts();
    } else {
      folder.requireOwnStamp(folder.onlyPart(table));
    }
    Location location = folder.root().child(table);
    return location.localPath().isPresent() ? "file:" + location : location.toString();
  }

  /** A few runs by their numbers, in the order given. A number that no run has is skipped. */
  public List<RunResult> read(Collection<Long> runs) throws IOException {
    return rows(runs, false).stream().map(RunsTable.Row::result).toList();
  }

  /** One run. The caller will not simulate it, so a part without a stamp is checked here. */
  public Optional<RunsTable.Row> run(long run) throws IOException {
    return rows(List.of(run), true).stream().findFirst();
  }

  /** {@code simulate} says whether a part without a stamp is checked by simulating some runs. */
  List<RunsTable.Row> rows(Collection<Long> runs, boolean simulate) throws IOException {
    Set<Long> wanted = Set.copyOf(runs);
    // A table's runs have the user's numbers, so any row may hold them.
    Predicate<RunRange> mayHold =
        rows ->
            !isDrawn() || wanted.stream().anyMatch(run -> run >= rows.start() && run < rows.end());
    Map<Long, RunsTable.Row> found = new HashMap<>();
    for (RunRange part : parts) {
      if (found.size() < wanted.size() && mayHold.test(part)) {
        requireOwn(part, simulate);
        long offset = part.start();
        TableReader reader = folder.read(part, name -> true);
        reader.onlyGroups(
            group -> mayHold.test(new RunRange(offset + group.start(), offset + group.end())));
        reader.forEach(batch -> pick(batch, wanted, found));
      }
    }
    return runs.stream().map(found::get).filter(Objects::nonNull).toList();
  }

  private void requireOwn(RunRange part, boolean simulate) throws IOException {
    try {
      if (!ownParts.contains(part) && !folder.requireOwnStamp(folder.part(part))) {
        content().requireDraws(part, ROWS_IN_A_QUICK_CHECK);
        if (!simulate) {
          return;
        }
        content().requireResults(part, ROWS_IN_A_QUICK_CHECK);
      }
      ownParts.add(part);
    } catch (ForeignFileException e) {
      throw ResultsFolder.needsRepair(String.valueOf(e.getMessage()));
    }
  }

  /** Reads the stored plan when first asked. */
  public synchronized SamplingDesign design() throws IOException {
    if (design == null) {
      design = SamplingDesign.of(folder, manifest, job, null);
    }
    return design;
  }

  public PartContent content() throws IOException {
    return PartContent.of(folder, manifest, job.loop(), design());
  }

  public boolean isDrawn() {
    return manifest.scenarioTable() == null;
  }

  public ResultsFolder folder() {
    return folder;
  }

  public Manifest manifest() {
    return manifest;
  }

  public List<RunRange> parts() {
    return parts;
  }

  private void pick(RowBatch batch, Set<Long> wanted, Map<Long, RunsTable.Row> found) {
    long[] numbers = batch.integers(ResultColumns.RUN);
    for (int row = 0; row < batch.size(); row++) {
      if (wanted.contains(numbers[row])) {
        found.put(numbers[row], table().row(batch, row));
      }
    }
  }
}
