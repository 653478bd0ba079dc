package org.faultfunnel.campaign.results;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.faultfunnel.analysis.Scan;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.campaign.tasks.Tasks;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.simulation.KernelCache;
import org.faultfunnel.statistics.Estimator;
import org.faultfunnel.store.ResultsFolder;
import org.faultfunnel.store.StoredCampaign;
import org.faultfunnel.store.parquet.RunRange;
import org.faultfunnel.store.parquet.TableReader;

/** Stored runs, which tasks scan. Only aggregates reach the driver. */
public record ScannedRuns(
    StoredCampaign campaign, Tasks tasks, Estimator estimator, List<String> columns)
    implements StoredRuns {
  static ScannedRuns of(StoredCampaign campaign, Tasks tasks) throws IOException {
    Estimator estimator = campaign.design().estimator(campaign.runs());
    try (TableReader first = campaign.folder().read(campaign.parts().get(0), name -> true)) {
      return new ScannedRuns(campaign, tasks, estimator, first.names());
    }
  }

  @Override
  public Job job() {
    return campaign.job();
  }

  @Override
  public long count() {
    return campaign.runs();
  }

  @Override
  public ResultSchema schema() {
    return campaign.table().schema();
  }

  @Override
  public <S extends Scan<S>> S scan(Start<S> empty) {
    return scan(tasks, campaign.folder(), campaign.parts(), empty);
  }

  public static <S extends Scan<S>> S scan(
      Tasks tasks, ResultsFolder folder, List<RunRange> parts, Start<S> empty) {
    return tasks.merged(
        tasks.shares(parts),
        own -> fill(empty.get(), folder, own),
        (one, other) -> one.merge(other));
  }

  @Override
  public List<RunResult> read(Collection<Long> runs) throws IOException {
    return campaign.read(runs);
  }

  @Override
  public <T, R> List<R> distribute(List<T> inputs, Task<T, R> task) {
    Loop loop = job().loop();
    long runs = count();
    return inputs.isEmpty()
        ? List.of()
        : tasks.each(inputs, input -> task.apply(KernelCache.of(loop, runs), input));
  }

  private static <S extends Scan<S>> S fill(S scan, ResultsFolder folder, List<RunRange> parts)
      throws IOException {
    Set<String> wanted = scan.columns();
    for (RunRange part : parts) {
      folder.read(part, wanted::contains).forEach(scan::add);
    }
    return scan;
  }
}
