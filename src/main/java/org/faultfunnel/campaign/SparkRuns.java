package org.faultfunnel.campaign;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.faultfunnel.analysis.Scan;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.model.Job;
import org.faultfunnel.model.Loop;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.simulation.KernelCache;
import org.faultfunnel.statistics.Estimator;
import org.faultfunnel.store.ResultsFolder;
import org.faultfunnel.store.StoredCampaign;
import org.faultfunnel.store.parquet.RowBatch;
import org.faultfunnel.store.parquet.RunRange;
import org.faultfunnel.store.parquet.TableReader;

/** Stored runs, which Spark's executors scan. Only aggregates reach the driver. */
final class SparkRuns implements StoredRuns {
  private final StoredCampaign campaign;
  private final JavaSparkContext context;
  private final List<String> columns;
  private final Estimator estimator;

  SparkRuns(StoredCampaign campaign, JavaSparkContext context) throws IOException {
    this.campaign = campaign;
    this.context = context;
    estimator = campaign.design().estimator(campaign.runs());
    try (TableReader first =
        new TableReader(campaign.folder().part(campaign.parts().get(0)), name -> true)) {
      columns = first.names();
    }
  }

  @Override
  public Job job() {
    return campaign.job();
  }

  @Override
  public long count() {
    return campaign.manifest().runs();
  }

  @Override
  public Estimator estimator() {
    return estimator;
  }

  @Override
  public ResultSchema schema() {
    return campaign.table().schema();
  }

  @Override
  public List<String> columns() {
    return columns;
  }

  @Override
  public <S extends Scan<S>> S scan(Start<S> empty) {
    return scan(context, campaign.folder(), campaign.parts(), empty);
  }

  static <S extends Scan<S>> S scan(
      JavaSparkContext context, ResultsFolder folder, List<RunRange> parts, Start<S> empty) {
    return SparkTasks.shared(context, parts, own -> fill(empty.get(), folder, own))
        .reduce((one, other) -> one.merge(other));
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
        : SparkTasks.each(context, inputs, input -> task.apply(KernelCache.of(loop, runs), input))
            .collect();
  }

  private static <S extends Scan<S>> S fill(S scan, ResultsFolder folder, List<RunRange> parts)
      throws IOException {
    Set<String> wanted = scan.columns();
    for (RunRange part : parts) {
      try (Stream<RowBatch> batches = folder.read(part, wanted::contains)) {
        batches.forEach(scan::add);
      }
    }
    return scan;
  }
}
