package org.faultfunnel.analysis.audit;

import java.util.HashMap;
import java.util.Map;
import org.faultfunnel.reference.ReferenceSimulator;
import org.faultfunnel.result.AccuracyContract.Difference;
import org.faultfunnel.result.ColumnFamily;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultColumn;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;

/**
 * Tells an error from a value that no two solvers agree on, by simulating the run again at looser
 * tolerances. It does so only when asked.
 */
final class Conditioning {
  /** The steps then err about as much as the kernel's: after a violation, and in a held run. */
  private static final double LOOSE = 1e-4;

  private static final double FINE = 1e-6;

  /** Two results agree if they differ by at most this share of what is in question. */
  private static final double AGREEMENT = 0.1;

  private final ResultSchema schema;
  private final ReferenceSimulator simulator;
  private final RunResult tight;
  private final Map<Double, RunResult> byTolerance = new HashMap<>();

  Conditioning(ResultSchema schema, ReferenceSimulator simulator, RunResult tight) {
    this.schema = schema;
    this.simulator = simulator;
    this.tight = tight;
  }

  /** Two chaotic runs may well be equally deep by chance, but they do not end in one state. */
  boolean isChaotic() {
    RunResult second = second();
    return !second.isComplete()
        || second.outcome() != tight.outcome()
        || schema.columnsOf(ColumnFamily.FINAL_STATE).stream()
            .anyMatch(
                state ->
                    !(Math.abs(second.value(state) - tight.value(state))
                        <= schema.contract().stateTolerance(tight, state)));
  }

  /** Whether the reference is so sure of its value that this miss is the kernel's error. */
  boolean confirms(ResultColumn column, Difference miss) {
    if (!isChaotic()) {
      return share(column, second()) <= AGREEMENT * miss.share();
    }
    // Chaos can add to an extreme that was reached before it began, but cannot take it back.
    boolean chaosExplainsIt =
        switch (column.trend()) {
          case SETTLED -> false;
          case RISING -> miss.actual() > miss.expected();
          case FALLING -> miss.actual() < miss.expected();
          case UNKNOWN -> true;
        };
    return !chaosExplainsIt
        && share(column, second()) <= AGREEMENT
        && share(column, at(FINE)) <= AGREEMENT;
  }

  private double share(ResultColumn column, RunResult other) {
    return schema
        .contract()
        .difference(column, tight, other)
        .map(each -> Double.compare(each.expected(), each.actual()) == 0 ? 0 : each.share())
        .orElse(Double.POSITIVE_INFINITY);
  }

  private RunResult second() {
    return at(tight.outcome() == Outcome.HELD ? FINE : LOOSE);
  }

  private RunResult at(double tolerance) {
    return byTolerance.computeIfAbsent(
        tolerance, any -> simulator.atTolerance(tolerance).simulate(tight.scenario()));
  }
}
