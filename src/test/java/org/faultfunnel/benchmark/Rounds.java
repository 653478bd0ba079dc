package org.faultfunnel.benchmark;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Figures that are measured again and again, and printed as their median and range. */
final class Rounds {
  private final Map<String, List<Double>> figures = new LinkedHashMap<>();

  void add(String name, double value) {
    figures.computeIfAbsent(name, absent -> new ArrayList<>()).add(value);
  }

  double median(String name) {
    List<Double> sorted = figures.get(name).stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  void print() {
    figures.forEach(
        (name, values) -> {
          double[] sorted = values.stream().mapToDouble(value -> value).sorted().toArray();
          int last = sorted.length - 1;
          System.out.printf(
              Locale.ROOT,
              "  %-48s %9.2f  (median of %d, from %.2f to %.2f)%n",
              name,
              median(name),
              sorted.length,
              sorted[0],
              sorted[last]);
        });
  }
}
