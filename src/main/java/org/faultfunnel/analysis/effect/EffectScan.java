package org.faultfunnel.analysis.effect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.analysis.IdleParameters;
import org.faultfunnel.analysis.SharedPasses;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.analysis.effect.Effects.Effect;
import org.faultfunnel.analysis.effect.Effects.Ranking;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.BasicEvent;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.statistics.Contrasts;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.statistics.Moments;

/** Finds the {@link Effects} in two passes over the stored runs. */
public final class EffectScan {
  private static final int MOST_RANKED = 10;
  private static final int MOST_PAIRED = 24;
  private static final int MOST_CURVES = 6;

  /** Even, so that the median is one of the cuts. */
  private static final int CURVE_BINS = 10;

  /** By the bound nearer to zero, so that the noisy estimates of rare faults do not come first. */
  private static final Comparator<Effect> STRONGEST_FIRST =
      Comparator.comparingDouble((Effect effect) -> distanceFromZero(effect.difference()))
          .thenComparingDouble(effect -> Math.abs(effect.difference().value()))
          .reversed();

  /** The faults' names; a common cause counts as one fault. */
  private final List<String> faults;

  private final boolean randomSample;
  private final EffectSurvey survey;
  private final List<Effect> ofFaults;
  private final List<Integer> paired;

  private EffectScan(List<String> faults, boolean randomSample, EffectSurvey survey) {
    this.faults = faults;
    this.randomSample = randomSample;
    this.survey = survey;
    ofFaults = IntStream.range(0, faults.size()).mapToObj(this::effectOnViolation).toList();
    paired = paired(ofFaults);
  }

  public static Supplier<Effects> of(SharedPasses passes) {
    StoredRuns runs = passes.runs();
    Loop loop = runs.job().loop();
    boolean randomSample = runs.estimator().isRandomSample();
    // A common cause's first fault stands for all its faults, except in a table, which may part
    // them.
    List<Fault> faults =
        randomSample
            ? BasicEvent.of(loop).stream().map(event -> event.faults().get(0)).toList()
            : loop.faults();
    List<String> names = faults.stream().map(randomSample ? Fault::event : Fault::name).toList();
    List<String> times = faults.stream().map(each -> each.column(FaultField.TIME)).toList();
    List<ScenarioLayout.Column> columns = new ScenarioLayout(loop).columns();
    Set<String> idle = IdleParameters.of(runs.job());
    List<String> values =
        columns.stream()
            .filter(column -> column.field() != FaultField.TIME || times.contains(column.name()))
            .filter(column -> !column.isNoiseSeed())
            .map(ScenarioLayout.Column::name)
            .filter(runs.columns()::contains)
            .filter(name -> !idle.contains(name))
            .toList();
    List<String> peaks = loop.plant().inputs().stream().map(ResultColumns::inputPeak).toList();
    Supplier<EffectSurvey> survey = passes.first(() -> new EffectSurvey(times, values, peaks));
    Supplier<EffectScan> surveyed = () -> new EffectScan(names, randomSample, survey.get());
    Supplier<EffectTally> tally = passes.second(() -> surveyed.get().startOfTally());
    return () -> surveyed.get().finish(tally.get());
  }

  private StoredRuns.Start<EffectTally> startOfTally() {
    EffectTally.Plan plan =
        new EffectTally.Plan(survey.faultTimes, paired, cuts(), survey.peaks, survey.peakRanges);
    return () -> new EffectTally(plan);
  }

  private Effects finish(EffectTally tally) {
    List<Effect> ofValues =
        tally.values.stream()
            .map(value -> new Effect(value.column, false, value.effectOnViolation()))
            .toList();
    Stream<Effect> onViolation = Stream.concat(ofFaults.stream(), ofValues.stream());
    List<Ranking> rankings = new ArrayList<>();
    rankings.add(
        new Ranking("violation", randomSample ? strongest(onViolation, MOST_RANKED) : List.of()));
    IntStream.range(0, survey.peaks.size()).forEach(peak -> rankings.add(ranking(tally, peak)));
    List<Effects.Curve> curves =
        strongest(ofValues.stream(), randomSample ? MOST_CURVES : 0).stream()
            .map(effect -> tally.values.get(ofValues.indexOf(effect)).curve())
            .toList();
    return new Effects(
        List.copyOf(rankings),
        paired.stream().map(faults::get).toList(),
        IntStream.range(0, paired.size()).mapToObj(row -> row(tally, row, paired.size())).toList(),
        curves);
  }

  /** NaN for a fault that occurs in every run, or in none. */
  private Effect effectOnViolation(int fault) {
    Moments with = survey.violationsByFault.get(fault);
    Estimate difference = Contrasts.probabilityDifference(with, survey.violations.without(with));
    return new Effect(faults.get(fault), true, difference);
  }

  private List<Integer> paired(List<Effect> ofFaults) {
    return IntStream.range(0, faults.size())
        .boxed()
        .filter(fault -> randomSample && !Double.isNaN(ofFaults.get(fault).difference().value()))
        .sorted(Comparator.comparing(ofFaults::get, STRONGEST_FIRST))
        .limit(MOST_PAIRED)
        .sorted()
        .toList();
  }

  private List<ValueBins.Cuts> cuts() {
    List<ValueBins.Cuts> cuts = new ArrayList<>();
    for (int value = 0; value < survey.values.size(); value++) {
      ValueSample sample = survey.samples.get(value);
      if (sample.varies()) {
        double[] bins = sample.cuts(CURVE_BINS);
        cuts.add(new ValueBins.Cuts(survey.values.get(value), bins, sample.cuts(2)[0]));
      }
    }
    return cuts;
  }

  private Ranking ranking(EffectTally tally, int peak) {
    double scale = survey.peakRanges.get(peak).width();
    List<Effect> effects = new ArrayList<>();
    for (int fault = 0; fault < faults.size(); fault++) {
      Moments with = tally.peaksByFault.get(fault);
      Estimate difference = Contrasts.meanDifference(with, tally.peaks.without(with), peak, scale);
      effects.add(new Effect(faults.get(fault), true, boundedIfRandom(difference)));
    }
    for (ValueBins value : tally.values) {
      effects.add(
          new Effect(value.column, false, boundedIfRandom(value.effectOnPeak(peak, scale))));
    }
    return new Ranking(survey.peaks.get(peak), strongest(effects.stream(), MOST_RANKED));
  }

  private Estimate boundedIfRandom(Estimate estimate) {
    return randomSample ? estimate : new Estimate(estimate.value(), Double.NaN, Double.NaN);
  }

  private static List<Estimate> row(EffectTally tally, int row, int size) {
    return IntStream.range(0, size)
        .mapToObj(column -> Contrasts.probability(tally.pair(row, column)))
        .toList();
  }

  /** Leaves out what made no difference, or had nothing to be compared with. */
  private static List<Effect> strongest(Stream<Effect> effects, int most) {
    return effects
        .filter(effect -> Math.abs(effect.difference().value()) > 0)
        .sorted(STRONGEST_FIRST)
        .limit(most)
        .toList();
  }

  private static double distanceFromZero(Estimate estimate) {
    double distance = Math.max(estimate.lower(), -estimate.upper());
    return distance > 0 ? distance : 0;
  }
}
