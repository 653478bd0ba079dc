package org.faultfunnel.job.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.job.Limit;
import org.faultfunnel.job.matrix.Descriptor;
import org.faultfunnel.job.matrix.LawSources;
import org.faultfunnel.job.matrix.MatrixAxis;
import org.faultfunnel.job.matrix.MatrixFiles;
import org.faultfunnel.job.scope.DeclaredNames;
import org.faultfunnel.job.scope.ExpressionScope;
import org.faultfunnel.job.scope.OutputNames;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.Definition;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.model.Law;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.flight.Computer;
import org.faultfunnel.model.flight.Monitor;
import org.faultfunnel.text.Figures;
import org.jspecify.annotations.Nullable;

/** Reads the keys of {@code controller} that the laws {@code linear} and {@code formulas} have. */
final class LawReader {
  static final List<String> OF_LINEAR =
      List.of("measures", "A", "B", "C", "D", "E", "Ts", "file", "variable", "ignore");
  static final List<String> OF_FORMULAS =
      List.of("definitions", "states", "initial-state", "commands");

  /** Sample times that differ by less than this share are one. */
  private static final double SAME_PERIOD = 1e-7;

  private final YamlSection controller;
  private final Plant plant;
  private final ExpressionScope scope;
  private final OutputNames outputs;

  /** What its expressions may name, beside time and the parameters. */
  private final List<String> signals;

  private final List<Definition> definitions = new ArrayList<>();

  LawReader(YamlSection controller, Plant plant, ExpressionScope scope, OutputNames outputs) {
    this.outputs = outputs;
    this.controller = controller;
    this.plant = plant;
    this.scope = scope;
    signals = new ArrayList<>(plant.states());
    signals.addAll(Monitor.references(plant.outputs()));
  }

  Law.OfFormulas ofFormulas() {
    YamlSection states = controller.section("states");
    Limit.STATES.check(states.entries().size(), controller.required("law").position());
    states.forEach(this::declare);
    signals.addAll(states.entries().keySet());
    controller.section("definitions").entries().values().forEach(this::refuseUnseen);
    definitions.addAll(
        DefinitionReader.read(
            controller.section("definitions"),
            signals,
            scope,
            this::declare,
            (value, earlier) -> outputs.read(value, signals, earlier)));
    YamlSection initial =
        controller
            .section("initial-state")
            .allow("state of the law", List.copyOf(states.entries().keySet()));
    YamlSection commands = new YamlSection(controller.required("commands"));
    List<Law.OfFormulas.State> own = new ArrayList<>();
    for (String name : states.entries().keySet()) {
      Expression start = initial.read(name, scope::constant, Expression.of(0));
      own.add(new Law.OfFormulas.State(name, start, expression(states.required(name))));
    }
    return new Law.OfFormulas(
        definitions, own, commands.expressions("input", plant.inputs(), this::expression));
  }

  Law.Linear linear(InputFiles files, @Nullable Computer computer) {
    List<YamlValue> written =
        controller.required("measures").oneOrMore("a list of one or more expressions");
    List<Expression> measures = written.stream().map(this::expression).toList();
    controller.optional("variable").ifPresent(MatrixFiles::refuseSplitIndex);
    LawSources sources = new LawSources(controller, files);
    int order = sources.order();
    Limit.STATES.check(order, controller.required("law").position());
    MatrixAxis states =
        new MatrixAxis("state", IntStream.rangeClosed(1, order).mapToObj(i -> "z" + i).toList());
    MatrixAxis inputs =
        new MatrixAxis("input", written.stream().map(each -> each.text("an expression")).toList());
    MatrixAxis outputs = new MatrixAxis("output", plant.inputs());
    if (order == 0 && !sources.has("A")) {
      for (String key : List.of("B", "C", "E")) {
        controller.forbid(key, "this needs an 'A' beside it. A static gain has 'D' alone.");
      }
    }
    if (order == 0 && !sources.has("D")) {
      throw controller
          .required("law")
          .refuse(
              "a linear law needs 'A', 'B' and 'C', or a static gain 'D', or a 'file' that holds them.");
    }
    ExpressionMatrix a = order == 0 ? zeros(0, 0) : matrix(sources, "A", states, states);
    ExpressionMatrix b = order == 0 ? zeros(0, 0) : matrix(sources, "B", states, inputs);
    ExpressionMatrix c =
        order == 0 ? zeros(plant.inputs().size(), 0) : matrix(sources, "C", outputs, states);
    boolean hasD =
        sources.has("D")
            && !controller.optional("D").flatMap(YamlValue::scalar).orElse("").equals("0");
    ExpressionMatrix d =
        hasD
            ? matrix(sources, "D", outputs, inputs)
            : zeros(plant.inputs().size(), measures.size());
    sources.checkNeighbours();
    if (order == 0) {
      return new Law.Linear(measures, a, b, c, d, false);
    }
    Optional<Descriptor> e =
        sources
            .descriptor(states)
            .map(
                rows ->
                    new Descriptor(ModelReader.matrix(rows, states, states, this::number), rows));
    return new Law.Linear(
        measures,
        e.map(each -> ExpressionMatrix.of(each.solve(a).numbers())).orElse(a),
        e.map(each -> ExpressionMatrix.of(each.solve(b).numbers())).orElse(b),
        c,
        d,
        isDiscrete(sources.sampleTimes(), computer));
  }

