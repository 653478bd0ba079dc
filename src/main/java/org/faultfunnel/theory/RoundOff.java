package org.faultfunnel.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.PlantEntry;
import org.faultfunnel.text.Figures;
import org.faultfunnel.theory.linear.Rank;
import org.faultfunnel.theory.linear.RelativeDegree;

/**
 * Finds the entries of A, B and C that lower a relative degree although they are only noise, as a
 * linearisation or a change of coordinates leaves it where 0 is meant. Such an entry is tiny beside
 * its matrix, and the {@link PathWeights paths} through it are negligible. The second test keeps an
 * entry that is only small because of its units.
 */
public final class RoundOff {
  /** How strong the evidence is. */
  public record Evidence(double shareOfMatrix, double shareOfPaths, boolean balancesInputs) {
    /** It is negligible to the last digits, in any units. */
    public static final Evidence CERTAIN = new Evidence(1e-7, 1e-11, true);

    /** It has the size of round-off, and is negligible unless the inputs' units lie far apart. */
    public static final Evidence LIKELY = new Evidence(1e-13, 1e-7, false);

    /** It is negligible in any units, but larger than the round-off of doubles. */
    static final Evidence POSSIBLE = new Evidence(1e-7, 1e-7, true);
  }

  private static final int MOST_NAMED = 6;

  private static final Comparator<PlantEntry> BY_PLACE =
      Comparator.comparing(PlantEntry::matrix)
          .thenComparingInt(PlantEntry::row)
          .thenComparingInt(PlantEntry::column);

  private record Candidate(PlantEntry entry, double shareOfMatrix) {}

  private final Plant plant;
  private final ToDoubleFunction<String> nominal;
  private final PathWeights paths;

  /** Entries are judged at the {@code nominal} parameters. */
  public RoundOff(Plant plant, ToDoubleFunction<String> nominal, double duration) {
    this.plant = plant;
    this.nominal = nominal;
    paths =
        new PathWeights(
            plant.a().evaluate(nominal),
            plant.b().evaluate(nominal),
            plant.c().evaluate(nominal),
            duration);
  }

  /** The first few entries, for a message. */
  public static String describe(List<PlantEntry> entries, Plant plant) {
    return Figures.firstOf(
        entries.stream().map(entry -> entry.describe(plant)).toList(), MOST_NAMED);
  }

  /** What was done to the plant's round-off, in words. */
  public static String describeRemoval(Plant plant) {
    PlantEntry first = plant.roundOff().get(0);
    boolean zeroed =
        plant.matrix(first.matrix()).entry(first.row(), first.column()).equals(Expression.of(0));
    return "%s, since it would lower the relative degree: %s"
        .formatted(
            zeroed ? "taken as 0" : "taken out of the last digits",
            describe(plant.roundOff(), plant));
  }

  /** A least set of eligible entries that must be 0 for the outputs to have their true degrees. */
  public List<PlantEntry> find(Evidence evidence, Predicate<PlantEntry> eligible) {
    List<PlantEntry> negligible = negligible(evidence).stream().filter(eligible).toList();
    if (negligible.isEmpty()) {
      return negligible;
    }
    int[] written = degreesWithout(List.of());
    int[] cleaned = degreesWithout(negligible);
    // A degree falls if one of two terms that cancel is taken away.
    if (IntStream.range(0, written.length).anyMatch(output -> cleaned[output] < written[output])) {
      return List.of();
    }
    Set<PlantEntry> removed = new HashSet<>(negligible);
    restoreHarmless(negligible, removed, cleaned);
    return removed.stream().sorted(BY_PLACE).toList();
  }

  /** The entries that may be noise and that the degrees still rest on; empty if there are none. */
  public List<PlantEntry> suspects() {
    List<PlantEntry> possible = find(Evidence.POSSIBLE, entry -> true);
    return possible.isEmpty() ? find(Evidence.LIKELY, entry -> true) : possible;
  }

  /** The degree of each output, with 0 in place of these entries. */
  public int[] degreesWithout(Collection<PlantEntry> entries) {
    Plant cleaned = plant.withoutRoundOff(List.copyOf(entries));
    return RelativeDegree.ofEachOutput(
        cleaned.a().evaluate(nominal),
        cleaned.b().evaluate(nominal),
        cleaned.c().evaluate(nominal));
  }

  /** Puts back, by halves and in their order, those entries that lower no degree. */
  private void restoreHarmless(List<PlantEntry> entries, Set<PlantEntry> removed, int[] degrees) {
    entries.forEach(removed::remove);
    if (Arrays.equals(degreesWithout(removed), degrees)) {
      return;
    }
    removed.addAll(entries);
    if (entries.size() > 1) {
      restoreHarmless(entries.subList(0, entries.size() / 2), removed, degrees);
      restoreHarmless(entries.subList(entries.size() / 2, entries.size()), removed, degrees);
    }
  }

  /** The largest first, so that of two on one path the smaller is taken for the noise. */
  private List<PlantEntry> negligible(Evidence evidence) {
    SimpleMatrix total = paths.total();
    SimpleMatrix scaled = evidence.balancesInputs ? Rank.balanced(total) : total;
    List<Candidate> candidates = new ArrayList<>();
    for (PlantEntry.Matrix matrix : PlantEntry.Matrix.values()) {
      SimpleMatrix values = new SimpleMatrix(plant.matrix(matrix).evaluate(nominal));
      double largest = values.elementMaxAbs();
      for (int row = 0; row < values.getNumRows(); row++) {
        for (int column = 0; column < values.getNumCols(); column++) {
          double share = Math.abs(values.get(row, column)) / largest;
          PlantEntry entry =
              new PlantEntry(matrix, row, column, plant.matrix(matrix).entry(row, column));
          if (share > 0
              && share <= evidence.shareOfMatrix
              && shareOfPaths(entry, scaled) <= evidence.shareOfPaths) {
            candidates.add(new Candidate(entry, share));
          }
        }
      }
    }
    return candidates.stream()
        .sorted(Comparator.comparingDouble(Candidate::shareOfMatrix).reversed())
        .map(Candidate::entry)
        .toList();
  }

  /** The most that the entry carries to any output, beside that output's strongest input. */
  private double shareOfPaths(PlantEntry entry, SimpleMatrix scaledTotal) {
    SimpleMatrix through = paths.through(entry);
    double most = 0;
    for (int output = 0; output < through.getNumRows(); output++) {
      double strongest = scaledTotal.getRow(output).elementMaxAbs();
      for (int input = 0; input < through.getNumCols(); input++) {
        if (through.get(output, input) > 0) {
          double share = through.get(output, input) / paths.total().get(output, input);
          most = Math.max(most, share * scaledTotal.get(output, input) / strongest);
        }
      }
    }
    return most;
  }
}
