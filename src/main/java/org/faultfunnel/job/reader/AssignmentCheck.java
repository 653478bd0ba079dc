package org.faultfunnel.job.reader;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.Assignment;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.List;
import org.faultfunnel.job.Suggestions;

/** A job may hold any names of its own, so a misspelt one in an assignment would change nothing. */
final class AssignmentCheck {
  private static final List<String> OF_OWN_NAMES = List.of("parameters", "signals", "turbulence", "tables");

  private AssignmentCheck() {}

  /** {@code job} has the assignments in it already. */
  static void refuseUnused(List<Assignment> assignments, YamlSection job, YamlSection model) {
    for (Assignment assignment : assignments) {
      List<String> steps = assignment.steps();
      if (steps.size() > 1 && OF_OWN_NAMES.contains(steps.get(0))) {
        String name = steps.get(1);
        Pattern word = Pattern.compile("(?U)\\b" + Pattern.quote(name) + "\\b");
        // One mention is its own key.
        if (Stream.of(job, model).flatMap(section -> section.whole().texts()).filter(word.asPredicate()).count() < 2) {
          List<String> known = Stream.of(job.section(steps.get(0)), model.section("defaults")).flatMap(section -> section.entries().keySet().stream()).filter(other -> !other.equals(name)).distinct().toList();
          throw assignment.value().refuse("nothing in the job or its model uses %s: %s", assignment.path(), Suggestions.unknown("name", name, known));
        }
      }
    }
  }
}
