package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tutorial's shell blocks as they stand, in a folder that looks like a checkout. */
class TutorialIT {
  @TempDir Path folder;

  @Test
  void everyCommandEndsAsItSaysAndEveryNamedFileExists() throws IOException, InterruptedException {
    for (String name : List.of("faultfunnel", "docs")) {
      Files.createSymbolicLink(folder.resolve(name), Path.of(name).toAbsolutePath());
    }
    String tutorial = Files.readString(Path.of("docs/tutorial.md"));
    String script =
        Pattern.compile("(?s)```sh\n(.*?)```")
            .matcher(tutorial)
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining())
            .replace("# exits with 1", "&& exit 9 || [ $? = 1 ]");

    Invocation all =
        Invocation.ofProcess(folder, Map.of(), "bash", "-euo", "pipefail", "-c", script)
            .expecting(0);

    assertThat(all.out())
        .containsSubsequence(
            "No assumption fails.",
            "Lower gain-limit to 4.24",
            "FAIL: The tracking",
            "bit for bit",
            "gentler: Fails less often",
            "fails in 1 of 1,000 runs",
            "Verdict: PASS");
    assertThat(
            Pattern.compile("`(reports/[^`]+)`")
                .matcher(tutorial)
                .results()
                .map(name -> folder.resolve(name.group(1))))
        .isNotEmpty()
        .allSatisfy(file -> assertThat(file).exists());
  }
}
