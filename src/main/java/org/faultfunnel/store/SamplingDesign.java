package org.faultfunnel.store;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.faultfunnel.analysis.Scan;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.statistics.Estimator;
import org.faultfunnel.store.parquet.RunRange;
import org.jspecify.annotations.Nullable;

/**
 * How a campaign's scenarios are chosen. A design owns the order in which they are simulated, what
 * it stores beside them, and the estimator that fits them.
 */
public sealed interface SamplingDesign permits SamplingDesign.Plain, StratifiedDesign, TableDesign {
  /** What a design may ask of the machines that run its campaign. */
  interface Workers {
    FolderWriter writer();

    /** Splits missing runs into the ranges of their parts. */
    List<RunRange> split(List<RunRange> gaps);

    /** Simulates and commits each part. */
    void simulate(ScenarioSource source, List<RunRange> parts) throws IOException;

    <S extends Scan<S>> S scan(List<RunRange> parts, StoredRuns.Start<S> empty);
  }

  /**
   * With what the folder holds of its plan.
   *
   * @param table the user's scenarios, if the command names them
   */
  static SamplingDesign of(
      ResultsFolder folder, Manifest manifest, Job job, @Nullable UserTable table)
      throws IOException {
    if (manifest.scenarioTable() != null) {
      return new TableDesign(manifest, job.loop(), table);
    }
    return switch (job.sampling().method()) {
      case RANDOM -> new Plain(job);
      case STRATIFIED -> StratifiedDesign.read(folder, job, manifest.runs());
    };
  }

  /** Fills the gaps in the runs table, and stores what the plan lacks. There may be no gap. */
  void complete(List<RunRange> gaps, Workers workers) throws IOException;

  /** Of this many runs, all of which are stored. */
  Estimator estimator(long runs) throws IOException;

  /** The scenarios that any machine can draw again, to check stored ones; null for a table. */
  ScenarioSource.@Nullable Drawn draws();

  /** The table that the scenarios came from, if there is one and it can still be found. */
  default Optional<UserTable> userTable() {
    return Optional.empty();
  }

  /** A sentence that names what is lost of the stored plan for this many runs, if anything is. */
  default Optional<String> lostPlan(long runs) {
    return Optional.empty();
  }

  /** Independent draws from the job's own distributions. */
  record Plain(Job job) implements SamplingDesign {
    @Override
    public void complete(List<RunRange> gaps, Workers workers) throws IOException {
      if (!gaps.isEmpty()) {
        workers.simulate(draws(), workers.split(gaps));
      }
    }

    @Override
    public Estimator estimator(long runs) {
      return new Estimator.Plain(runs);
    }

    @Override
    public ScenarioSource.Drawn draws() {
      return new ScenarioSource.Drawn(job, Long.MAX_VALUE, Sampler::draw);
    }
  }
}
