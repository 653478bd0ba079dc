package org.faultfunnel.job.scope;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.ExpressionPrinter;
import org.faultfunnel.job.Limit;
import org.faultfunnel.job.yaml.SyntheticValues;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.Definition;
import org.faultfunnel.model.Plant;

/**
 * Reads expressions that may name outputs. An output is written out as its formula of the states,
 * so it is measured where they are, and nothing after the reader knows of it.
 */
public final class OutputNames {
  private static final int TRIALS = 24;
  private static final double SAME = 1e-12;

  private final Plant plant;
  private final ExpressionScope scope;
  private final Origin origin;
  private final Map<String, Expression> ofModel = new LinkedHashMap<>();

  public OutputNames(Plant plant, ExpressionScope scope, Origin origin) {
    this.plant = plant;
    this.scope = scope;
    this.origin = origin;
    plant.definitions().forEach(each -> ofModel.put(each.name(), each.expression()));
  }

  /**
   * As {@link ExpressionScope#ofSignals}.
   *
   * @param definitions those among the signals
   */
  public Expression read(YamlValue value, List<String> signals, List<Definition> definitions) {
    Map<String, Expression> formulas = new HashMap<>();
    for (String name : scope.namesIn(value)) {
      if (plant.outputs().contains(name)) {
        boolean hasNamesake = signals.contains(name) || scope.isDeclared(name);
        if (origin == Origin.USER) {
          refuseClash(value, name, hasNamesake, definitions);
        }
        if (!hasNamesake) {
          formulas.put(name, ofStates(value, plant.output(plant.outputs().indexOf(name))));
        }
      }
    }
    return scope.ofSignals(
        formulas.isEmpty()
            ? value
            : SyntheticValues.text(
                value,
                ExpressionPrinter.print(value.expression(scope.tables()).substituted(formulas))),
        signals);
  }

  private void refuseClash(
      YamlValue value, String name, boolean isInSight, List<Definition> definitions) {
    if (!isInSight && !ofModel.containsKey(name) && !plant.inputs().contains(name)) {
      return;
    }
    Map<String, Expression> inSight = new HashMap<>(isInSight ? scope.definitions() : ofModel);
    if (isInSight) {
      definitions.forEach(each -> inSight.put(each.name(), each.expression()));
    }
    Expression formula = plant.output(plant.outputs().indexOf(name));
    if (!agree(formula, new Expression.Name(name), inSight)) {
      String kind = kind(name, definitions);
      throw value.refuse(
          "'%s' is ambiguous: it names the output %s, and also %s, which differs. Rename one of the two; an output's name then stands for its value. Or write the output's formula here.",
          name, YamlValue.shorten(name + " = " + ExpressionPrinter.print(formula)), kind);
    }
  }

  private String kind(String name, List<Definition> definitions) {
    if (plant.states().contains(name)) {
      return "a state";
    }
    if (plant.inputs().contains(name)) {
      return "an input";
    }
    if (ofModel.containsKey(name)
        || definitions.stream().anyMatch(each -> each.name().equals(name))) {
      return "a definition";
    }
    if (scope.definitions().containsKey(name)) {
      return "a signal, default or derived parameter";
    }
    return scope.isDeclared(name)
        ? "a parameter or an unknown of the trim"
        : "turbulence or a state of the law";
  }

  /** By their values at random points of several sizes, so that the spelling does not matter. */
  private boolean agree(Expression output, Expression namesake, Map<String, Expression> inSight) {
    SplittableRandom random = new SplittableRandom(1);
    boolean anyNumber = false;
    for (int trial = 0; trial < TRIALS; trial++) {
      double size = Math.pow(100, trial % 4 - 1);
      double low = trial < TRIALS / 2 ? 0 : -size;
      Map<String, Double> point = new HashMap<>();
      ToDoubleFunction<String> free =
          name -> point.computeIfAbsent(name, key -> random.nextDouble(low, size));
      double a = evaluate(output, ofModel, free, new HashMap<>());
      double b = evaluate(namesake, inSight, free, new HashMap<>());
      if (Double.compare(a, b) != 0 && !(Math.abs(a - b) <= SAME * Math.abs(a))) {
        return false;
      }
      anyNumber |= Double.isFinite(a);
    }
    return anyNumber || output.equals(namesake);
  }

  /** Evaluates each definition once, since each may use several before it. */
  private static double evaluate(
      Expression formula,
      Map<String, Expression> definitions,
      ToDoubleFunction<String> free,
      Map<String, Double> known) {
    return formula.evaluate(
        name -> {
          Double value = known.get(name);
          if (value == null) {
            Expression definition = definitions.get(name);
            value =
                definition == null
                    ? free.applyAsDouble(name)
                    : evaluate(definition, definitions, free, known);
            known.put(name, value);
          }
          return value;
        });
  }

  /** With the model's definitions written out, the last first. */
  private Expression ofStates(YamlValue place, Expression formula) {
    Expression expression = formula;
    for (int i = plant.definitions().size() - 1; i >= 0; i--) {
      Definition definition = plant.definitions().get(i);
      if (expression.names().contains(definition.name())) {
        expression = expression.substituted(Map.of(definition.name(), definition.expression()));
        Limit.TERMS.check(ExpressionScope.parts(expression).count(), place.position());
      }
    }
    return expression;
  }
}
