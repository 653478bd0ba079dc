package org.faultfunnel.reference;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Operator;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.FaultType;
import org.faultfunnel.model.Funnel;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.flight.Monitor;
import org.faultfunnel.reference.loop.ActiveFault;
import org.faultfunnel.reference.loop.LoopInstance;

/** The times at which a step must end. Otherwise a quiet run could step over a short pulse. */
final class StopTimes {
  private StopTimes() {}

  /** In rising order, ending with the duration. */
  static double[] of(LoopInstance instance, List<ActiveFault> faults, double duration) {
    DoubleStream events =
        DoubleStream.concat(
            faults.stream().flatMapToDouble(StopTimes::ofFault),
            expressions(instance.loop()).flatMapToDouble(each -> ofExpression(each, instance)));
    return DoubleStream.concat(events.filter(t -> t > 0 && t < duration), DoubleStream.of(duration))
        .sorted()
        .distinct()
        .toArray();
  }

  private static Stream<Expression> expressions(Loop loop) {
    return Stream.of(
            loop.reference().stream(),
            loop.disturbance().stream(),
            loop.mixingEntries(),
            loop.plant().formulas(),
            loop.controller().law().expressions(),
            loop.flight().monitors().stream().map(Monitor::expression),
            loop.controller().funnels().stream().map(Funnel::expression),
            loop.customFaults().stream().flatMap(fault -> Stream.of(fault.gain(), fault.adds())))
        .flatMap(expressions -> expressions);
  }

  private static DoubleStream ofFault(ActiveFault fault) {
    return fault.type() == FaultType.LOCK
        ? DoubleStream.of(fault.time())
        : ofStep(fault.time(), fault.get(FaultField.SHARPNESS));
  }

  private static DoubleStream ofStep(double time, double sharpness) {
    return DoubleStream.of(-6, -2, 0, 2, 6).map(z -> time + z / sharpness);
  }

  private static DoubleStream ofExpression(Expression expression, LoopInstance instance) {
    if (!(expression instanceof Expression.Call call)) {
      return expression.arguments().stream().flatMapToDouble(each -> ofExpression(each, instance));
    }
    List<Expression> arguments = call.arguments();
    boolean isKnownInAdvance =
        call.operator().readsTime()
            && arguments.stream()
                .allMatch(each -> instance.parameters().keySet().containsAll(each.names()));
    if (!isKnownInAdvance) {
      return arguments.stream().flatMapToDouble(each -> ofExpression(each, instance));
    }
    double time = instance.constant(arguments.get(0));
    double shape = instance.constant(arguments.get(1));
    return call.operator() == Operator.STEP
        ? ofStep(time, shape)
        : DoubleStream.of(time, time + shape / 2, time + shape);
  }
}
