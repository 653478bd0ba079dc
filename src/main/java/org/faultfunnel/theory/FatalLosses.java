package org.faultfunnel.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.Loop;

/**
 * The minimal sets of actuators whose loss from the healthy nominal model ends the guarantee. If
 * there is no guarantee to begin with, the only one is the empty set.
 *
 * @param searchedSize every set of up to this many actuators was considered
 * @param complete false if the search stopped at its bound, so that larger sets may be missing
 */
public record FatalLosses(List<List<String>> sets, int searchedSize, boolean complete) {
  private static final int MOST_TRIALS = 3000;

  static FatalLosses of(Loop loop, Snapshot.Camera camera) {
    List<String> inputs = loop.plant().inputs();
    int healthyRank = without(List.of(), loop, camera).inputRank();
    List<List<String>> fatal = new ArrayList<>();
    List<List<String>> candidates = List.of(List.of());
    int trials = 0;
    for (int size = 0; !candidates.isEmpty(); size++) {
      trials += candidates.size();
      if (trials > MOST_TRIALS) {
        return new FatalLosses(List.copyOf(fatal), size - 1, false);
      }
      List<List<String>> larger = new ArrayList<>();
      for (List<String> lost : candidates) {
        Snapshot after = without(lost, loop, camera);
        if (after.inputRank() != healthyRank || !after.isCoveredIfFrozen()) {
          fatal.add(lost);
        } else {
          int next = lost.isEmpty() ? 0 : inputs.indexOf(lost.get(size - 1)) + 1;
          for (String input : inputs.subList(next, inputs.size())) {
            larger.add(Stream.concat(lost.stream(), Stream.of(input)).toList());
          }
        }
      }
      candidates =
          larger.stream().filter(set -> fatal.stream().noneMatch(set::containsAll)).toList();
    }
    return new FatalLosses(List.copyOf(fatal), inputs.size(), true);
  }

  /** With the mixing as it is at t = 0. */
  private static Snapshot without(List<String> lost, Loop loop, Snapshot.Camera camera) {
    List<String> inputs = loop.plant().inputs();
    var mixing = loop.mixing();
    double[][][] reliability =
        new double[camera.degree().degree() + 1][inputs.size()][inputs.size()];
    reliability[0] =
        mixing == null
            ? SimpleMatrix.identity(inputs.size()).toArray2()
            : mixing.evaluate(name -> name.equals(Expression.TIME) ? 0 : loop.nominal(name));
    for (String input : lost) {
      Arrays.stream(reliability[0]).forEach(row -> row[inputs.indexOf(input)] = 0);
    }
    return camera.at(0, reliability);
  }
}
