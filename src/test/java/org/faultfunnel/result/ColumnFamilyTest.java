package org.faultfunnel.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ColumnFamilyTest {
  @ParameterizedTest
  @EnumSource(ColumnFamily.class)
  void theDocsHaveARowForIt(ColumnFamily family) throws IOException {
    String page = Files.readString(Path.of("docs/results.md"));
    String section = page.substring(page.indexOf("## `runs/`"), page.indexOf("## `outcomes/`"));
    assertThat(
            section
                .lines()
                .filter(line -> line.startsWith("| `"))
                .map(row -> row.split(" \\| ", -1)[0]))
        .as("the first cells of the table of runs/ in docs/results.md")
        .anyMatch(names -> names.contains("`" + family.pattern + "`"));
  }
}
