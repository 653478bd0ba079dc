package org.faultfunnel.guarantee;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Interval;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Parameter;

/** Whether f, L, the reference and the funnels are known to be as bounded and smooth as needed. */
final class Regularity {
  /** A funnel may be infinitely wide at 0, so φ must be positive only from here on, in seconds. */
  private static final double JUST_AFTER_START = 1e-6;

  private record Need(Expression expression, int derivatives, boolean positive) {}

  private final Set<String> parameters;
  private final List<Need> ofEachRun = new ArrayList<>();
  private final boolean othersHold;

  Regularity(Loop loop) {
    parameters = loop.parameters().stream().map(Parameter::name).collect(Collectors.toSet());
    int degree = loop.controller().relativeDegree();
    List<Need> needs = new ArrayList<>();
    loop.disturbance().forEach(each -> needs.add(new Need(each, 0, false)));
    loop.customFaults().forEach(each -> needs.add(new Need(each.adds(), 0, false)));
    Coupling.expressions(loop).forEach(each -> needs.add(new Need(each, Smoothness.SMOOTH, false)));
    loop.reference().forEach(each -> needs.add(new Need(each, degree, false)));
    for (int i = 0; i < degree; i++) {
      // φ_i needs r − i continuous derivatives, so the next may be the first to jump.
      needs.add(new Need(loop.controller().funnels().get(i).phi(), degree - i + 1, true));
    }
    boolean met = true;
    for (Need need : needs) {
      if (Collections.disjoint(need.expression().names(), parameters)) {
        met &= isMet(need, loop::nominal);
      } else {
        ofEachRun.add(need);
      }
    }
    othersHold = met;
  }

  boolean holds(ToDoubleFunction<String> values) {
    boolean met = othersHold;
    for (Need need : ofEachRun) {
      met = met && isMet(need, values);
    }
    return met;
  }

  private boolean isMet(Need need, ToDoubleFunction<String> values) {
    return smoothness(need, values, 0).isBounded(need.derivatives())
        && (!need.positive() || smoothness(need, values, JUST_AFTER_START).range().low() > 0);
  }

  private Smoothness smoothness(Need need, ToDoubleFunction<String> values, double from) {
    return Smoothness.of(
        need.expression(),
        name -> {
          if (name.equals(Expression.TIME)) {
            return new Smoothness(new Interval(from, Double.POSITIVE_INFINITY), Smoothness.SMOOTH);
          }
          return parameters.contains(name)
              ? Smoothness.constant(values.applyAsDouble(name))
              : Smoothness.SIGNAL;
        });
  }
}
