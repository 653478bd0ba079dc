package org.faultfunnel.job.writer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.model.Law;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.Weight;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.job.Sampling;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** What keeps two jobs from having the same runs. */
public final class JobDifferences {
  private static final int LONGEST_VALUE = 60;

  private JobDifferences() {}

  /** The job as text, without its title, requirements, encounters, units and number of runs. */
  public static String essence(Job job) {
    return essence(job.loop(), job.sampling());
  }

  private static String essence(Loop loop, Sampling sampling) {
    return JobWriter.toYaml(new Job("job", loop, sampling.withRuns(1), List.of()));
  }

  /** A line for each key that differs, such as {@code sampling.seed: 1 there, 2 here}. */
  public static List<String> between(Job there, Job here) {
    String before = essence(withIdleNominalsOf(here.loop(), there.loop()), there.sampling());
    String after = essence(here);
    List<String> lines = new ArrayList<>();
    compare("", tree(before), tree(after), lines);
    if (lines.isEmpty() && !before.equals(after)) {
      lines.add("the order of the faults or parameters");
    }
    return lines;
  }

  /** The stored loop, with the other's nominal values wherever they change no run. */
  private static Loop withIdleNominalsOf(Loop other, Loop stored) {
    List<Parameter> parameters = new ArrayList<>();
    for (Parameter each : stored.parameters()) {
      boolean isIdle =
          !nominalMatters(stored, each.name())
              && other.parameters().stream().map(Parameter::name).anyMatch(each.name()::equals);
      parameters.add(
          isIdle ? new Parameter(each.name(), each.quantity(), other.nominal(each.name())) : each);
    }
    return stored.withParameters(parameters);
  }

  /** A run's trim follows from the nominal one, and the funnel law's weight from the design. */
  private static boolean nominalMatters(Loop loop, String parameter) {
    Law law = loop.controller().law();
    return loop.trim().isGiven()
        || law.match(
            funnels -> decidesWeight(parameter, loop.plant(), funnels),
            linear -> false,
            formulas -> false);
  }

  private static boolean decidesWeight(String parameter, Plant plant, Law.OfFunnels law) {
    return !plant.isLinear()
        || Stream.concat(
                Stream.of(plant.a(), plant.b(), plant.c()),
                law.weight() instanceof Weight.Matrix weight
                    ? Stream.of(weight.entries())
                    : Stream.empty())
            .flatMap(ExpressionMatrix::entries)
            .anyMatch(entry -> entry.names().contains(parameter));
  }

  private static Object tree(String yaml) {
    return new Load(LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build())
        .loadFromString(yaml);
  }

  private static void compare(
      String path, @Nullable Object there, @Nullable Object here, List<String> lines) {
    Map<String, Object> before = parts(path, there);
    Map<String, Object> after = parts(path, here);
    if (before.isEmpty() || after.isEmpty()) {
      if (!Objects.equals(there, here)) {
        String asSet = path.replaceFirst("^(parameters\\.[^.]+)\\.value$", "$1");
        lines.add("%s: %s there, %s here".formatted(asSet, brief(there), brief(here)));
      }
      return;
    }
    Set<String> paths = new LinkedHashSet<>(before.keySet());
    paths.addAll(after.keySet());
    paths.forEach(each -> compare(each, before.get(each), after.get(each), lines));
  }

  /**
   * By their paths. Faults, causes, servos and sensors go by name, so that one new fault is one
   * difference.
   */
  private static Map<String, Object> parts(String path, @Nullable Object value) {
    Map<String, Object> parts = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> map) {
      map.forEach(
          (key, part) -> parts.put(path.isEmpty() ? key.toString() : path + "." + key, part));
    } else if (value instanceof List<?> list) {
      for (Object item : list) {
        parts.put(path + label(item, parts.size()), item);
      }
    }
    return parts;
  }

  private static String label(Object item, int index) {
    if (item instanceof Map<?, ?> entry) {
      String target =
          Stream.of("actuator", "sensor", "state", "type")
              .map(entry::get)
              .filter(Objects::nonNull)
              .map(Object::toString)
              .collect(Collectors.joining("_"));
      if (!target.isEmpty() || entry.containsKey("faults")) {
        return "." + (entry.containsKey("name") ? entry.get("name") : target);
      }
    }
    return "[" + (index + 1) + "]";
  }

  private static String brief(@Nullable Object value) {
    if (value == null) {
      return "absent";
    }
    String text = value.toString();
    return text.length() <= LONGEST_VALUE ? text : text.substring(0, LONGEST_VALUE) + "…";
  }
}
