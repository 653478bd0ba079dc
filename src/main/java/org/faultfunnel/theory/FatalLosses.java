package org.faultfunnel.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.ExpressionMatrix;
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

  static FatalLosses of(Loop loop) {
    List<String> inputs = loop.plant().inputs();
    Loop healthy = withoutFaults(loop);
    Guarantee guarantee = new Guarantee(healthy);
    double[] nominal = Assessment.scenario(healthy);
    int healthyRank = guarantee.conditions(nominal).inputRank();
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
        Conditions after =
            guarantee.conditions(
                nominal, lost.stream().map(input -> lostFromStart(inputs.indexOf(input))).toList());
        if (after.inputRank() != healthyRank || anAssumptionFails(after)) {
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

  /** A mere warning, as of the plant's units, would hide what the actuators do. */
  private static boolean anAssumptionFails(Conditions conditions) {
    return !(conditions.steersOutputsAlone()
        && (conditions.decaysAtEnd() || conditions.slowestZero() < 0));
  }

  private static Onset lostFromStart(int actuator) {
    return new Onset(actuator, 0, Double.POSITIVE_INFINITY, 0);
  }

  /** With the mixing held as it is at t = 0. */
  private static Loop withoutFaults(Loop loop) {
    ExpressionMatrix mixing = loop.mixing();
    ToDoubleFunction<String> atStart =
        name -> name.equals(Expression.TIME) ? 0 : loop.nominal(name);
    return new Loop(
        loop.plant(),
        loop.duration(),
        0,
        loop.parameters(),
        loop.trim(),
        loop.initialState(),
        loop.reference(),
        loop.disturbance(),
        loop.controller(),
        loop.stops(),
        List.of(),
        List.of(),
        mixing == null ? null : ExpressionMatrix.of(mixing.evaluate(atStart)),
        loop.exposure(),
        loop.flight());
  }
}
