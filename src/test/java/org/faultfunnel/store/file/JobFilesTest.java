package org.faultfunnel.store.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.job.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobFilesTest {
  private static final Path JOB = Path.of("jobs/paper.yaml").toAbsolutePath();
  private static final Path MODEL = Path.of("conf/b737-lateral.yaml").toAbsolutePath();
  private static final Job PAPER = JobReader.read(JOB);

  @TempDir Path folder;

  @Test
  void findsTheModelBesideAJobThatIsAUri() {
    assertThat(JobFiles.read("file:" + JOB)).isEqualTo(PAPER);
  }

  @Test
  void namesAUriThatIsMissingOrAFolder() {
    assertThatThrownBy(() -> JobFiles.read("file:" + folder + "/none.yaml"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("none.yaml: there is no such file");
    assertThatThrownBy(() -> JobFiles.read("file:" + folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("this is a folder");
  }

  @Test
  void findsTheCopiesInTheDriversWorkingFolder() throws IOException {
    Files.copy(JOB, folder.resolve("paper.yaml"));
    Files.copy(MODEL, folder.resolve("b737-lateral.yaml"));
    Map<String, String> settings =
        Map.of(
            "spark.submit.deployMode",
            "cluster",
            "spark.yarn.dist.files",
            "file:///gone/paper.yaml,file:///gone/v2.yaml#b737-lateral.yaml");

    assertThat(
            JobFiles.read(
                "gone/paper.yaml",
                new ShippedFiles(settings, folder.toFile()),
                HadoopSettings.SITE))
        .isEqualTo(PAPER);
  }

  @Test
  void inClientModeANamesakeInTheWorkingFolderIsNotTheShippedFile() throws IOException {
    Path job = Files.copy(JOB, Files.createDirectory(folder.resolve("a b")).resolve("paper.yaml"));
    Files.writeString(folder.resolve("b737-lateral.yaml"), "another model");
    Map<String, String> settings = Map.of("spark.files", job.toUri() + "," + MODEL.toUri());

    assertThat(
            JobFiles.read(
                "paper.yaml", new ShippedFiles(settings, folder.toFile()), HadoopSettings.SITE))
        .isEqualTo(PAPER);
  }

  @Test
  void aFileThatExistsIsNotReplacedByAShippedOne() {
    ShippedFiles shipped =
        new ShippedFiles(Map.of("spark.files", "file:///other/paper.yaml"), folder.toFile());

    assertThat(shipped.locate(JOB.toString(), HadoopSettings.SITE)).isEqualTo(JOB.toString());
  }
}
