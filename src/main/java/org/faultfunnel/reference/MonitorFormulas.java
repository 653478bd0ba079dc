package org.faultfunnel.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.flight.Monitor;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.jspecify.annotations.Nullable;

/** The job's monitors in one run, each with a state that integrates its square. */
final class MonitorFormulas {
  private static final DSFactory WITH_RATE = new DSFactory(1, 1);

  private final List<Formula> monitors;

  /** Null where no monitor reads an output's reference or its rate. */
  private final List<@Nullable Formula> references = new ArrayList<>();

  private final int firstSquare;

  /** {@code signals} names the values that {@link #at} is given. */
  MonitorFormulas(LoopInstance instance, List<String> signals, StateVector states) {
    Loop loop = instance.loop();
    List<String> names = new ArrayList<>(signals);
    for (int j = 0; j < loop.reference().size(); j++) {
      String output = loop.plant().outputs().get(j);
      List<String> own = List.of(Monitor.reference(output), Monitor.referenceRate(output));
      boolean isRead =
          loop.flight().monitors().stream()
              .anyMatch(each -> !Collections.disjoint(each.expression().names(), own));
      references.add(isRead ? instance.formula(loop.reference().get(j)) : null);
      names.addAll(own);
    }
    monitors =
        loop.flight().monitors().stream()
            .map(each -> instance.formula(each.expression(), names))
            .toList();
    firstSquare = states.size();
    // Their size is unknown, so the tolerance on them is all but relative.
    monitors.forEach(monitor -> states.add(0, 1e-6));
  }

  double[] at(double t, double[] signals) {
    double[] all = Arrays.copyOf(signals, signals.length + 2 * references.size());
    for (int j = 0; j < references.size(); j++) {
      Formula reference = references.get(j);
      if (reference != null) {
        double[] valueAndRate = reference.at(WITH_RATE.variable(0, t), signals).getAllDerivatives();
        System.arraycopy(valueAndRate, 0, all, signals.length + 2 * j, 2);
      }
    }
    double[] values = new double[monitors.size()];
    Arrays.setAll(values, i -> monitors.get(i).value(t, all));
    return values;
  }

  boolean isEmpty() {
    return monitors.isEmpty();
  }

  void move(double[] values, double[] rates) {
    for (int i = 0; i < values.length; i++) {
      rates[firstSquare + i] = values[i] * values[i];
    }
  }

  double[] rootMeanSquares(double[] state, double duration) {
    return Arrays.stream(state, firstSquare, firstSquare + monitors.size())
        .map(sum -> Math.sqrt(sum / duration))
        .toArray();
  }
}
