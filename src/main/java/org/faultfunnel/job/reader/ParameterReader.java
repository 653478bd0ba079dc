package org.faultfunnel.job.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Operator;
import org.faultfunnel.job.Limit;
import org.faultfunnel.job.scope.DeclaredNames;
import org.faultfunnel.job.scope.ExpressionScope;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Quantity;

/** Reads {@code parameters} into the scope. */
record ParameterReader(
    YamlSection section, NominalValues nominals, ExpressionScope scope, DeclaredNames names) {

  void declareAll() {
    List<String> later = new ArrayList<>(section.entries().keySet());
    while (!later.isEmpty()) {
      declare(later.get(0), later);
    }
  }

  private void declare(String name, List<String> later) {
    YamlValue value = section.required(name);
    Limit.PARAMETERS.check(section.entries().size() - later.size() + 1L, value.position());
    names.variable(name, "parameter", value);
    Optional<YamlValue> undrawn = QuantityReader.undrawn(value);
    for (String other : undrawn.map(scope::namesIn).orElse(Set.of())) {
      if (later.contains(other)) {
        if (!nominals.replacesDefault(other) || isDerived(section.required(other))) {
          throw value.refuse(
              "a parameter may use only those before it; move '%s' up, or use another.", other);
        }
        declare(other, later);
      }
    }
    if (isDerived(value)) {
      Expression expression = scope.constant(undrawn.orElseThrow());
      double shift =
          nominals.of(name, value, scope).orElse(scope.nominal(expression))
              - scope.nominal(expression);
      scope.define(name, shift == 0 ? expression : shifted(name, value, expression, shift));
    } else {
      names.column(name, "parameter", value);
      scope.declare(QuantityReader.parameter(name, value, nominals.of(name, value, scope)));
    }
    later.remove(name);
  }

  private boolean isDerived(YamlValue parameter) {
    return QuantityReader.undrawn(parameter)
        .filter(value -> value.scalar().isPresent() && !value.isEmpty())
        .map(value -> value.expression(scope.tables()))
        .stream()
        .flatMap(ExpressionScope::parts)
        .anyMatch(part -> part instanceof Expression.Lookup || !part.names().isEmpty());
  }

  /**
   * A derived parameter is written out where it is used, so it has no nominal value of its own. A
   * term that is 0 in every run carries the difference.
   */
  private Expression shifted(String name, YamlValue place, Expression expression, double shift) {
    String term = name + "_nominal_shift";
    names.variable(term, "parameter", place);
    names.column(term, "parameter", place);
    scope.declare(new Parameter(term, new Quantity.Fixed(0), shift));
    return Expression.call(Operator.ADD, expression, new Expression.Name(term));
  }
}
