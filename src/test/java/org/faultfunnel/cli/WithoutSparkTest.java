package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.faultfunnel.campaign.tasks.Cluster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A small campaign with no master runs on plain threads. */
class WithoutSparkTest {
  @Test
  void threadsWriteTheSameTablesAsSpark(@TempDir Path folder) throws IOException {
    Path job = Files.writeString(folder.resolve("job.yaml"), SmallJob.TEXT);
    Path ofSpark = folder.resolve("spark");
    Path ofThreads = folder.resolve("threads");

    Invocation spark = Invocation.withSpark("run", job, "--runs", 1200, "--out", ofSpark);
    Invocation threads =
        Invocation.of(Cluster::at, "run", job, "--runs", 1200, "--out", ofThreads)
            .expecting(spark.status());

    assertThat(threads.err()).doesNotContain("Spark");
    assertThat(ofThreads.resolve("manifest.json")).content().contains("\"spark\" : \"none\"");
    for (String table :
        List.of(
            "runs", "outcomes", "summary", "requirements", "cut_sets", "causes", "single_faults")) {
      assertThat(Invocation.withoutSpark("export", ofThreads, "--table", table).expecting(0).out())
          .isEqualTo(Invocation.withoutSpark("export", ofSpark, "--table", table).out());
    }
  }
}
