package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hadoop's viewfs, with a local folder mounted, stands for any file system without a host. */
class OneSlashUriTest {
  private static final String MOUNT = "spark.hadoop.fs.viewfs.mounttable.default.link./site";

  @TempDir static Path site;

  @BeforeAll
  static void mount() throws IOException {
    System.setProperty(MOUNT, site.toUri().toString());
    String model =
        SmallJob.TEXT.lines().filter(line -> line.startsWith("model:")).findFirst().orElseThrow();
    Files.writeString(site.resolve("my model.yaml"), model.substring("model:".length()));
    Path jobs = Files.createDirectory(site.resolve("jobs"));
    Files.writeString(
        jobs.resolve("a.yaml"), SmallJob.TEXT.replace(model, "model: ../my model.yaml"));
    Files.writeString(
        jobs.resolve("b.yaml"), SmallJob.TEXT.replace(model, "model: viewfs:/site/my model.yaml"));
  }

  @AfterAll
  static void unmount() {
    System.clearProperty(MOUNT);
  }

  @Test
  void aJobFindsItsModel() {
    String local = Invocation.withoutSpark("check", site.resolve("jobs/a.yaml")).out();
    assertThat(local).contains("One motor");
    for (Object job :
        new Object[] {
          "viewfs:///site/jobs/a.yaml", "viewfs:/site/jobs/a.yaml", site.resolve("jobs/b.yaml")
        }) {
      assertThat(Invocation.withoutSpark("check", job).out()).as("%s", job).isEqualTo(local);
    }
  }

  @Test
  void resultsAndScenarioTablesAreWrittenAndRead() throws IOException {
    Files.writeString(site.resolve("cases.csv"), "motor_loss_time\n0.5\n0.7\n");
    String out = "viewfs:/site/out";

    Invocation.withSpark(
            "run", "viewfs:/site/jobs/a.yaml", "--scenarios=viewfs:/site/cases.csv", "--out", out)
        .expecting(0);

    assertThat(site.resolve("out/report.html")).isNotEmptyFile();
    assertThat(Invocation.withoutSpark("export", out).expecting(0).out()).hasLineCount(3);
    Invocation.withoutSpark("replay", out, "--run=1", "--out", site.resolve("one")).expecting(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run JOB --out nofs:/x",
        "run JOB --scenarios nofs:/x",
        "run nofs:/x",
        "check nofs:/x",
        "report nofs:/x",
        "export nofs:/x",
        "replay nofs:/x --run 0",
        "search JOB --minimize margin_0 --out nofs:/x"
      })
  void anUnknownSchemeIsNoLocalFolder(String command) {
    String[] words = command.split(" ", -1);
    words[1] = words[1].equals("JOB") ? site + "/jobs/a.yaml" : words[1];

    assertThat(Invocation.withSpark((Object[]) words).expecting(2).err())
        .containsPattern("nofs:/x: (No FileSystem for scheme|search writes local files)");
    assertThat(Path.of("nofs:")).doesNotExist();
  }

  @Test
  void hdfsWithoutANameNodeSaysWhereToNameOne() {
    assertThat(Invocation.withoutSpark("export", "hdfs:/x").expecting(2).err())
        .contains("hdfs:/x", "HADOOP_CONF_DIR");
  }
}
