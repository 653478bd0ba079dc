package org.faultfunnel.job.reader;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faultfunnel.job.Suggestions;
import org.faultfunnel.job.yaml.Assignment;
import org.faultfunnel.job.yaml.YamlSection;

/** A job may hold any names of its own, so a misspelt one in an assignment would change nothing. */
final class AssignmentCheck {
  private static final List<String> OF_OWN_NAMES =
      List.of("parameters", "signals", "turbulence", "tables");

  private static final List<String> WITHOUT_EFFECT =
      List.of("name", "source", "units", "model", "requirements", "sampling");

  private AssignmentCheck() {}

  /** {@code job} has the assignments in it already. */
  static void refuseUnused(List<Assignment> assignments, YamlSection job, YamlSection model) {
    for (Assignment assignment : assignments) {
      List<String> steps = assignment.steps();
      if (steps.size() > 1 && OF_OWN_NAMES.contains(steps.get(0))) {
        String name = steps.get(1);
        Pattern word = Pattern.compile("(?U)\\b" + Pattern.quote(name) + "\\b");
        if (!model.section("defaults").has(name)
            && Stream.of(job, model)
                .flatMap(AssignmentCheck::expressions)
                .noneMatch(word.asPredicate())) {
          List<String> known =
              Stream.of(job.section(steps.get(0)), model.section("defaults"))
                  .flatMap(section -> section.entries().keySet().stream())
                  .filter(other -> !other.equals(name))
                  .distinct()
                  .toList();
          throw assignment
              .value()
              .refuse(
                  "nothing in the loop or its model uses %s: %s",
                  assignment.path(), Suggestions.unknown("name", name, known));
        }
      }
    }
  }

  /** The values that can use a name. An inline model is a section of its own. */
  private static Stream<String> expressions(YamlSection section) {
    return section.entries().entrySet().stream()
        .filter(entry -> !WITHOUT_EFFECT.contains(entry.getKey()))
        .flatMap(entry -> entry.getValue().texts());
  }
}
