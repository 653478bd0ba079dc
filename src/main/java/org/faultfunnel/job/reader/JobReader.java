package org.faultfunnel.job.reader;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.job.TextDecoding;
import org.faultfunnel.job.scope.ExpressionScope;
import org.faultfunnel.job.scope.JobKeys;
import org.faultfunnel.job.scope.Origin;
import org.faultfunnel.job.yaml.Assignment;
import org.faultfunnel.job.yaml.YamlFile;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Encounters;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.model.job.Sampling;

/**
 * Job files to validated {@link Job}s. Every method throws {@link BadInputException} at the first
 * mistake, with its file, line and remedy.
 */
public final class JobReader {

  private static final List<String> KEYS =
      List.of(
          "format",
          "name",
          "model",
          "duration",
          "observe-after-fault",
          "exposure",
          "encounters",
          "parameters",
          "tables",
          "trim",
          "initial-state",
          "reference",
          "disturbance",
          "controller",
          "limits",
          "servos",
          "computer",
          "sensors",
          "turbulence",
          "signals",
          "monitors",
          "faults",
          "common-causes",
          "mixing",
          "sampling",
          "requirements",
          "units");

  private JobReader() {}

  public static Job read(Path file) {
    return read(file.toString(), InputFiles.LOCAL);
  }

  public static Job read(String location, InputFiles files) {
    return read(location, files, List.of());
  }

  /** With some of the file's values replaced. */
  public static Job read(String location, InputFiles files, List<Assignment> assignments) {
    return parse(
        TextDecoding.decode(files.read(location), location),
        location,
        files,
        Origin.USER,
        assignments);
  }

  /** Reads the text as if it were {@code job.yaml} in the working directory. */
  public static Job parse(String yaml) {
    return parse(yaml, "job.yaml", InputFiles.LOCAL, Origin.USER, List.of());
  }

  /** Reads the {@code job.yaml} of a results folder, as the release that wrote it did. */
  public static Job parseStored(String yaml) {
    return parse(yaml, "job.yaml", InputFiles.LOCAL, Origin.STORED, List.of());
  }

  public static Job parse(
      String yaml, String location, InputFiles files, Origin origin, List<Assignment> given) {
    YamlValue file = YamlFile.parse(yaml, location);
    YamlSection before = new YamlSection(file);
    YamlSection asGiven = new YamlSection(NominalValues.applyOthers(given, file));
    checkKeys(asGiven);
    List<Assignment> assignments = NominalValues.withDefaultsAsParameters(given, before, asGiven);
    YamlValue changed = NominalValues.applyOthers(assignments, file);
    YamlSection model = ModelReader.open(new YamlSection(changed).required("model"), files);
    YamlSection job =
        new YamlSection(
            Assignment.apply(
                NominalValues.promotedDefaults(assignments, new YamlSection(changed), model),
                changed));
    NominalValues nominals = new NominalValues(assignments, before, job, model);
    Function<ExpressionScope, Job> reader =
        scope -> {
          Loop loop = LoopReader.read(job, model, scope, nominals, files, origin);
          return withLoop(
              loop, job, model, new RequirementReader(loop, scope, origin), stem(location));
        };
    ExpressionScope scope = LoopReader.scope(job, model, files);
    Job read = reader.apply(scope);
    assignments.forEach(new AssignmentCheck(before, job, model, scope.uses())::refuseWithoutEffect);
    return nominals.releaseThoseOfWeight(job, scope.uses())
        ? reader.apply(LoopReader.scope(job, model, files))
        : read;
  }

  private static void checkKeys(YamlSection job) {
    // First, since the keys of a newer format would be reported as mistakes.
    job.optional("format").ifPresent(JobReader::checkFormat);
    if (!job.has("model")) {
      job.forbid("states", "this is a model, not a job. Name it under 'model' in a job file.");
    }
    for (String key : List.of("cases", "sweep")) {
      job.forbid(key, "this is a study, not a job. Give it to `faultfunnel study`.");
    }
    for (String names : List.of("states", "inputs", "outputs")) {
      job.forbid(
          names,
          "names belong to the model. Write model: {file: aircraft.mat, states: [...], inputs: [...], outputs: [...]}.");
    }
    job.allow("key", KEYS);
  }

  private static Job withLoop(
      Loop loop, YamlSection job, YamlSection model, RequirementReader conditions, String stem) {
    String name = job.read("name", value -> value.text("a title"), stem);
    List<Requirement> requirements = job.read("requirements", conditions::read, List.of());
    Sampling sampling = SamplingReader.read(job.section("sampling"), conditions, requirements);
    Encounters encounters = job.read("encounters", JobReader::encounters, Encounters.UNSTATED);
    return new Job(
        name, loop, sampling, requirements, encounters, UnitReader.read(job, model, loop));
  }

  private static Encounters encounters(YamlValue value) {
    if (value.scalar().filter(Encounters.CONTINUOUS_KEY::equals).isPresent()) {
      return Encounters.CONTINUOUS;
    }
    String allowed =
        "how often a flight meets this manoeuvre: a number of at least 1, or continuous";
    if (value.scalar().filter(text -> !text.matches("\\p{L}*")).isEmpty()
        || !(value.number() >= 1)) {
      throw value.expected(allowed);
    }
    return new Encounters.Counted(value.number());
  }

  public static void checkFormat(YamlValue value) {
    long format = value.wholeNumber(1);
    if (format > JobKeys.FORMAT) {
      throw value.refuse(
          "this version reads format %s, not %s; use a newer faultfunnel.", JobKeys.FORMAT, format);
    }
  }

  /** The name of a file without its ending. */
  public static String stem(String location) {
    return location.replaceFirst("^.*[/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
