package org.faultfunnel.store;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.store.parquet.RunRange;

/** Where an executor gets its scenarios. */
public interface ScenarioSource extends Serializable {
  /** In order. The caller closes the stream. */
  Stream<Scenario> open(RunRange range) throws IOException;

  /** The columns that a user's table has set, which results hold even where the job fixes them. */
  default Set<String> setByTable() {
    return Set.of();
  }

  /** The names of a user's table's ids and notes. */
  default List<String> labels() {
    return List.of();
  }

  /** How a sampling design draws one run. */
  interface Draw extends Serializable {
    Scenario of(Sampler sampler, long run);
  }

  /** The runs before {@code end}, each drawn from the job's seed and its index. */
  record Drawn(Job job, long end, Draw draw) implements ScenarioSource {
    @Override
    public Stream<Scenario> open(RunRange range) {
      Sampler sampler = new Sampler(job.loop(), job.sampling().seed());
      return LongStream.range(range.start(), range.end()).mapToObj(run -> draw.of(sampler, run));
    }
  }
}
