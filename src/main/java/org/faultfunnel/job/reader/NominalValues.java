package org.faultfunnel.job.reader;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.faultfunnel.job.scope.ExpressionScope;
import org.faultfunnel.job.scope.JobKeys;
import org.faultfunnel.job.scope.NameUses;
import org.faultfunnel.job.yaml.Assignment;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;

/**
 * What assignments do to nominal values. Fixing or redrawing a parameter changes the aircraft that
 * is flown, and not the one that the controller was designed for.
 */
public final class NominalValues {
  private static final String PARAMETERS = "parameters";

  /** Each as its parameter or default was written before the assignments. */
  private final Map<String, YamlValue> former = new LinkedHashMap<>();

  private final Map<String, YamlValue> assigned = new LinkedHashMap<>();
  private final Set<String> formerDefaults = new HashSet<>();

  /**
   * {@code job} and {@code model} have the assignments in them, but for those of {@link #isSetBy}.
   */
  NominalValues(
      List<Assignment> assignments, YamlSection before, YamlSection job, YamlSection model) {
    for (String name : job.section(PARAMETERS).entries().keySet()) {
      before
          .section(PARAMETERS)
          .optional(name)
          .filter(earlier -> !earlier.isEmpty())
          .or(() -> model.section("defaults").optional(name))
          .filter(earlier -> assignments.stream().anyMatch(each -> changes(each, name)))
          .ifPresent(earlier -> former.put(name, earlier));
    }
    former.keySet().stream()
        .filter(name -> !before.section(PARAMETERS).has(name))
        .forEach(formerDefaults::add);
    for (int i = 0; i < assignments.size(); i++) {
      Assignment each = assignments.get(i);
      if (isSetBy(each)) {
        String name = each.steps().get(1);
        assignments.subList(i + 1, assignments.size()).stream()
            .filter(later -> statesNominal(later, name))
            .forEach(later -> later.refuseToUndo(each));
        assigned.put(name, each.value());
      }
    }
  }

  /** Whether its path is parameters.*.nominal, which serves for a parameter of any form. */
  public static boolean isSetBy(Assignment assignment) {
    List<String> steps = assignment.steps();
    return steps.size() == 3
        && steps.get(0).equals(PARAMETERS)
        && steps.get(2).equals(JobKeys.NOMINAL);
  }

  /** Applies all but those of {@link #isSetBy}. */
  static YamlValue applyOthers(List<Assignment> assignments, YamlValue file) {
    return Assignment.apply(assignments.stream().filter(each -> !isSetBy(each)).toList(), file);
  }

  /**
   * A default is a constant, with no nominal value beside it. So where a weight is designed, a new
   * value for one becomes a parameter that replaces it.
   */
  static List<Assignment> withDefaultsAsParameters(
      List<Assignment> assignments, YamlSection before, YamlSection job) {
    return assignments.stream()
        .map(
            each -> {
              String name = each.path().replaceFirst("^model\\.defaults\\.", "");
              boolean replacesDefault =
                  !name.equals(each.path())
                      && AssignmentCheck.namesIn(before, "model.defaults").contains(name)
                      && AssignmentCheck.replacing(job, name).isEmpty()
                      && ControllerReader.kind(job.required("controller")).needsRelativeDegree();
              return replacesDefault ? new Assignment(PARAMETERS + "." + name, each.value()) : each;
            })
        .toList();
  }

  /** A model's default becomes a parameter of the job when it is given a nominal value. */
  static List<Assignment> promotedDefaults(
      List<Assignment> assignments, YamlSection job, YamlSection model) {
    return assignments.stream()
        .filter(NominalValues::isSetBy)
        .map(each -> each.steps().get(1))
        .distinct()
        .filter(name -> !job.section(PARAMETERS).has(name) && model.section("defaults").has(name))
        .map(
            name ->
                new Assignment(PARAMETERS + "." + name, model.section("defaults").required(name)))
        .toList();
  }

  /** An assignment adds such a parameter last, though earlier ones may use it. */
  boolean replacesDefault(String name) {
    return formerDefaults.contains(name);
  }

  /** Empty where the parameter's own value or median is its nominal value. */
  OptionalDouble of(String name, YamlValue value, ExpressionScope scope) {
    Optional<YamlValue> stated =
        Optional.ofNullable(assigned.get(name)).or(() -> QuantityReader.statedNominal(value));
    if (stated.isPresent()) {
      return OptionalDouble.of(stated.get().number());
    }
    YamlValue earlier = former.get(name);
    return earlier == null ? OptionalDouble.empty() : OptionalDouble.of(nominal(earlier, scope));
  }

  /**
   * A parameter that only the weight uses has no value but its nominal one, so a number for it can
   * only mean a new design. Returns whether there is one, and so the job must be read again.
   */
  boolean releaseThoseOfWeight(YamlSection job, NameUses uses) {
    return former
        .keySet()
        .removeIf(
            name ->
                uses.reachesOnlyWeight(name)
                    && !job.section(PARAMETERS).required(name).isMapping());
  }

  private static double nominal(YamlValue parameter, ExpressionScope scope) {
    return QuantityReader.statedNominal(parameter)
        .map(YamlValue::number)
        .or(() -> QuantityReader.undrawn(parameter).map(scope::nominal))
        .orElseGet(() -> QuantityReader.median(QuantityReader.drawnParameter(parameter)));
  }

  private static boolean changes(Assignment assignment, String name) {
    List<String> steps = assignment.steps();
    return steps.get(0).equals(PARAMETERS) && (steps.size() == 1 || steps.get(1).equals(name));
  }

  private static boolean statesNominal(Assignment assignment, String name) {
    return changes(assignment, name)
        && (isSetBy(assignment) || QuantityReader.statedNominal(assignment.value()).isPresent());
  }
}
