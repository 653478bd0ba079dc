package org.faultfunnel.reference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.flight.Monitor;

/** The job's monitors in one run, each with a state that integrates its square. */
final class MonitorFormulas {
  private final References references;
  private final FormulaList monitors;
  private final int count;
  private final int firstSquare;

  MonitorFormulas(LoopInstance instance, StateVector states) {
    Loop loop = instance.loop();
    List<Expression> expressions =
        loop.flight().monitors().stream().map(Monitor::expression).toList();
    references = new References(instance, expressions);
    monitors =
        new FormulaList(
            instance,
            Stream.concat(instance.signals().stream(), references.names.stream()).toList(),
            loop.plant().definitions(),
            expressions);
    count = expressions.size();
    firstSquare = states.size();
    // Their size is unknown, so the tolerance on them is all but relative.
    expressions.forEach(monitor -> states.add(0, 1e-6));
  }

  /** Given the plant's {@link LoopInstance#signals}. */
  double[] at(double t, double[] signals) {
    return monitors.at(t, references.after(signals, t));
  }

  boolean isEmpty() {
    return count == 0;
  }

  void move(double[] values, double[] rates) {
    for (int i = 0; i < values.length; i++) {
      rates[firstSquare + i] = values[i] * values[i];
    }
  }

  double[] rootMeanSquares(double[] state, double duration) {
    return Arrays.stream(state, firstSquare, firstSquare + count)
        .map(sum -> Math.sqrt(sum / duration))
        .toArray();
  }
}
