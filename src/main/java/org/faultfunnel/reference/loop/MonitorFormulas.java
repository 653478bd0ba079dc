package org.faultfunnel.reference.loop;

import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.flight.Monitor;

/** The job's monitors in one run. */
final class MonitorFormulas {
  private final References references;
  private final FormulaList monitors;

  MonitorFormulas(LoopInstance instance) {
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
  }

  /** Given the plant's {@link LoopInstance#signals}. */
  double[] at(double t, double[] signals) {
    return monitors.at(t, references.after(signals, t));
  }
}
