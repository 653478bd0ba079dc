package org.faultfunnel.reference.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.flight.Monitor;
import org.faultfunnel.reference.formula.Formula;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.jspecify.annotations.Nullable;

/** The outputs' references and their rates in one run, for expressions that name them. */
final class References {
  private static final DSFactory WITH_RATE = new DSFactory(1, 1);

  /** Each reference, and then its rate. */
  final List<String> names;

  /** Null where no expression reads an output's reference or its rate. */
  private final List<@Nullable Formula> formulas = new ArrayList<>();

  References(LoopInstance instance, List<Expression> readers) {
    Loop loop = instance.loop();
    names = Monitor.references(loop.plant().outputs());
    for (int j = 0; j < loop.reference().size(); j++) {
      List<String> own = names.subList(2 * j, 2 * j + 2);
      boolean isRead = readers.stream().anyMatch(each -> !Collections.disjoint(each.names(), own));
      formulas.add(isRead ? instance.formula(loop.reference().get(j)) : null);
    }
  }

  /** The signals, followed by the values of the {@link #names}. */
  double[] after(double[] signals, double t) {
    double[] all = Arrays.copyOf(signals, signals.length + names.size());
    for (int j = 0; j < formulas.size(); j++) {
      Formula reference = formulas.get(j);
      if (reference != null) {
        System.arraycopy(
            reference.at(WITH_RATE.variable(0, t)).getAllDerivatives(),
            0,
            all,
            signals.length + 2 * j,
            2);
      }
    }
    return all;
  }
}
