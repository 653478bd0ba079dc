package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.job.scope.Origin;
import org.faultfunnel.job.study.StudyReader;
import org.faultfunnel.job.writer.JobWriter;
import org.faultfunnel.job.yaml.Assignment;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.job.Study;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.simulation.Kernel;

/** Jobs with assignments, and their first runs. */
final class EditedJobs {
  static final Path INPUTS = Path.of("src/test/resources/inputs");

  private EditedJobs() {}

  /** The job.yaml of a folder of the inputs. */
  static String input(String folder) throws IOException {
    return Files.readString(INPUTS.resolve(folder).resolve("job.yaml"));
  }

  /** Also checks that the job is stored without loss. */
  static Job set(String yaml, String... settings) {
    Job job =
        JobReader.parse(
            yaml,
            "job.yaml",
            InputFiles.LOCAL,
            Origin.USER,
            Stream.of(settings).map(Assignment::parse).toList());
    assertThat(JobReader.parseStored(JobWriter.toYaml(job))).isEqualTo(job);
    return job;
  }

  static RunResult firstRun(Job job) {
    Scenario scenario = new Sampler(job.loop(), 1).draw(0);
    return Kernel.scalar(job.loop()).simulate(List.of(scenario).iterator()).next();
  }

  static Study study(Path folder, String job, String keys) throws IOException {
    Files.writeString(folder.resolve("job.yaml"), job);
    Path file = Files.writeString(folder.resolve("study.yaml"), "job: job.yaml\n" + keys);
    return StudyReader.read(file.toString(), InputFiles.LOCAL);
  }
}
