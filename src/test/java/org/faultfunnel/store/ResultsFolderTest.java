package org.faultfunnel.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.parquet.RunRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsFolderTest {
  @Test
  void aCopyOfAPartIsNamed(@TempDir Path out) throws IOException {
    Path runs = Files.createDirectory(out.resolve("runs"));
    RunRange part = new RunRange(0, 4);
    Files.createFile(runs.resolve(part.partName()));
    Files.createFile(runs.resolve(".DS_Store"));
    ResultsFolder folder = new ResultsFolder(Location.of(out.toString()));
    assertThat(folder.listParts()).containsExactly(part);

    Files.createFile(runs.resolve("part (copy).parquet"));
    assertThatThrownBy(folder::listParts).hasMessageContaining("part (copy).parquet is no part");
  }
}
