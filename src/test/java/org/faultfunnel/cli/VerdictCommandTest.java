package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerdictCommandTest {
  @TempDir Path folder;

  @Test
  void onlyTheSubmissionThatCompletedTheFolderHasItsVerdict() throws IOException {
    Path job = SmallJob.in(folder);
    assertNoVerdict("first");
    run(job, "--submission=first").expecting(0);
    assertThat(verdict("first").expecting(0).out()).isEqualTo("PASS\n");

    run(job, "--submission=refused", "--seed=99").expecting(2);
    assertNoVerdict("refused");

    // Three runs in ten lose their motor.
    Files.writeString(
        job, SmallJob.TEXT + "requirements: [{holds: margin_0 > 0, failure-probability: 0.001}]");
    run(job, "--submission=stricter").expecting(1);
    assertThat(verdict("stricter").expecting(1).out()).isEqualTo("FAIL\n");
    assertNoVerdict("first");

    run(job, "--submission=again").expecting(1);
    verdict("again").expecting(1);
    assertNoVerdict("stricter");
  }

  private Invocation run(Path job, String submission) {
    return Invocation.onThreads("run", job, "--out", folder.resolve("out"), submission);
  }

  private Invocation run(Path job, String submission, String option) {
    return Invocation.onThreads("run", job, "--out", folder.resolve("out"), submission, option);
  }

  private Invocation verdict(String id) {
    return Invocation.withoutSpark("verdict", folder.resolve("out"), "--submission", id);
  }

  private void assertNoVerdict(String id) {
    Invocation asked = verdict(id).expecting(4);
    assertThat(asked.out()).isEmpty();
    assertThat(asked.err()).contains("Submission " + id + " has no verdict");
  }
}
