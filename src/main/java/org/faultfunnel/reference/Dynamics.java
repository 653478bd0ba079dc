package org.faultfunnel.reference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.faultfunnel.model.Plant;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.util.MathArrays;

/** The closed loop of one run: ẋ = A x + B δ + f, with u = −k_(r−1) K e_(r−1). */
final class Dynamics implements OrdinaryDifferentialEquation {
  private final DMatrixRMaj plant;
  private final ReferenceWeight weight;
  private final Mixing mixing;
  private final ErrorCascade cascade;
  private final List<Actuator> actuators;
  private final List<Formula> disturbance;
  private boolean stopReached;

  Dynamics(LoopInstance instance, List<ActiveFault> faults) {
    Plant model = instance.loop().plant();
    plant = instance.matrix(model.a()).concatColumns(instance.matrix(model.b())).getDDRM();
    cascade = new ErrorCascade(instance);
    actuators =
        IntStream.range(0, model.inputs().size())
            .mapToObj(i -> new Actuator(instance, i, faults))
            .toList();
    mixing = new Mixing(instance);
    weight = new ReferenceWeight(instance.loop(), actuators, mixing);
    List<String> signals = Stream.concat(model.states().stream(), model.inputs().stream()).toList();
    disturbance =
        instance.loop().disturbance().stream().map(f -> instance.formula(f, signals)).toList();
  }

  @Override
  public int getDimension() {
    return plant.getNumRows();
  }

  @Override
  public double[] computeDerivatives(double t, double[] state) {
    double[] commands = times(weight.at(t), cascade.at(t, state).feedback());
    double[] rates = times(plant, MathArrays.concatenate(state, inputs(t, commands)));
    double[] signals = MathArrays.concatenate(state, commands);
    DerivativeStructure time = Formula.PLAIN.constant(t);
    for (int i = 0; i < rates.length; i++) {
      rates[i] += disturbance.get(i).at(time, signals).getValue();
    }
    return rates;
  }

  /** What a run reports the peaks of: each ρ_i, then each k_i, each |u_i| and each |δ_i|. */
  double[] observe(double t, double[] state) {
    ErrorCascade.Levels levels = cascade.at(t, state);
    double[] commands = times(weight.at(t), levels.feedback());
    for (int i = 0; i < commands.length; i++) {
      stopReached |= actuators.get(i).isAtStop(t, commands[i]);
    }
    double[] seen =
        MathArrays.concatenate(levels.ratios(), levels.gains(), commands, inputs(t, commands));
    Arrays.setAll(seen, i -> Math.abs(seen[i]));
    return seen;
  }

  /** Whether an actuator was at its stop at any time that was observed. */
  boolean stopReached() {
    return stopReached;
  }

  boolean weightHasCeased() {
    return weight.hasCeased();
  }

  /** A lock keeps the position from just before K jumps. */
  void engageLocks(double t, double[] state) {
    double[] commands = times(weight.at(t), cascade.at(t, state).feedback());
    for (int i = 0; i < commands.length; i++) {
      actuators.get(i).lockIfDue(t, commands[i]);
    }
  }

  private double[] inputs(double t, double[] commands) {
    double[] inputs = new double[commands.length];
    Arrays.setAll(inputs, i -> actuators.get(i).deliver(t, commands[i]));
    return mixing.apply(t, inputs);
  }

  private static double[] times(DMatrixRMaj matrix, double[] vector) {
    DMatrixRMaj product = new DMatrixRMaj(matrix.getNumRows(), 1);
    return CommonOps_DDRM.mult(matrix, DMatrixRMaj.wrap(vector.length, 1, vector), product).data;
  }
}
