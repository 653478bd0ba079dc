package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The logic of jobs/submit.sh, with a script standing in for spark-submit. */
class SubmitScriptTest {
  /** A run leaves its id and VERDICT, if it has one. Asking gives it for that id alone. */
  private static final String SPARK_SUBMIT =
      """
      #!/bin/sh
      printf '%s\\n' "$*" >>calls
      for word; do case $word in --submission=*) id=${word#*=} ;; esac; done
      case " $* " in
        *' verdict '*) cat "verdict-$id" || exit 4; echo 'a line of the log' ;;
        *) [ -z "$VERDICT" ] || echo "$VERDICT" >"verdict-$id"; exit "$STATUS" ;;
      esac
      """;

  @TempDir Path folder;

  @BeforeEach
  void install() throws IOException {
    Path script = Files.createDirectory(folder.resolve("bin")).resolve("spark-submit");
    assertThat(Files.writeString(script, SPARK_SUBMIT).toFile().setExecutable(true)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "0, PASS, 0",
    "0, FAIL, 1",
    "0, INCONCLUSIVE, 3",
    "0, '', 4",
    "1, FAIL, 1",
    "1, '', 4",
    "2, '', 2"
  })
  void theStatusIsThatOfThisSubmission(int ofSparkSubmit, String verdict, int expected)
      throws Exception {
    submit(0, "PASS", "--out=results").expecting(0);

    submit(ofSparkSubmit, verdict, "--out=results").expecting(expected);
  }

  @Test
  void anIdThatAlreadyHasAVerdictIsRefused() throws Exception {
    submit(0, "PASS", "--submission=nightly").expecting(0);

    assertThat(submit(0, "", "--submission=nightly").expecting(2).err()).contains("nightly");
  }

  @Test
  void itAsksTheFolderOfTheRunAndKeepsTheSitesJavaOptions() throws Exception {
    submit(0, "PASS", "--seed", "7", "--out", "my results").expecting(0);
    submit(0, "PASS", "--runs", "7").expecting(0);

    List<String> calls = Files.readAllLines(folder.resolve("calls"));
    assertThat(calls.get(1))
        .contains("--master local --deploy-mode client")
        .endsWith("-- my results");
    assertThat(calls.get(3)).endsWith("-- reports/cart");
    assertThat(calls).noneMatch(call -> call.contains("JavaOptions"));
  }

  private Invocation submit(int status, String verdict, String... options) throws Exception {
    Map<String, String> environment =
        Map.of(
            "SPARK_HOME",
            folder.toString(),
            "FAULTFUNNEL_JAR",
            "local:/lib/faultfunnel.jar",
            "STATUS",
            Integer.toString(status),
            "VERDICT",
            verdict);
    List<Object> command = new ArrayList<>();
    command.add(Path.of("jobs/submit.sh").toAbsolutePath());
    command.addAll(List.of("--deploy-mode", "cluster", "--", "run", "jobs/cart.yaml"));
    command.addAll(List.of(options));
    return Invocation.ofProcess(folder, environment, command.toArray());
  }
}
