package org.faultfunnel.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.faultfunnel.campaign.FailingBucket.uriOf;
import static org.faultfunnel.campaign.TinyCampaign.copy;
import static org.faultfunnel.campaign.TinyCampaign.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.faultfunnel.store.FolderWriter;
import org.faultfunnel.store.ResultsFolder;
import org.faultfunnel.store.file.FolderLock;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.parquet.RunRange;
import org.faultfunnel.store.parquet.TableColumn;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Campaigns on a file system with S3A's rename must end as they do on a local disk. */
@ExtendWith(FailingDisk.Mount.class)
class ObjectStoreTest {
  private static final TinyCampaign FOUR = TinyCampaign.of(4, 1);
  private static final TinyCampaign TEN = TinyCampaign.of(10, 1);
  private static final TinyCampaign OTHER = TinyCampaign.of(4, 2);

  @TempDir static Path local;
  @TempDir Path folder;

  @BeforeAll
  static void runLocally() throws IOException {
    FOUR.run(local.resolve("four"));
    TEN.run(local.resolve("ten"));
    OTHER.run(local.resolve("other"));
  }

  @Test
  void runsExtendsAndOverwrites() throws IOException {
    FOUR.run(uriOf(folder));
    assertSameAs("four", folder);

    assertThat(TEN.run(uriOf(folder)).simulated).isEqualTo(6);
    assertSameAs("ten", folder);

    OTHER.overwriting().run(uriOf(folder));
    assertSameAs("other", folder);
  }

  @Test
  void aKilledCampaignResumes() throws IOException {
    FailingDisk.repair();
    FOUR.run(uriOf(folder.resolve("rehearsal")));
    List<String> steps = FailingDisk.steps();
    int report =
        IntStream.range(0, steps.size())
            .filter(step -> steps.get(step).matches("copy .*report.html"))
            .findFirst()
            .orElseThrow();
    Path out = folder.resolve("out");
    FailingDisk.failFrom(report);
    assertThatThrownBy(() -> FOUR.run(uriOf(out))).hasStackTraceContaining(FailingDisk.FAILURE);
    FailingDisk.repair();
    Location.of(uriOf(out)).child("runs").child(new RunRange(2, 4).partName()).deleteTree();

    assertThat(FOUR.run(uriOf(out)).simulated).isEqualTo(2);
    assertSameAs("four", out);
  }

  @Test
  void aSecondAttemptAtATaskKeepsTheFirstOnesPart() throws IOException {
    Location root = Location.of(uriOf(copy(local.resolve("four"), folder.resolve("out"))));
    try (FolderLock lock = FolderLock.acquire(root, warning -> {})) {
      new FolderWriter(new ResultsFolder(root), lock.scratch())
          .commit(
              new RunRange(0, 2),
              List.of(TableColumn.<Integer>integer("run", row -> row)),
              List.of(7, 8).iterator());
    }
    assertSameAs("four", folder.resolve("out"));
  }

  /** The old parts have the names of the new ones, so a mixture would not show in the listing. */
  @Test
  void anOverwritesSwapMayBeKilledAtAnyStep() throws IOException {
    FailingDisk.repair();
    swap(beforeSwap("rehearsal"));
    List<String> steps = FailingDisk.steps();
    assertThat(steps).filteredOn(step -> step.matches("copy .*/runs/.*")).hasSize(2);

    for (int step = 0; step < steps.size(); step++) {
      Path out = beforeSwap("step" + step);
      FailingDisk.failFrom(step);
      assertThatThrownBy(() -> swap(out), "%s", steps.get(step))
          .hasStackTraceContaining(FailingDisk.FAILURE);
      FailingDisk.repair();
      swap(out);
      assertSameAs("other", out);
    }
  }

  private Path beforeSwap(String name) throws IOException {
    Path out = copy(local.resolve("four"), folder.resolve(name));
    copy(local.resolve("other"), out.resolve("_faultfunnel_next"));
    return out;
  }

  private static void swap(Path out) throws IOException {
    Location root = Location.of(uriOf(out));
    try (FolderLock lock = FolderLock.acquire(root, warning -> {})) {
      new FolderWriter(new ResultsFolder(root), lock.scratch()).adoptSuccessor();
    }
  }

  private static void assertSameAs(String name, Path out) throws IOException {
    for (String table : ResultsFolder.TABLES) {
      assertThat(export(out, table)).as("%s", out).isEqualTo(export(local.resolve(name), table));
    }
    for (String file : List.of(ResultsFolder.JOB, ResultsFolder.REPORT)) {
      assertThat(out.resolve(file)).hasSameTextualContentAs(local.resolve(name).resolve(file));
    }
  }
}
