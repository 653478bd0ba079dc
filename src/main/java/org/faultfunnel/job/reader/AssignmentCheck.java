package org.faultfunnel.job.reader;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.faultfunnel.job.Suggestions;
import org.faultfunnel.job.scope.NameUses;
import org.faultfunnel.job.yaml.Assignment;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;

/** A job may hold any names of its own, so a misspelt one in an assignment would change nothing. */
public final class AssignmentCheck {
  private static final String DEFAULTS = "model.defaults";
  private static final String MONITORS = "monitors";

  /** The sections whose names replace a model's defaults. */
  private static final List<String> OVER_DEFAULTS =
      List.of("parameters", "signals", "turbulence", "trim.solve");

  private static final List<String> OF_OWN_NAMES =
      List.of(
          "parameters",
          "signals",
          "turbulence",
          "tables",
          "model.tables",
          "model.definitions",
          DEFAULTS,
          "controller.definitions",
          "controller.states");

  private final YamlSection before;
  private final YamlSection job;
  private final YamlSection model;
  private final Set<String> effective;

  /**
   * {@code job} and {@code model} have the assignments in them, and were read into {@code uses}.
   */
  AssignmentCheck(YamlSection before, YamlSection job, YamlSection model, NameUses uses) {
    this.before = before;
    this.job = job;
    this.model = model;
    effective = uses.effective();
  }

  void refuseWithoutEffect(Assignment assignment) {
    for (String section : OF_OWN_NAMES) {
      for (String name : namesSet(assignment, section)) {
        if (section.equals(DEFAULTS)) {
          refuseReplaced(assignment, name);
        }
        if (!isEffective(section, name)) {
          throw assignment
              .value()
              .refuse(
                  "nothing in the loop or its model uses %s.%s, so setting it would change nothing.%s",
                  section, name, meant(name));
        }
      }
    }
    namesSet(assignment, MONITORS).forEach(name -> refuseMisspeltMonitor(assignment, name));
  }

  /** The one that its path names, or else those that it adds with a whole section. */
  private List<String> namesSet(Assignment assignment, String section) {
    List<String> steps = assignment.steps();
    List<String> keys = List.of(section.split("\\."));
    if (steps.equals(keys)) {
      return now(section).stream()
          .filter(name -> !namesIn(before, section).contains(name))
          .toList();
    }
    return Collections.indexOfSubList(steps, keys) == 0
        ? List.of(steps.get(keys.size()))
        : List.of();
  }

  private void refuseReplaced(Assignment assignment, String name) {
    Optional<String> section = replacing(job, name);
    if (section.isPresent()) {
      throw assignment
          .value()
          .refuse(
              "the job's %s.%s replaces the default '%s', so setting that would change nothing. Set %s.%s.",
              section.get(), name, name, section.get(), name);
    }
  }

  /**
   * A new monitor adds columns, which is an effect, unless a requirement goes on reading the old.
   */
  private void refuseMisspeltMonitor(Assignment assignment, String name) {
    if (namesIn(before, MONITORS).contains(name) || isJudged(name, effective)) {
      return;
    }
    List<String> judged =
        now(MONITORS).stream().filter(other -> isJudged(other, effective)).toList();
    Optional<String> meant = Suggestions.nearest(name, judged);
    if (meant.isPresent()) {
      throw assignment
          .value()
          .refuse(
              "no requirement reads the new monitor '%s'. Did you mean '%s'? If not, give it a less similar name.",
              name, meant.get());
    }
  }

  /** Whether one of the monitor's columns is among those that the requirements read. */
  public static boolean isJudged(String monitor, Set<String> read) {
    return Stream.of("min_", "max_", "rms_").anyMatch(prefix -> read.contains(prefix + monitor));
  }

  /** The likely name with its path, among all that have an effect. */
  private String meant(String name) {
    Map<String, String> paths = new LinkedHashMap<>();
    for (String section : OF_OWN_NAMES) {
      now(section).stream()
          .filter(other -> isEffective(section, other))
          .forEach(other -> paths.putIfAbsent(other, pathTo(section, other)));
    }
    return Suggestions.nearest(name, paths.keySet())
        .map(other -> " Did you mean '%s'? Its path is %s.".formatted(other, paths.get(other)))
        .orElse(
            paths.isEmpty()
                ? ""
                : " In use: " + YamlValue.listed(List.copyOf(paths.values())) + ".");
  }

  /** No path leads into a model's own file, but a parameter replaces a default there. */
  private String pathTo(String section, String name) {
    boolean isOutOfReach = section.equals(DEFAULTS) && !job.required("model").isMapping();
    return (isOutOfReach ? "parameters" : section) + "." + name;
  }

  private boolean isEffective(String section, String name) {
    return now(section).contains(name)
        && effective.contains(section.startsWith(NameUses.OF_LAW) ? NameUses.OF_LAW + name : name);
  }

  /** The section in which the job gives this name a meaning of its own. */
  static Optional<String> replacing(YamlSection job, String name) {
    return OVER_DEFAULTS.stream()
        .filter(section -> namesIn(job, section).contains(name))
        .findFirst();
  }

  private Set<String> now(String section) {
    return section.startsWith("model.")
        ? namesIn(model, section.substring("model.".length()))
        : namesIn(job, section);
  }

  /** The keys under a path with dots; none unless it leads to a mapping. */
  static Set<String> namesIn(YamlSection root, String path) {
    YamlSection section = root;
    for (String key : path.split("\\.", -1)) {
      if (section.optional(key).filter(YamlValue::isMapping).isEmpty()) {
        return Set.of();
      }
      section = section.section(key);
    }
    return section.entries().keySet();
  }
}
