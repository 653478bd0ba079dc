package org.faultfunnel.job.reader;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.Suggestions;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.job.Condition;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.model.job.Sampling;

/** Reads {@code sampling}. */
final class SamplingReader {
  private static final long DEFAULT_RUNS = 1000;
  private static final long DEFAULT_SEED = 1;
  private static final List<String> METHODS =
      Arrays.stream(Sampling.Method.values()).map(Sampling.Method::key).toList();

  private SamplingReader() {}

  static Sampling read(
      YamlSection section, RequirementReader conditions, List<Requirement> requirements) {
    section.allow("key", List.of("runs", "seed", "method", "follow"));
    Sampling.Method method = section.read("method", SamplingReader::method, Sampling.Method.RANDOM);
    if (method != Sampling.Method.STRATIFIED) {
      section.forbid(
          "follow",
          "only stratified sampling follows a condition. Add 'method: stratified', or remove this.");
    }
    return new Sampling(
        section.read("runs", value -> value.wholeNumber(1), DEFAULT_RUNS),
        section.read("seed", value -> value.wholeNumber(Long.MIN_VALUE), DEFAULT_SEED),
        method,
        section
            .optional("follow")
            .map(value -> followed(value, conditions, requirements))
            .orElse(null));
  }

  /** A bare condition is refused, since it could be what must hold or what is sought. */
  private static Condition followed(
      YamlValue value, RequirementReader conditions, List<Requirement> requirements) {
    if (value.isMapping()) {
      return conditions.condition(
          new YamlSection(value).allow("key", List.of("holds")).required("holds"));
    }
    return value.reading(
        () -> named(value.text("the name of a requirement"), requirements),
        " For a condition of its own, write follow: {holds: ...} with what a good run meets.");
  }

  private static Condition named(String name, List<Requirement> requirements) {
    List<String> names = requirements.stream().map(Requirement::name).toList();
    if (!names.contains(name)) {
      throw new BadInputException(Suggestions.unknown("requirement", name, names));
    }
    return requirements.get(names.indexOf(name)).holds();
  }

  private static Sampling.Method method(YamlValue value) {
    String key = value.text("a method");
    if (!METHODS.contains(key)) {
      throw value.refuse(
          "this version does not support %s. Allowed: %s.", value, String.join(", ", METHODS));
    }
    return Sampling.Method.valueOf(key.toUpperCase(Locale.ROOT));
  }
}
