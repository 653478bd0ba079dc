package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.faultfunnel.store.Manifest;
import org.faultfunnel.store.StoredCampaign;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * No run of this job fails. At a limit of 0.05, a first look passes from 59 runs on, and a later
 * one from 86.
 */
class RepeatedLooksTest {
  private static final String JOB =
      """
      duration: 1
      parameters: {push: {uniform: [0, 0.5]}}
      model: {states: [x], inputs: [u], outputs: [x], A: [[-1]], B: [[1]], C: [[1]]}
      reference: {x: 0}
      disturbance: {x: push}
      controller: {law: formulas, commands: {}, funnels: [radius: 1]}
      requirements: [{holds: margin_0 > 0, failure-probability: 0.05}]
      """;

  @TempDir Path folder;

  @Test
  void anExtensionNeedsTheWiderBound() throws IOException {
    assertThat(run("--runs", 40).expecting(3).out()).contains("About 86 runs", "further look");

    assertThat(run("--runs", 85).expecting(3).out()).contains("judged before: at 40 runs");
    assertThat(run("--runs", 86).expecting(0).out())
        .contains("PASS, WITH CAVEATS", "at 40 runs, at 85 runs");

    Invocation.onThreads("report", out()).expecting(0);
    assertThat(StoredCampaign.open(out().toString()).manifest().earlierVerdicts())
        .containsExactly(
            new Manifest.Look(40, "INCONCLUSIVE"), new Manifest.Look(85, "INCONCLUSIVE"));
  }

  @Test
  void overwritingForgetsTheLooksOfOtherDrawsOnly() throws IOException {
    run("--runs", 40).expecting(3);

    run("--runs", 59, "--overwrite").expecting(3);
    run("--runs", 59, "--overwrite", "--set", "monitors.place=x").expecting(3);
    run("--runs", 59, "--overwrite", "--seed", 2).expecting(0);
  }

  @Test
  void resumingIsNoLook() throws IOException {
    run("--runs", 40).expecting(3);
    // As a crash before the verdict leaves it.
    Path manifest = out().resolve("manifest.json");
    Files.writeString(
        manifest,
        Files.readString(manifest)
            .replace("\"complete\",", "\"running\",")
            .replace("\"verdict\" : \"INCONCLUSIVE\"", "\"verdict\" : null"));

    assertThat(run("--runs", 59).expecting(0).out()).contains("Verdict: PASS.");
    assertThat(run("--runs", 59).expecting(0).out()).contains("Verdict: PASS.");
  }

  @Test
  void anExtensionOnSparkNamesIt() throws IOException {
    run("--runs", 40);

    Invocation.withSpark("run", folder.resolve("job.yaml"), "--out", out(), "--runs", 50)
        .expecting(3);

    assertThat(out().resolve("manifest.json")).content().containsPattern("\"spark\" : \"\\d");
  }

  private Path out() {
    return folder.resolve("out");
  }

  private Invocation run(Object... options) throws IOException {
    Path job = Files.writeString(folder.resolve("job.yaml"), JOB);
    return Invocation.onThreads(
        Stream.concat(Stream.of("run", job, "--out", out()), Stream.of(options)).toArray());
  }
}
