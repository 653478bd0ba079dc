package org.faultfunnel.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A job whose answers are known. The plant is x' = −x + d + Σ b_i·u_i, with no control. Each fault
 * sticks one input at a uniform position from the start, so x rises to the sum of the uniform
 * numbers of the faults that occur, and of d.
 *
 * @param reaches for each fault, the most that it adds; 0 if it is harmless
 * @param push the most that d adds
 * @param limits x must stay below each; the first is the funnel
 */
record KnownJob(
    List<Double> probabilities,
    List<Double> reaches,
    double push,
    List<Double> limits,
    double allowed,
    boolean stratified,
    int runs,
    int seed) {
  /** The share of its end value that x reaches in the three seconds of a run. */
  private static final double RISE = 1 - Math.exp(-3);

  static KnownJob random(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int faults = random.nextInt(2, 6);
    return new KnownJob(
        Stream.generate(() -> pick(random, 1e-4, 0.01, 0.1, 0.3)).limit(faults).toList(),
        Stream.generate(() -> pick(random, 0, 0.5, 0.8, 1.1, 3)).limit(faults).toList(),
        pick(random, 0, 0.3, 1.06),
        List.of(1.0, pick(random, 0.6, 1.4)),
        pick(random, 0.003, 0.03, 0.2),
        random.nextBoolean(),
        (int) pick(random, 100, 500, 2000),
        seed);
  }

  static String fault(int index) {
    return "u" + index + "_stuck";
  }

  String yaml() {
    List<String> inputs = IntStream.range(0, reaches.size()).mapToObj(i -> "u" + i).toList();
    String faults =
        IntStream.range(0, reaches.size())
            .mapToObj(
                i ->
                    "{actuator: u%s, type: stuck, probability: %s, time: -1, position: {uniform: [0, 1]}}"
                        .formatted(i, probabilities.get(i)))
            .collect(Collectors.joining(", "));
    return """
        duration: 3
        parameters: {d: %s}
        model: {states: [x], inputs: %s, outputs: [x], A: [[-1]], B: [%s], C: [[1]]}
        reference: {x: 0}
        disturbance: {x: d}
        controller: {law: formulas, commands: {}, funnels: [radius: %s]}
        faults: [%s]
        sampling: {method: %s, runs: %s, seed: %s}
        requirements:
          - {name: R0, holds: margin_0 > 0, failure-probability: %s}
          - {name: R1, holds: final_x < %s, failure-probability: %9$s}
        """
        .formatted(
            push == 0 ? "0" : "{uniform: [0, " + push + "]}",
            inputs,
            reaches,
            limits.get(0),
            faults,
            stratified ? "stratified" : "random",
            runs,
            seed,
            allowed,
            limits.get(1));
  }

  /** That a requirement fails, given just these faults. */
  double conditional(int requirement, List<String> faults) {
    double[] widths =
        DoubleStream.concat(
                DoubleStream.of(push),
                IntStream.range(0, reaches.size())
                    .filter(i -> faults.contains(fault(i)))
                    .mapToDouble(reaches::get))
            .filter(width -> width > 0)
            .toArray();
    double level = limits.get(requirement) / RISE;
    if (Arrays.stream(widths).sum() <= level) {
      return 0;
    }
    // The distribution of a sum of uniform numbers, by inclusion and exclusion.
    double below = 0;
    for (int subset = 0; subset < 1 << widths.length; subset++) {
      double rest = level;
      for (int i = 0; i < widths.length; i++) {
        rest -= (subset >> i & 1) * widths[i];
      }
      below +=
          (Integer.bitCount(subset) % 2 == 0 ? 1 : -1) * Math.pow(Math.max(0, rest), widths.length);
    }
    for (int i = 0; i < widths.length; i++) {
      below /= (i + 1) * widths[i];
    }
    return 1 - below;
  }

  double probability(int requirement) {
    double sum = 0;
    for (int subset = 0; subset < 1 << reaches.size(); subset++) {
      double chance = 1;
      List<String> faults = new ArrayList<>();
      for (int i = 0; i < reaches.size(); i++) {
        boolean occurs = (subset >> i & 1) == 1;
        chance *= occurs ? probabilities.get(i) : 1 - probabilities.get(i);
        if (occurs) {
          faults.add(fault(i));
        }
      }
      sum += chance * conditional(requirement, faults);
    }
    return sum;
  }

  private static double pick(SplittableRandom random, double... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
