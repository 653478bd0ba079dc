package org.faultfunnel.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.job.start.StartingJob;
import org.faultfunnel.job.yaml.Assignment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Write a starting job for a model.")
final class NewCommand extends Subcommand {
  @Parameters(paramLabel = "MODEL", description = "A local .mat, .npz or YAML file.")
  private String model = "";

  @Option(names = "--out", paramLabel = "FILE", description = "Default: <MODEL's stem>-job.yaml.")
  private @Nullable String out;

  @Option(
      names = "--states",
      paramLabel = "NAMES",
      description = "With commas between them. Default: the file's, or x1, x2 and so on.")
  private @Nullable String states;

  @Option(
      names = "--inputs",
      paramLabel = "NAMES",
      description = "Default: the file's, or u1, u2 and so on.")
  private @Nullable String inputs;

  @Option(
      names = "--outputs",
      paramLabel = "NAMES",
      description = "Those of C's rows. Without a C, the states to track.")
  private @Nullable String outputs;

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "What else the model needs: parameters.NAME, initial-state.STATE or model.KEY.")
  private List<String> settings = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    Path file = Path.of(out != null ? out : JobReader.stem(model) + "-job.yaml");
    if (Files.exists(file)) {
      throw new BadInputException(
          "%s exists, and is left as it is. Name another file with --out.", file);
    }
    Path folder = file.toAbsolutePath().resolveSibling("");
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(
          "There is no folder %s. Make it, or name another with --out.", folder);
    }
    InputFiles.LOCAL.read(model);
    List<String> all = new ArrayList<>(settings);
    Optional.ofNullable(states).ifPresent(names -> all.add("model.states=[" + names + "]"));
    Optional.ofNullable(inputs).ifPresent(names -> all.add("model.inputs=[" + names + "]"));
    Optional.ofNullable(outputs).ifPresent(names -> all.add("model.outputs=[" + names + "]"));
    Path source = Path.of(model);
    String path =
        source.isAbsolute()
            ? model
            : folder
                .toRealPath()
                .relativize(source.toAbsolutePath().resolveSibling("").toRealPath())
                .resolve(source.getFileName())
                .toString();
    Files.writeString(
        file,
        StartingJob.write(path, file.toString(), all.stream().map(Assignment::parse).toList()),
        StandardOpenOption.CREATE_NEW);
    console()
        .print(
            "Wrote %1$s. Read its comments, and then try:\n  ./faultfunnel check %1$s\n  ./faultfunnel run %1$s\n"
                .formatted(file));
    return ExitStatus.DONE;
  }
}
