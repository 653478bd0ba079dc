package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.Limit;
import org.faultfunnel.model.Loop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitTest {
  private static final String FAULT = "  - {actuator: left, type: loss, time: 1, name: f%s}\n";

  @Test
  void oneMoreThanEachLimitIsRefusedAtItsLine() {
    assertRefused("[x, v]", "[" + numbered("x%s,", 101) + "]", 6, "100 states");
    assertRefused("[left, right]", "[" + numbered("u%s,", 51) + "]", 7, "50 inputs");
    assertRefused("[y]", "[" + numbered("y%s,", 51) + "]", 8, "50 outputs");
    assertRefused("funnels:\n", "funnels:\n" + numbered("    - radius: %s\n", 7), 16, "8 funnels");
    assertRefused("faults:\n", "faults:\n" + numbered(FAULT, 500), 523, "500 faults");
    assertRefused(
        "parameters:\n", "parameters:\n" + numbered("  p%s: 1\n", 500), 504, "500 parameters");
    assertRefused("format: 1", "a: &a []\nb: [" + "*a,".repeat(1001) + "]", 2, "1,000 aliases");
  }

  @Test
  void theLimitsThemselvesAreAccepted() {
    Loop loop =
        JobReader.parse(
                SampleJobs.cart(
                    "faults:\n", "faults:\n" + numbered(FAULT, 499),
                    "parameters:\n", "parameters:\n" + numbered("  p%s: 1\n", 499)))
            .loop();
    assertThat(loop.faults()).hasSize(500);
    assertThat(loop.parameters()).hasSize(500);
  }

  @Test
  void aliasesThatMultiplyAreRefused() {
    String doubling =
        IntStream.range(0, 60)
            .mapToObj(i -> "a%s: &a%s [*a%s, *a%s]\n".formatted(i + 1, i + 1, i, i))
            .collect(Collectors.joining("", "a0: &a0 x\n", ""));
    assertRefused("format: 1\n", doubling, 21, "3,000,000 characters");
  }

  @Test
  void largeFilesAreRefused(@TempDir Path folder) throws IOException {
    assertThatThrownBy(() -> JobReader.parse("#".repeat(3_000_001)))
        .hasMessageStartingWith("job.yaml: this passes the limit of 3,000,000 characters");
    Path job = folder.resolve("job.yaml");
    try (RandomAccessFile file = new RandomAccessFile(job.toFile(), "rw")) {
      file.setLength(64_000_001);
    }
    assertThatThrownBy(() -> JobReader.read(job))
        .hasMessageStartingWith(job + ": this passes the limit of 64,000,000 bytes");
  }

  @Test
  void theManualStatesEachLimit() throws IOException {
    String manual = Files.readString(Path.of("docs/job-file.md"));
    for (Limit limit : Limit.values()) {
      assertThat(manual).contains(String.format(Locale.ROOT, "| %,d |", limit.most));
    }
  }

  private static String numbered(String pattern, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(pattern::formatted)
        .collect(Collectors.joining());
  }

  private static void assertRefused(String old, String replacement, int line, String limit) {
    assertThatThrownBy(() -> JobReader.parse(SampleJobs.cart(old, replacement)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("job.yaml:" + line + ": ")
        .hasMessageContaining("the limit of " + limit);
  }
}
