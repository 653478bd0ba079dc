package org.faultfunnel.campaign.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.faultfunnel.store.parquet.RunRange;
import org.junit.jupiter.api.Test;

class SparkTasksTest {
  /** With this many results the executors merge them, through a shuffle and so through Kryo. */
  @Test
  void recordsSurviveAMergeOnTheExecutors() {
    List<RunRange> parts = new RunRange(0, 120).split(12);

    RunRange whole =
        new SparkTasks(SharedSpark.context())
            .merged(
                parts,
                part -> new RunRange(0, part.size()),
                (one, other) -> new RunRange(0, one.size() + other.size()));

    assertThat(whole).isEqualTo(new RunRange(0, 120));
  }
}
