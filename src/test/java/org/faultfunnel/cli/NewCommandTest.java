package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.faultfunnel.job.reader.JobReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewCommandTest {
  @TempDir Path folder;

  @Test
  void eachRelativeDegreeGetsItsGroupAndTheJobRuns() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("two #axes.yaml"),
            """
        states: [speed, pitch, q]
        inputs: [thrust, tail]
        outputs: [speed, pitch]
        A: [[-0.1, 0, 0], [0, 0, 1], [0, -1, -1]]
        B: [[1, 0], [0, 0], [0, 1]]
        C: [[1, 0, 0], [0, 1, 0]]
        """);
    Path job = folder.resolve("job.yaml");

    Invocation.withoutSpark("new", model, "--out", job).expecting(0);

    assertThat(JobReader.read(job).loop().controller().degrees()).containsExactly(1, 2);
    assertThat(
            Invocation.onThreads("run", job, "--runs=20", "--out", folder.resolve("out"))
                .expecting(3)
                .out())
        .contains("INCONCLUSIVE");
    assertThat(Invocation.withoutSpark("new", model, "--out", job).expecting(2).err())
        .contains("exists");
  }

  @Test
  void aFileWithoutNamesGetsNumberedOnes() {
    Path job = folder.resolve("job.yaml");
    String model = "docs/tutorial/aircraft.mat";
    assertThat(Invocation.withoutSpark("new", model, "--out", job).expecting(2).err())
        .contains("--outputs", "x5");

    Invocation.withoutSpark("new", model, "--out", job, "--outputs=x4,x5").expecting(0);

    assertThat(JobReader.read(job).loop().plant().inputs()).containsExactly("u1", "u2", "u3", "u4");
  }

  @Test
  void aModelOfFormulasStartsWhereItIsTold() {
    Path job = folder.resolve("job.yaml");

    Invocation.withoutSpark(
            "new",
            "conf/rcam.yaml",
            "--out",
            job,
            "--set=initial-state.u=80",
            "--set=initial-state.pitch=0.5")
        .expecting(0);

    assertThat(job).content().contains("pitch: 0.5 + ", "The relative degree is 2");
  }
}
