package org.faultfunnel.job.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.StringUtils;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.job.Limit;
import org.faultfunnel.job.TextDecoding;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.job.yaml.Assignment;
import org.faultfunnel.job.yaml.YamlFile;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.job.Study;

/** Reads a study file, and the job of each of its cases. */
public final class StudyReader {
  private static final List<String> KEYS =
      List.of("format", "name", "job", "cases", "sweep", "sampling");
  private static final int LONGEST_FOLDER = 100;

  /** An entry of {@code cases}. */
  private record Design(
      String name, YamlValue place, YamlValue job, List<Assignment> assignments) {}

  private StudyReader() {}

  public static Study read(String location, InputFiles files) {
    YamlValue root = YamlFile.parse(TextDecoding.decode(files.read(location), location), location);
    YamlSection file = new YamlSection(root);
    file.optional("format").ifPresent(JobReader::checkFormat);
    file.forbid(
        "model",
        "this is a job, not a study. Name it under 'job' in a study file, or give it to `faultfunnel run`.");
    file.allow("key", KEYS);
    List<Design> designs = designs(file);
    List<List<Assignment>> points = points(file.section("sweep"));
    Limit.CASES.check((long) designs.size() * points.size(), root.position());

    Map<String, Study.Case> byFolder = new LinkedHashMap<>();
    for (Design design : designs) {
      for (List<Assignment> point : points) {
        Study.Case next = readCase(design, point, files);
        Study.Case earlier = byFolder.put(next.folder().toLowerCase(Locale.ROOT), next);
        if (earlier != null) {
          throw design
              .place()
              .refuse(
                  "the cases '%s' and '%s' would share a folder; names must differ, and in more than letter case.",
                  earlier.name(), next.name());
        }
      }
    }
    Study study =
        new Study(
            file.read("name", value -> value.text("a title"), JobReader.stem(location)),
            List.copyOf(file.section("sweep").entries().keySet()),
            List.copyOf(byFolder.values()));
    for (int i = 0; i < study.swept().size(); i++) {
      SweepCheck.refuseWithoutEffect(
          study, i, file.section("sweep").required(study.swept().get(i)));
    }
    YamlSection sampling = file.section("sampling").allow("key", List.of("runs", "seed"));
    return study.sampled(
        sampling.read("runs", value -> value.wholeNumber(1), study.runs()),
        sampling.read("seed", value -> value.wholeNumber(Long.MIN_VALUE), study.seed()));
  }

  private static List<Design> designs(YamlSection file) {
    List<Design> designs = new ArrayList<>();
    file.section("cases").forEach((name, value) -> designs.add(design(name, value, file)));
    if (designs.isEmpty()) {
      YamlValue job = file.required("job");
      designs.add(
          new Design(JobReader.stem(job.text("the path of a job file")), job, job, List.of()));
    }
    return designs;
  }

  private static Design design(String name, YamlValue value, YamlSection file) {
    YamlSection design = new YamlSection(value).allow("key", List.of("job", "set"));
    if (!design.has("job") && !file.has("job")) {
      throw value.refuse("this case has no job. Give it a 'job', or give the study one.");
    }
    List<Assignment> assignments = new ArrayList<>();
    design.section("set").forEach((path, given) -> assignments.add(assignment(path, given)));
    return new Design(
        name, value, (design.has("job") ? design : file).required("job"), assignments);
  }

  /**
   * Every combination, with the last path changing fastest. Without a sweep there is one, and it is
   * empty.
   */
  private static List<List<Assignment>> points(YamlSection sweep) {
    List<List<Assignment>> points = List.of(List.of());
    for (Map.Entry<String, YamlValue> entry : sweep.entries().entrySet()) {
      YamlValue list = entry.getValue();
      List<YamlValue> values = list.items("a list of values, such as [0.02, 0.05]");
      if (values.isEmpty()
          || values.stream().map(YamlValue::inline).distinct().count() < values.size()) {
        throw list.expected("a list of one or more values that all differ");
      }
      Limit.CASES.check((long) points.size() * values.size(), list.position());
      List<List<Assignment>> longer = new ArrayList<>();
      for (List<Assignment> point : points) {
        for (YamlValue value : values) {
          longer.add(
              Stream.concat(point.stream(), Stream.of(assignment(entry.getKey(), value))).toList());
        }
      }
      points = longer;
    }
    return points;
  }

  private static Assignment assignment(String path, YamlValue value) {
    if (List.of("sampling", "sampling.runs", "sampling.seed").contains(path)) {
      throw value.refuse(
          "all cases share one seed and one number of runs. Give them under the study's 'sampling'; a case may set sampling.method and sampling.follow.");
    }
    return new Assignment(path, value);
  }

  private static Study.Case readCase(Design design, List<Assignment> point, InputFiles files) {
    String name =
        design.name()
            + point.stream()
                .map(each -> "_" + each.path() + "-" + each.value().inline())
                .collect(Collectors.joining());
    YamlValue path = design.job();
    String location =
        path.reading(() -> files.resolve(path.location(), path.text("the path of a job file")));
    path.reading(() -> files.read(location), " A path is relative to the file that names it.");
    try {
      Job job =
          JobReader.read(
              location,
              files,
              Stream.concat(design.assignments().stream(), point.stream()).toList());
      return new Study.Case(
          name,
          folder(name),
          design.name(),
          point.stream().map(each -> each.value().inline()).toList(),
          job);
    } catch (BadInputException e) {
      throw new BadInputException(
          "%s\nThis is in the case '%s'.", e.getMessage(), YamlValue.shorten(name));
    }
  }

  /**
   * The name itself, if every file system takes it and no reader hides it. Otherwise its safe part
   * and a hash, so that it does not depend on the other cases.
   */
  private static String folder(String name) {
    String safe =
        StringUtils.left(
            name.replaceAll("[^\\w.-]+", "-").replaceAll("^[._-]+|\\.+$", ""), LONGEST_FOLDER);
    return safe.equals(name) && !safe.isEmpty()
        ? name
        : (safe.isEmpty() ? "case" : safe) + "-" + DigestUtils.sha256Hex(name).substring(0, 8);
  }
}
