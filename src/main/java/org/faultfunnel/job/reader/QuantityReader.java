package org.faultfunnel.job.reader;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.faultfunnel.job.scope.JobKeys;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.NumberRange;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.Quantity.Drawn;
import org.faultfunnel.model.Quantity.Family;
import org.faultfunnel.sampling.Distributions;
import org.faultfunnel.text.Figures;

/** Reads numbers that may be drawn: parameters and the fields of faults. */
final class QuantityReader {
  private static final String WITHIN = "within";

  private QuantityReader() {}

  /** One that is not derived. Without a nominal value, it has its value or its median. */
  static Parameter parameter(String name, YamlValue value, OptionalDouble nominal) {
    Optional<YamlValue> undrawn = undrawn(value);
    if (undrawn.isPresent()) {
      double number = fixed(undrawn.get(), NumberRange.ANY);
      return new Parameter(name, new Quantity.Fixed(number), nominal.orElse(number));
    }
    Drawn drawn = drawnParameter(value);
    return new Parameter(name, drawn, nominal.orElse(median(drawn)));
  }

  /** A parameter's number or expression, whether it stands alone or under {@code value}. */
  static Optional<YamlValue> undrawn(YamlValue parameter) {
    if (!parameter.isMapping()) {
      return Optional.of(parameter);
    }
    YamlSection section = new YamlSection(parameter);
    return section.has(JobKeys.VALUE)
        ? section.allow("key", List.of(JobKeys.VALUE, JobKeys.NOMINAL)).optional(JobKeys.VALUE)
        : Optional.empty();
  }

  static Drawn drawnParameter(YamlValue parameter) {
    return distribution(parameter, List.of(WITHIN, JobKeys.NOMINAL, JobKeys.VALUE));
  }

  static Optional<YamlValue> statedNominal(YamlValue parameter) {
    return parameter.isMapping()
        ? new YamlSection(parameter).optional(JobKeys.NOMINAL)
        : Optional.empty();
  }

  /** A number in the range, or a distribution that cannot leave it. */
  static Quantity field(YamlValue value, NumberRange range) {
    if (!value.isMapping()) {
      return new Quantity.Fixed(fixed(value, range));
    }
    Drawn drawn = distribution(value, List.of(WITHIN));
    double[] support = Distributions.support(drawn);
    // The very ends of a continuous distribution have no probability.
    boolean open = drawn.family() != Family.CHOICE && support[0] < support[1];
    if (!range.contains(open ? Math.nextUp(support[0]) : support[0])
        || !range.contains(open ? Math.nextDown(support[1]) : support[1])) {
      throw value.refuse(
          "this %s distribution draws values from %s to %s, but each must be a number %s."
              + " Change its arguments, or truncate it with 'within: [low, high]'.",
          drawn.family().key(), Figures.exact(support[0]), Figures.exact(support[1]), range);
    }
    return drawn;
  }

  private static double fixed(YamlValue value, NumberRange range) {
    if (value.isList() || value.isEmpty()) {
      throw value.expected("a number, or a distribution such as {uniform: [low, high]}");
    }
    return value.number(range);
  }

  private static Drawn distribution(YamlValue value, List<String> options) {
    List<String> families = Arrays.stream(Family.values()).map(Family::key).toList();
    List<String> keys = Stream.concat(families.stream(), options.stream()).toList();
    YamlSection section = new YamlSection(value).allow("key", keys);
    List<Family> named = Arrays.stream(Family.values()).filter(f -> section.has(f.key())).toList();
    if (named.size() != 1) {
      throw value.refuse(
          "%s distributions are named; give exactly one of %s.",
          named.size(), String.join(", ", families));
    }
    Family family = named.get(0);
    double[] unbounded = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    double[] bounds = section.read(WITHIN, YamlValue::interval, unbounded);
    YamlValue arguments = section.required(family.key());
    Drawn drawn = new Drawn(family, arguments(family, arguments), bounds[0], bounds[1]);
    if (!(Distributions.mass(drawn) > 0)) {
      YamlValue within = section.required(WITHIN);
      throw within.refuse(
          "%s leaves no probability of %s %s; widen it.", within, family.key(), arguments);
    }
    for (double share : new double[] {0x1p-53, 1 - 0x1p-53}) {
      if (!Double.isFinite(Distributions.quantile(drawn, share))) {
        throw arguments.expected("arguments with which no draw exceeds the largest number");
      }
    }
    return drawn;
  }

  private static List<Double> arguments(Family family, YamlValue value) {
    String form = form(family);
    List<Double> arguments = value.oneOrMore(form).stream().map(YamlValue::number).toList();
    int count = arguments.size();
    double first = arguments.get(0);
    double last = arguments.get(count - 1);
    boolean valid =
        switch (family) {
          case UNIFORM -> count == 2 && first <= last;
          case LOG_UNIFORM -> count == 2 && 0 < first && first <= last;
          case NORMAL, LOG_NORMAL -> count == 2 && last > 0;
          case TRIANGULAR -> count == 3 && first <= arguments.get(1) && arguments.get(1) <= last;
          case EXPONENTIAL -> count == 1 && first > 0;
          case WEIBULL, BETA -> count == 2 && first > 0 && last > 0;
          case CHOICE -> value.isList();
        };
    if (!valid) {
      throw value.expected(form);
    }
    return arguments;
  }

  private static String form(Family family) {
    return switch (family) {
      case UNIFORM -> "[low, high] with low <= high";
      case LOG_UNIFORM -> "[low, high] with 0 < low <= high";
      case NORMAL -> "[mean, sd] with sd > 0";
      case LOG_NORMAL -> "[mu, sigma] with sigma > 0";
      case TRIANGULAR -> "[low, mode, high] with low <= mode <= high";
      case EXPONENTIAL -> "a mean above 0";
      case WEIBULL -> "[shape, scale], both above 0";
      case BETA -> "[a, b], both above 0";
      case CHOICE -> "a list of one or more numbers";
    };
  }

  /** The quantiles of a choice follow the order written, so its values are sorted first. */
  static double median(Drawn drawn) {
    List<Double> arguments =
        drawn.family() == Family.CHOICE
            ? drawn.arguments().stream().sorted().toList()
            : drawn.arguments();
    return Distributions.quantile(
        new Drawn(drawn.family(), arguments, drawn.low(), drawn.high()), 0.5);
  }
}
