package org.faultfunnel.reference.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.Definition;
import org.faultfunnel.model.Law;
import org.faultfunnel.model.flight.Computer;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** The law {@code formulas}. */
final class WrittenLaw implements ReferenceLaw {
  private final References references;

  /** The commands, and then the derivatives of the states. */
  private final FormulaList formulas;

  private final double[] initial;
  private final int inputs;
  private final @Nullable Computer computer;

  WrittenLaw(LoopInstance instance, Law.OfFormulas law) {
    List<Expression> expressions =
        Stream.concat(
                law.commands().stream(),
                law.states().stream().map(Law.OfFormulas.State::derivative))
            .toList();
    references =
        new References(
            instance,
            Stream.concat(
                    expressions.stream(), law.definitions().stream().map(Definition::expression))
                .toList());
    List<String> signals = new ArrayList<>(instance.loop().plant().states());
    law.states().forEach(state -> signals.add(state.name()));
    signals.addAll(references.names);
    formulas = new FormulaList(instance, signals, law.definitions(), expressions);
    initial =
        law.states().stream().mapToDouble(state -> instance.constant(state.initial())).toArray();
    inputs = law.commands().size();
    computer = instance.loop().flight().computer();
  }

  @Override
  public double[] initialState() {
    return initial.clone();
  }

  @Override
  public Response at(double t, double[] measured, double[] own) {
    double[] values = formulas.at(t, references.after(MathArrays.concatenate(measured, own), t));
    double[] rates = Arrays.copyOfRange(values, inputs, values.length);
    return new Response(
        new double[0],
        Arrays.copyOf(values, inputs),
        computer == null
            ? rates
            : MathArrays.ebeAdd(own, MathArrays.scale(computer.period(), rates)));
  }
}
