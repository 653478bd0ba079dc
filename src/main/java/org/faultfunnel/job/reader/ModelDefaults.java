package org.faultfunnel.job.reader;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.Suggestions;
import org.faultfunnel.job.scope.DeclaredNames;
import org.faultfunnel.job.scope.ExpressionScope;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;

/** A model's {@code defaults}, which the job's own names replace. */
final class ModelDefaults {
  private final Map<String, YamlValue> ofJob = new LinkedHashMap<>();
  private final List<String> standing = new ArrayList<>();
  private final YamlSection defaults;
  private final ExpressionScope scope;

  /** Declares those that the job does not replace. */
  ModelDefaults(YamlSection defaults, YamlSection job, ExpressionScope scope, DeclaredNames names) {
    this.defaults = defaults;
    this.scope = scope;
    Stream.of(
            job.section("parameters"),
            job.section("turbulence"),
            job.section("signals"),
            job.section("trim").section("solve"))
        .forEach(section -> ofJob.putAll(section.entries()));
    defaults.forEach(
        (name, value) -> {
          double number = value.number();
          if (!ofJob.containsKey(name)) {
            names.variable(name, "default", value);
            scope.define(name, Expression.of(number));
            standing.add(name);
          }
        });
  }

  /**
   * A misspelt name would leave the default in force, and nothing else would show it. To be called
   * once all is read.
   */
  void refuseMisspelt() {
    ofJob.forEach(
        (name, value) -> {
          Optional<String> meant = Suggestions.nearest(name, standing);
          if (meant.isPresent() && !scope.uses().isNamed(name) && !defaults.has(name)) {
            throw value.refuse(
                "nothing uses '%s', and the model's default '%s' stays in force. To replace that, give it the same name; else remove it.",
                name, meant.get());
          }
        });
  }
}
