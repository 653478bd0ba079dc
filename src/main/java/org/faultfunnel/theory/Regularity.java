package org.faultfunnel.theory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Interval;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Plant;

/** Whether f, L, the reference and the funnels are known to be as bounded and smooth as needed. */
final class Regularity {
  /** A funnel may be infinitely wide at 0, so φ must be positive only from here on, in seconds. */
  private static final double JUST_AFTER_START = 1e-6;

  enum Role {
    DISTURBANCE,
    RELIABILITY,
    REFERENCE,
    FUNNEL
  }

  /** The expression and so many of its derivatives must be bounded. */
  record Need(Role role, String name, Expression expression, int derivatives) {}

  /** Turbulence is bounded over each run, though by no bound that is known beforehand. */
  private static final Smoothness TURBULENCE = new Smoothness(new Interval(-1e30, 1e30), 0);

  private final Set<String> parameters;
  private final List<String> turbulence;
  private final List<Need> needs = new ArrayList<>();
  private final List<Need> ofEachRun = new ArrayList<>();
  private final boolean othersHold;

  Regularity(Loop loop) {
    parameters = loop.parameters().stream().map(Parameter::name).collect(Collectors.toSet());
    turbulence = loop.flight().turbulenceNames();
    int degree = loop.controller().relativeDegree();
    Plant plant = loop.plant();
    for (int i = 0; i < plant.states().size(); i++) {
      String name = "the disturbance of " + plant.states().get(i);
      add(Role.DISTURBANCE, name, loop.disturbance().get(i), 0);
    }
    loop.customFaults()
        .forEach(each -> add(Role.DISTURBANCE, "the fault " + each.name(), each.adds(), 0));
    CustomReliability.expressions(loop)
        .forEach(each -> add(Role.RELIABILITY, "L", each, Smoothness.SMOOTH));
    for (int i = 0; i < plant.outputs().size(); i++) {
      add(Role.REFERENCE, "reference " + plant.outputs().get(i), loop.reference().get(i), degree);
    }
    for (int i = 0; i < degree; i++) {
      // φ_i needs r − i continuous derivatives, so the next may be the first to jump.
      add(Role.FUNNEL, "funnel " + i, loop.controller().funnels().get(i).phi(), degree - i + 1);
    }
    needs.stream()
        .filter(need -> !Collections.disjoint(need.expression().names(), parameters))
        .forEach(ofEachRun::add);
    othersHold =
        needs.stream().allMatch(need -> ofEachRun.contains(need) || isMet(need, loop::nominal));
  }

  boolean holds(ToDoubleFunction<String> values) {
    return othersHold && ofEachRun.stream().allMatch(need -> isMet(need, values));
  }

  Stream<Need> needs(Role role) {
    return needs.stream().filter(need -> need.role() == role);
  }

  boolean isMet(Need need, ToDoubleFunction<String> values) {
    return smoothness(need, values, 0).isBounded(need.derivatives())
        && (need.role() != Role.FUNNEL
            || smoothness(need, values, JUST_AFTER_START).range().low() > 0);
  }

  /** For all times from {@code from} on. */
  Smoothness smoothness(Need need, ToDoubleFunction<String> values, double from) {
    return Smoothness.of(
        need.expression(),
        name -> {
          if (name.equals(Expression.TIME)) {
            return new Smoothness(new Interval(from, Double.POSITIVE_INFINITY), Smoothness.SMOOTH);
          }
          return parameters.contains(name)
              ? Smoothness.constant(values.applyAsDouble(name))
              : turbulence.contains(name) ? TURBULENCE : Smoothness.SIGNAL;
        });
  }

  private void add(Role role, String name, Expression expression, int derivatives) {
    needs.add(new Need(role, name, expression, derivatives));
  }
}
