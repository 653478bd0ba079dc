package org.faultfunnel.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.faultfunnel.analysis.evidence.Evidence;
import org.faultfunnel.analysis.verdict.Conclusions;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.ColumnFamily;
import org.faultfunnel.result.ResultColumn;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.simulation.Kernel;
import org.faultfunnel.statistics.Estimator;

/** Stored runs without Spark or files, and without the columns of the guarantee. */
public record RunsInMemory(Job job, List<RunResult> results, Estimator estimator)
    implements StoredRuns {
  /** The job's own campaign. */
  public static RunsInMemory simulate(Job job) {
    List<RunResult> results = new ArrayList<>();
    Sampler sampler = new Sampler(job.loop(), job.sampling().seed());
    Kernel.scalar(job.loop())
        .simulate(LongStream.range(0, job.sampling().runs()).mapToObj(sampler::draw).iterator())
        .forEachRemaining(results::add);
    return new RunsInMemory(job, results, new Estimator.Plain(results.size()));
  }

  /** Of a first look. */
  public Conclusions conclusions() {
    return Conclusions.of(Evidence.of(new SharedPasses(this), step -> {}).get(), false);
  }

  @Override
  public long count() {
    return results.size();
  }

  @Override
  public ResultSchema schema() {
    return ResultSchema.of(job.loop());
  }

  @Override
  public List<String> columns() {
    List<String> names = new ArrayList<>(List.of(ResultColumns.OUTCOME, ResultColumns.REASON));
    names.addAll(getters().keySet());
    return names;
  }

  /** In two halves, so that merging is exercised. */
  @Override
  public <S extends Scan<S>> S scan(Start<S> empty) {
    S first = empty.get();
    S second = empty.get();
    first.add(new Part(results.subList(0, results.size() / 2), getters()));
    second.add(new Part(results.subList(results.size() / 2, results.size()), getters()));
    return second.merge(first);
  }

  @Override
  public List<RunResult> read(Collection<Long> runs) {
    return runs.stream()
        .flatMap(run -> results.stream().filter(each -> each.scenario().run() == run))
        .toList();
  }

  @Override
  public <T, R> List<R> distribute(List<T> inputs, Task<T, R> task) {
    Kernel kernel = Kernel.scalar(job.loop());
    return inputs.stream().map(input -> task.apply(kernel, input)).toList();
  }

  private Map<String, ToDoubleFunction<RunResult>> getters() {
    Map<String, ToDoubleFunction<RunResult>> getters = new LinkedHashMap<>();
    for (ResultColumn column : schema().columns()) {
      if (!column.isAssessed() && column.type() != ColumnFamily.Type.TEXT) {
        getters.put(column.name(), result -> column.number(AssessedRun.unassessed(result)));
      }
    }
    ScenarioLayout layout = new ScenarioLayout(job.loop());
    layout.columns().stream()
        .filter(ScenarioLayout.Column::isAlwaysStored)
        .forEach(
            column ->
                getters.put(
                    column.name(),
                    result -> result.scenario().values()[layout.index(column.name())]));
    return getters;
  }

  private record Part(List<RunResult> results, Map<String, ToDoubleFunction<RunResult>> getters)
      implements Rows {
    @Override
    public int size() {
      return results.size();
    }

    @Override
    public double[] numbers(String column) {
      return results.stream().mapToDouble(getters.get(column)).toArray();
    }

    @Override
    public long[] integers(String column) {
      return Arrays.stream(numbers(column)).mapToLong(Math::round).toArray();
    }

    @Override
    public String[] texts(String column) {
      return results.stream()
          .map(
              result ->
                  column.equals(ResultColumns.OUTCOME) ? result.outcome().key() : result.reason())
          .map(text -> text == null ? "" : text)
          .toArray(String[]::new);
    }
  }
}
