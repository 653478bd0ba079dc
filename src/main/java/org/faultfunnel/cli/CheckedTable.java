package org.faultfunnel.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.LookupTable;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.simulation.Kernel;
import org.faultfunnel.text.Figures;
import org.jspecify.annotations.Nullable;

/**
 * A lookup table that is read beyond its breakpoints, where it only holds its last value.
 *
 * @param atStart the argument at which the nominal start does so; null if it does not
 * @param leaving how many of the {@code sampled} runs do so at some time
 */
record CheckedTable(String name, @Nullable Excess atStart, long leaving, int sampled) {
  private static final int MOST_RUNS = 100;

  /** Of the breakpoints' span: a trim may miss the last one by so much. */
  private static final double ROUNDING = 5e-7;

  /** An argument, and the first and last of its breakpoints. */
  record Excess(double argument, double first, double last) {}

  static List<CheckedTable> thatAreLeft(Job job) {
    Loop loop = job.loop();
    List<LookupTable> tables = loop.plant().tables();
    if (tables.isEmpty()) {
      return List.of();
    }
    Map<String, Excess> atStart = atStart(loop);
    Sampler sampler = new Sampler(loop, job.sampling().seed());
    long count = Math.min(MOST_RUNS, job.sampling().runs());
    List<RunResult> runs =
        Kernel.scalar(loop).simulate(LongStream.range(0, count).mapToObj(sampler::draw).toList());
    List<CheckedTable> left = new ArrayList<>();
    for (LookupTable table : tables) {
      int index = tables.indexOf(table);
      long leaving = runs.stream().filter(run -> run.wasBeyondTable(index)).count();
      if (leaving > 0 || atStart.containsKey(table.name())) {
        left.add(new CheckedTable(table.name(), atStart.get(table.name()), leaving, runs.size()));
      }
    }
    return left;
  }

  String warning() {
    String start =
        atStart == null
            ? ""
            : " The nominal run starts at %s, and they go from %s to %s."
                .formatted(
                    Figures.precise(atStart.argument),
                    Figures.precise(atStart.first),
                    Figures.precise(atStart.last));
    return "The table '%s' is read beyond its breakpoints in %s of %s drawn runs.%s There it holds its last value, so extend it, or keep the runs within it."
        .formatted(name, leaving, sampled, start);
  }

  /** By table, of those that the start, the model, the reference and the disturbance read. */
  private static Map<String, Excess> atStart(Loop loop) {
    ToDoubleFunction<String> value = loop.nominalStart();
    Map<String, Excess> found = new HashMap<>();
    Stream.of(
            loop.initialState().stream(),
            loop.trim().inputs().stream(),
            loop.plant().formulas(),
            loop.reference().stream(),
            loop.disturbance().stream())
        .flatMap(expressions -> expressions)
        .forEach(expression -> note(expression, value, found));
    return found;
  }

  private static void note(
      Expression expression, ToDoubleFunction<String> value, Map<String, Excess> found) {
    List<Expression> arguments = expression.arguments();
    arguments.forEach(each -> note(each, value, found));
    if (expression instanceof Expression.Lookup lookup) {
      for (int i = 0; i < arguments.size(); i++) {
        List<Double> points = lookup.table().breakpoints().get(i);
        Excess read =
            new Excess(
                arguments.get(i).evaluate(value), points.get(0), points.get(points.size() - 1));
        double tolerance = ROUNDING * (read.last - read.first);
        if (read.argument < read.first - tolerance || read.argument > read.last + tolerance) {
          found.putIfAbsent(lookup.table().name(), read);
        }
      }
    }
  }
}
