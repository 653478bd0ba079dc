package org.faultfunnel.reference.loop;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.Definition;
import org.faultfunnel.reference.formula.Formula;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.jspecify.annotations.Nullable;

/**
 * Formulas of some signals, and of definitions that stand between the two. Only the definitions
 * that they need are computed.
 */
final class FormulaList {
  private final int signalCount;

  /** Null for one that is not needed. */
  private final @Nullable Formula[] definitions;

  private final List<Formula> formulas;

  FormulaList(
      LoopInstance instance,
      List<String> signals,
      List<Definition> definitions,
      List<Expression> expressions) {
    signalCount = signals.size();
    List<String> names =
        Stream.concat(signals.stream(), definitions.stream().map(Definition::name)).toList();
    Set<String> needed =
        expressions.stream()
            .flatMap(each -> each.names().stream())
            .collect(Collectors.toCollection(HashSet::new));
    this.definitions = new Formula[definitions.size()];
    for (int i = definitions.size() - 1; i >= 0; i--) {
      if (needed.contains(definitions.get(i).name())) {
        needed.addAll(definitions.get(i).expression().names());
        this.definitions[i] = instance.formula(definitions.get(i).expression(), names);
      }
    }
    formulas = expressions.stream().map(each -> instance.formula(each, names)).toList();
  }

  double[] at(double t, double[] signals) {
    double[] all = Arrays.copyOf(signals, signalCount + definitions.length);
    for (int i = 0; i < definitions.length; i++) {
      Formula definition = definitions[i];
      if (definition != null) {
        all[signalCount + i] = definition.value(t, all);
      }
    }
    double[] values = new double[formulas.size()];
    Arrays.setAll(values, i -> formulas.get(i).value(t, all));
    return values;
  }

  DerivativeStructure[] at(DerivativeStructure t, DerivativeStructure[] signals) {
    DerivativeStructure[] all = Arrays.copyOf(signals, signalCount + definitions.length);
    for (int i = 0; i < definitions.length; i++) {
      Formula definition = definitions[i];
      if (definition != null) {
        all[signalCount + i] = definition.series().at(t, all);
      }
    }
    return formulas.stream()
        .map(formula -> formula.series().at(t, all))
        .toArray(DerivativeStructure[]::new);
  }
}
