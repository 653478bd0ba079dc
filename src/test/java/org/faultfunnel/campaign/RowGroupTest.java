package org.faultfunnel.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.faultfunnel.store.ResultsFolder;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.parquet.RowBatch;
import org.faultfunnel.store.parquet.RunRange;
import org.faultfunnel.store.parquet.TableColumn;
import org.faultfunnel.store.parquet.TableWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RowGroupTest {
  /** Ten columns of 8 bytes make a little more than one row group of 8 MB. */
  private static final RunRange PART = new RunRange(500_000, 620_000);

  @Test
  void onlyTheGroupThatHoldsARowIsRead(@TempDir Path directory) throws IOException {
    ResultsFolder folder = new ResultsFolder(Location.of(directory.toString()));
    List<TableColumn<Long>> columns =
        IntStream.range(0, 10)
            .mapToObj(column -> TableColumn.<Long>integer("c" + column, run -> run))
            .toList();
    Iterator<Long> rows = LongStream.range(PART.start(), PART.end()).iterator();
    folder.part(PART).write(output -> new TableWriter<>(output, columns, null).write(rows));

    LongSummaryStatistics first = groupWith(folder, PART.start());
    LongSummaryStatistics second = groupWith(folder, first.getMax() + 1);
    assertThat(first.getMin()).isEqualTo(PART.start());
    assertThat(second.getMin()).isEqualTo(first.getMax() + 1);
    assertThat(first.getCount() + second.getCount()).isEqualTo(PART.size());
    assertThat(groupWith(folder, first.getMax()).getCount()).isEqualTo(first.getCount());
  }

  private static LongSummaryStatistics groupWith(ResultsFolder folder, long run)
      throws IOException {
    try (Stream<RowBatch> batches =
        folder
            .read(PART, "c0"::equals)
            .onlyGroups(
                group -> group.start() <= run - PART.start() && run - PART.start() < group.end())
            .batches()) {
      return batches
          .flatMapToLong(batch -> Arrays.stream(batch.integers("c0")))
          .summaryStatistics();
    }
  }
}