  private static boolean isDiscrete(
      List<LawSources.SampleTime> times, @Nullable Computer computer) {
    for (LawSources.SampleTime time : times) {
      String stated = "%s is %s s".formatted(time.source(), Figures.exact(time.seconds()));
      String orIgnore =
          time.place().path().endsWith(".Ts")
              ? ""
              : " If that variable is unrelated to the law, name it under 'ignore'.";
      if ((time.seconds() == 0) != (times.get(0).seconds() == 0)) {
        throw time.place()
            .refuse(
                "%s, but %s is %s s. Only one can be right.%s",
                stated, times.get(0).source(), Figures.exact(times.get(0).seconds()), orIgnore);
      }
      if (time.seconds() != 0
          && (computer == null
              || !(Math.abs(time.seconds() / computer.period() - 1) < SAME_PERIOD))) {
        throw time.place()
            .refuse(
                "%s, so the law is in discrete time, but %s. Write 'computer: {period: %s}', or convert the law with %s.%s",
                stated,
                computer == null
                    ? "the job has no computer"
                    : "the computer's period is " + Figures.exact(computer.period()) + " s",
                Figures.exact(time.seconds()),
                computer == null ? "d2c" : "d2d",
                orIgnore);
      }
    }
    return !times.isEmpty() && times.get(0).seconds() != 0;
  }

  private ExpressionMatrix matrix(
      LawSources sources, String key, MatrixAxis rows, MatrixAxis columns) {
    return ModelReader.matrix(
        sources.matrix(key, rows, columns), asInJob(rows), asInJob(columns), this::number);
  }

  /**
   * A file speaks of the law's inputs and outputs, and a job of measures and of the model's inputs.
   */
  private static MatrixAxis asInJob(MatrixAxis axis) {
    return new MatrixAxis(
        switch (axis.kind()) {
          case "input" -> "measure";
          case "output" -> "input";
          default -> "state of the law";
        },
        axis.names());
  }

  private Expression number(YamlValue value) {
    Expression expression = scope.constant(value);
    if (!expression.names().isEmpty()) {
      throw value.refuse(
          "a linear law's matrices hold only numbers, and %s has a parameter. Put it into a measure, or write the law as 'formulas'.",
          value);
    }
    return Expression.of(scope.nominal(expression));
  }

  private static ExpressionMatrix zeros(int rows, int columns) {
    return ExpressionMatrix.of(new double[rows][columns]);
  }

  private Expression expression(YamlValue value) {
    refuseUnseen(value);
    return outputs.read(value, signals, definitions);
  }

  private void refuseUnseen(YamlValue value) {
    for (String name : scope.namesIn(value)) {
      boolean isOwn =
          signals.contains(name)
              || plant.outputs().contains(name)
              || controller.section("definitions").has(name);
      if (!isOwn
          && (plant.inputs().contains(name)
              || plant.definitions().stream().anyMatch(each -> each.name().equals(name)))) {
        throw value.refuse(
            "'%s' belongs to the model, and a law sees only measured states, outputs and references. Write it out from the states.",
            name);
      }
    }
  }

  private void declare(String name, YamlValue place) {
    if (signals.contains(DeclaredNames.free(name, place)) || scope.isDeclared(name)) {
      throw place.refuse(
          "the law can already read something called '%s'; choose another name.", name);
    }
  }
}
