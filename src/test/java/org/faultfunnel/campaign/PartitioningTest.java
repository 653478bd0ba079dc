package org.faultfunnel.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.faultfunnel.store.parquet.RunRange;

class PartitioningTest {
  @Property(seed = "1", tries = 100)
  void partsCoverEachRunOnceAndNoneIsEmptyOrTooLarge(
      @ForAll @LongRange(min = 1, max = 100_000_000) long runs,
      @ForAll @IntRange(min = 1, max = 500) int cores) {
    List<RunRange> parts = new RunRange(0, runs).split(Partitioning.parts(runs, cores, 500_000));
    long next = 0;
    for (RunRange part : parts) {
      assertThat(part.start()).isEqualTo(next);
      assertThat(part.size()).isBetween(1L, 500_000L);
      assertThat(RunRange.ofPartName(part.partName())).contains(part);
      next = part.end();
    }
    assertThat(next).isEqualTo(runs);
  }
}
