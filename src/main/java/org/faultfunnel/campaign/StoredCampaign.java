package org.faultfunnel.campaign;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.faultfunnel.job.JobReader;
import org.faultfunnel.model.Job;
import org.faultfunnel.model.ResultColumns;
import org.faultfunnel.model.RunResult;

/** The runs in a results folder, read without Spark. */
public final class StoredCampaign {
  private final ResultsFolder folder;
  private final Manifest manifest;
  private final Job job;
  private final List<RunRange> parts;

  StoredCampaign(ResultsFolder folder, Manifest manifest, Job job) throws IOException {
    this.folder = folder;
    this.manifest = manifest;
    this.job = job;
    parts = folder.parts(manifest.runs());
  }

  /** Refuses anything but the path or URI of a finished campaign. */
  public static StoredCampaign open(String location) throws IOException {
    ResultsFolder folder = new ResultsFolder(Location.of(location));
    Manifest manifest = folder.completeManifest();
    return new StoredCampaign(folder, manifest, JobReader.parse(folder.jobText()));
  }

  public Job job() {
    return job;
  }

  /** That of the kernel which computed the runs. */
  public int numericsVersion() {
    return manifest.versions().numerics();
  }

  /** A few runs by their numbers, in rising order; a number that no run has is passed over. */
  public List<RunResult> read(Collection<Long> runs) throws IOException {
    Set<Long> wanted = Set.copyOf(runs);
    List<RunResult> found = new ArrayList<>();
    for (RunRange part : parts) {
      // A table's runs have the user's numbers, so any part may hold them.
      if (found.size() < wanted.size()
          && (!isDrawn()
              || wanted.stream().anyMatch(run -> run >= part.start() && run < part.end()))) {
        try (Stream<Batch> batches = folder.read(part, name -> true)) {
          batches.forEach(batch -> pick(batch, wanted, found));
        } catch (UncheckedIOException e) {
          throw e.getCause();
        }
      }
    }
    found.sort(Comparator.comparingLong(result -> result.scenario().run()));
    return found;
  }

  boolean isDrawn() {
    return manifest.scenarioTable() == null;
  }

  ResultsFolder folder() {
    return folder;
  }

  Manifest manifest() {
    return manifest;
  }

  List<RunRange> parts() {
    return parts;
  }

  private void pick(Batch batch, Set<Long> wanted, List<RunResult> found) {
    long[] numbers = batch.integers(ResultColumns.RUN);
    for (int row = 0; row < batch.size(); row++) {
      if (wanted.contains(numbers[row])) {
        found.add(RunsTable.result(job.loop(), batch, row));
      }
    }
  }
}
