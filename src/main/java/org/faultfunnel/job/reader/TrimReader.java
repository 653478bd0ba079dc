package org.faultfunnel.job.reader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.faultfunnel.equations.TrimEquations;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.scope.DeclaredNames;
import org.faultfunnel.job.scope.ExpressionScope;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.Definition;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.Trim;
import org.faultfunnel.text.Figures;

/** Reads {@code trim}, and solves it for the nominal parameters. */
final class TrimReader {
  private final YamlSection job;
  private final YamlSection section;
  private final ExpressionScope scope;
  private final List<Trim.Unknown> guessed = new ArrayList<>();

  /** Declares the unknowns, at their guesses, so that the model may use them. */
  TrimReader(YamlSection job, ExpressionScope scope, DeclaredNames names) {
    this.job = job;
    this.scope = scope;
    section = job.section("trim").allow("key", List.of("solve", "steady", "inputs"));
    Map<String, String> distinct = new HashMap<>();
    section
        .section("solve")
        .forEach(
            (name, value) -> {
              names.variable(name, "unknown of the trim", value);
              DeclaredNames.addDistinct(distinct, "unknown", name, value);
              double guess = scope.nominal(scope.constant(value));
              guessed.add(new Trim.Unknown(name, guess, guess));
              scope.declare(guessed.get(guessed.size() - 1).asParameter());
            });
  }

  /** From here on, the scope has the unknowns at the nominal trim. */
  Trim solve(
      Plant plant,
      YamlSection model,
      List<Parameter> parameters,
      List<Expression> initialState,
      List<String> turbulence) {
    Trim trim =
        section.entries().isEmpty()
            ? Trim.NONE
            : new Trim(
                guessed,
                steady(plant),
                section.section("inputs").expressions("input", plant.inputs(), scope::constant));
    if (!guessed.isEmpty()) {
      TrimEquations.Trimmed nominal =
          new TrimEquations(plant, parameters, trim, initialState, turbulence)
              .solve(parameters.stream().mapToDouble(Parameter::nominal).toArray());
      if (nominal.failure() != null) {
        checkFormulas(plant, model, trim, initialState, turbulence, "at the trim's guesses");
        throw job.required("trim")
            .refuse(
                "the nominal parameters have no trim: %s. Check 'steady', where the unknowns are used, and their guesses.",
                nominal.failure());
      }
      List<Trim.Unknown> solved = new ArrayList<>();
      for (Trim.Unknown each : guessed) {
        solved.add(new Trim.Unknown(each.name(), each.guess(), nominal.unknowns()[solved.size()]));
      }
      solved.forEach(unknown -> scope.declare(unknown.asParameter()));
      trim = new Trim(solved, trim.steady(), trim.inputs());
    }
    checkFormulas(plant, model, trim, initialState, turbulence, "where the nominal run starts");
    return trim;
  }

  private List<Integer> steady(Plant plant) {
    List<YamlValue> items =
        section.read(
            "steady",
            list -> list.isList() ? list.items("a list of states") : List.of(list),
            List.of());
    List<Integer> steady = YamlValue.indices(items, "state", plant.states());
    if (steady.size() != guessed.size()) {
      throw section
          .optional("steady")
          .orElse(job.required("trim"))
          .refuse(
              "'steady' lists %s states, but 'solve' has %s unknowns. Give as many of one as of the other.",
              steady.size(), guessed.size());
    }
    return steady;
  }

  /** Refuses the first formula of the model that has no value at the start. */
  private void checkFormulas(
      Plant plant,
      YamlSection model,
      Trim trim,
      List<Expression> initialState,
      List<String> turbulence,
      String where) {
    if (!(plant.form() instanceof Plant.Formulas formulas)) {
      return;
    }
    ToDoubleFunction<String> values =
        plant.atStart(
            name -> scope.nominal(new Expression.Name(name)), initialState, trim, turbulence);
    BiConsumer<Expression, YamlValue> check =
        (formula, place) -> requireFinite(formula, place, values, where);
    for (Definition each : formulas.definitions()) {
      check.accept(each.expression(), model.section("definitions").required(each.name()));
    }
    for (int i = 0; i < initialState.size(); i++) {
      check.accept(
          formulas.dynamics().get(i), model.section("dynamics").required(plant.states().get(i)));
    }
    for (int j = 0; j < plant.outputs().size(); j++) {
      check.accept(plant.output(j), model.section("outputs").required(plant.outputs().get(j)));
    }
  }

  private static void requireFinite(
      Expression formula, YamlValue place, ToDoubleFunction<String> values, String where) {
    double value = formula.evaluate(values);
    if (!Double.isFinite(value)) {
      String given =
          formula.names().stream()
              .map(name -> name + " = " + Figures.asInJob(values.applyAsDouble(name)))
              .collect(Collectors.joining(", "));
      throw place.refuse(
          "%s is %s %s, with %s. Check the formula, and the job's 'initial-state'.",
          place, value, where, given);
    }
  }
}
