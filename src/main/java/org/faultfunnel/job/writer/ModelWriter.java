package org.faultfunnel.job.writer;

import static org.faultfunnel.job.writer.JobWriter.matrix;
import static org.faultfunnel.job.writer.JobWriter.named;
import static org.faultfunnel.job.yaml.YamlMapping.expression;
import static org.faultfunnel.job.yaml.YamlMapping.lines;
import static org.faultfunnel.job.yaml.YamlMapping.row;
import static org.faultfunnel.job.yaml.YamlMapping.text;

import java.util.List;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.LookupTable;
import org.faultfunnel.job.scope.JobKeys;
import org.faultfunnel.job.yaml.YamlMapping;
import org.faultfunnel.model.Definition;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.Trim;
import org.snakeyaml.engine.v2.nodes.Node;

/** The keys {@code model} and {@code trim} of a {@link JobWriter}'s file. */
final class ModelWriter {
  private ModelWriter() {}

  static Node model(Plant plant) {
    YamlMapping yaml = new YamlMapping();
    if (!plant.name().isEmpty()) {
      yaml.put("name", plant.name());
    }
    if (!plant.source().isEmpty()) {
      yaml.put("source", plant.source());
    }
    YamlMapping tables = new YamlMapping();
    plant.tables().forEach(each -> tables.put(each.name(), table(each)));
    yaml.put("states", row(plant.states(), YamlMapping::text))
        .put("inputs", row(plant.inputs(), YamlMapping::text))
        .put(
            "outputs",
            plant
                .form()
                .<Node>match(
                    matrices -> row(plant.outputs(), YamlMapping::text),
                    formulas -> named(plant.outputs(), formulas.outputs())))
        .put(
            "input-trim",
            named(plant.inputs(), plant.inputTrim(), Expression.of(0), YamlMapping::expression))
        .put("tables", tables.block());
    return plant
        .form()
        .match(
            matrices ->
                yaml.put("A", matrix(matrices.a()))
                    .put("B", matrix(matrices.b()))
                    .put("C", matrix(matrices.c())),
            formulas ->
                yaml.put("definitions", definitions(formulas.definitions()))
                    .put("dynamics", named(plant.states(), formulas.dynamics())))
        .block();
  }

  static Node trim(Loop loop) {
    Trim trim = loop.trim();
    YamlMapping yaml = new YamlMapping();
    if (trim.isGiven()) {
      YamlMapping guesses = new YamlMapping();
      trim.unknowns().forEach(each -> guesses.put(each.name(), each.guess()));
      yaml.put("solve", guesses.block())
          .put("steady", row(trim.steady(), state -> text(loop.plant().states().get(state))))
          .put("inputs", named(loop.plant().inputs(), trim.inputs()));
    }
    return yaml.block();
  }

  static Node definitions(List<Definition> definitions) {
    YamlMapping yaml = new YamlMapping();
    definitions.forEach(each -> yaml.put(each.name(), expression(each.expression())));
    return yaml.block();
  }

  private static Node table(LookupTable table) {
    YamlMapping yaml = new YamlMapping();
    if (table.arity() == 1) {
      return yaml.put(JobKeys.BREAKPOINTS, numbers(table.breakpoints().get(0)))
          .put(JobKeys.VALUES, numbers(table.values()))
          .block();
    }
    IntStream.range(0, 2)
        .forEach(i -> yaml.put(JobKeys.OF_TWO.get(i), numbers(table.breakpoints().get(i))));
    int columns = table.columns();
    return yaml.put(
            JobKeys.VALUES,
            lines(
                IntStream.range(0, table.breakpoints().get(0).size())
                    .mapToObj(
                        i -> numbers(table.values().subList(i * columns, (i + 1) * columns)))))
        .block();
  }

  private static Node numbers(List<Double> numbers) {
    return row(numbers, YamlMapping::number);
  }
}
