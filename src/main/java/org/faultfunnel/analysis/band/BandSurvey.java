package org.faultfunnel.analysis.band;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.analysis.Chunks;
import org.faultfunnel.analysis.ExtremeScenarios;
import org.faultfunnel.analysis.Resimulation;
import org.faultfunnel.analysis.SharedPasses;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.model.Controller;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.History;
import org.faultfunnel.result.ResultColumn;
import org.faultfunnel.simulation.Kernel;

/** Simulates a sample of the stored runs again, and takes weighted percentiles at each time. */
public final class BandSurvey {
  private static final int MOST_TASKS = 4;

  /** Of the inputs, and of the monitors. A page has no room for more. */
  public static final int MOST_SIGNALS = 12;

  private BandSurvey() {}

  public static Supplier<Bands> of(SharedPasses passes) {
    StoredRuns runs = passes.runs();
    if (runs.count() == 1) {
      return () -> Bands.NONE;
    }
    Loop loop = runs.job().loop();
    List<String> stored = runs.columns();
    List<ResultColumn> metrics =
        ExtremeScenarios.usualColumns(runs.schema()).stream()
            .filter(column -> column.index() < MOST_SIGNALS)
            .toList();
    Supplier<BandSample> sample = passes.first(() -> new BandSample(loop, stored, metrics));
    Supplier<Resimulation> allowance = passes.first(Resimulation::new);
    return () ->
        survey(
            runs, sample.get().scenarios(allowance.get().affordable(runs)), sample.get().extremes);
  }

  private static Bands survey(StoredRuns runs, List<Scenario> sample, ExtremeScenarios extremes) {
    Loop loop = runs.job().loop();
    Map<Long, Scenario> chosen = new TreeMap<>();
    sample.forEach(each -> chosen.put(each.run(), each));
    extremes
        .scenarios()
        .forEach(
            each -> chosen.putIfAbsent(each.run(), new Scenario(each.run(), each.values(), 0)));
    List<List<Trace>> byRun =
        Chunks.distribute(
            runs,
            List.copyOf(chosen.values()),
            MOST_TASKS,
            (kernel, own) -> traces(kernel, loop, own));

    Iterator<Bands.Band> bands =
        IntStream.range(0, byRun.get(0).size())
            .mapToObj(signal -> band(byRun.stream().map(run -> run.get(signal)).toList()))
            .iterator();
    List<List<Bands.Band>> kinds = new ArrayList<>();
    for (List<ToDoubleFunction<History.Sample>> signals : signals(loop)) {
      kinds.add(Stream.generate(bands::next).limit(signals.size()).toList());
    }
    return new Bands(sample.size(), kinds.get(0), kinds.get(1), kinds.get(2), kinds.get(3));
  }

  /** Errors, radii, inputs and monitors. */
  private static List<List<ToDoubleFunction<History.Sample>>> signals(Loop loop) {
    List<Controller.Place> places = loop.controller().places();
    int[] tracking =
        IntStream.range(0, places.size()).filter(i -> places.get(i).level() == 0).toArray();
    return List.of(
        entries(Arrays.stream(tracking), History.Sample::errors),
        entries(Arrays.stream(tracking), History.Sample::radii),
        entries(IntStream.range(0, loop.plant().inputs().size()), History.Sample::inputs),
        entries(
            IntStream.range(0, loop.flight().monitors().size()),
            sample -> sample.flight().monitors()));
  }

  private static List<ToDoubleFunction<History.Sample>> entries(
      IntStream indices, Function<History.Sample, double[]> vector) {
    return indices
        .limit(MOST_SIGNALS)
        .<ToDoubleFunction<History.Sample>>mapToObj(i -> sample -> vector.apply(sample)[i])
        .toList();
  }

  private static List<List<Trace>> traces(Kernel kernel, Loop loop, List<Scenario> scenarios) {
    List<ToDoubleFunction<History.Sample>> signals =
        signals(loop).stream().flatMap(List::stream).toList();
    List<List<Trace>> traces = new ArrayList<>();
    kernel
        .traces(scenarios, Bands.SLICES)
        .forEachRemaining(
            history ->
                traces.add(
                    signals.stream()
                        .map(signal -> new Trace(history, loop.duration(), signal))
                        .toList()));
    return traces;
  }

  private static Bands.Band band(List<Trace> traces) {
    return new Bands.Band(
        IntStream.rangeClosed(0, Bands.SLICES).mapToObj(i -> section(traces, i)).toList());
  }

  private static Bands.Section section(List<Trace> traces, int time) {
    List<Trace> rising =
        traces.stream()
            .filter(each -> !Double.isNaN(each.values[time]))
            .sorted(Comparator.comparingDouble(each -> each.values[time]))
            .toList();
    double total = rising.stream().mapToDouble(each -> each.weight).sum();
    DoubleUnaryOperator quantile =
        share -> {
          double below = 0;
          for (Trace trace : rising) {
            below += trace.weight;
            if (below > 0 && below >= share * total) {
              return trace.values[time];
            }
          }
          return Double.NaN;
        };
    return new Bands.Section(
        traces.stream()
            .mapToDouble(each -> each.least[time])
            .filter(value -> !Double.isNaN(value))
            .min()
            .orElse(Double.NaN),
        quantile.applyAsDouble(0.05),
        quantile.applyAsDouble(0.25),
        quantile.applyAsDouble(0.5),
        quantile.applyAsDouble(0.75),
        quantile.applyAsDouble(0.95),
        traces.stream()
            .mapToDouble(each -> each.greatest[time])
            .filter(value -> !Double.isNaN(value))
            .max()
            .orElse(Double.NaN));
  }
}
