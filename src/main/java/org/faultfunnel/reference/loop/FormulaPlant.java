package org.faultfunnel.reference.loop;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Plant;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * A plant of formulas. The outputs' derivatives come from the state's Taylor series, and its
 * linearisation from differences.
 */
final class FormulaPlant implements PlantModel {
  private final FormulaList dynamics;
  private final FormulaList outputs;
  private final int states;
  private final int inputs;
  private final int degree;

  /** The signals where the run starts, with no turbulence. */
  private final double[] start;

  /** By the number of derivatives that their numbers carry. */
  private final DSFactory[] factories;

  FormulaPlant(LoopInstance instance, Plant.Formulas formulas) {
    Loop loop = instance.loop();
    dynamics =
        new FormulaList(instance, instance.signals(), formulas.definitions(), formulas.dynamics());
    outputs =
        new FormulaList(instance, instance.signals(), formulas.definitions(), formulas.outputs());
    states = loop.plant().states().size();
    inputs = loop.plant().inputs().size();
    degree = loop.controller().relativeDegree();
    start = instance.start();
    factories =
        IntStream.range(0, degree)
            .mapToObj(order -> new DSFactory(1, order))
            .toArray(DSFactory[]::new);
  }

  @Override
  public double[] rates(double t, double[] signals) {
    return dynamics.at(t, signals);
  }

  @Override
  public double[][] outputDerivatives(double t, double[] state, int order) {
    double[] signals = start.clone();
    System.arraycopy(state, 0, signals, 0, states);
    if (order == 0) {
      return new double[][] {outputs.at(t, signals)};
    }
    // Derivative k + 1 of the state is derivative k of its dynamics.
    double[][] motion = new double[signals.length][order + 1];
    IntStream.range(0, signals.length).forEach(i -> motion[i][0] = signals[i]);
    for (int k = 0; k < order; k++) {
      double[] next =
          k == 0
              ? dynamics.at(t, signals)
              : derivative(dynamics.at(factories[k].variable(0, t), series(motion, k)), k);
      for (int i = 0; i < states; i++) {
        motion[i][k + 1] = next[i];
      }
    }
    DerivativeStructure[] values =
        outputs.at(factories[order].variable(0, t), series(motion, order));
    double[][] derivatives = new double[order + 1][];
    Arrays.setAll(derivatives, k -> derivative(values, k));
    return derivatives;
  }

  @Override
  public SimpleMatrix a() {
    return Differences.jacobian(signals -> rates(0, signals), start).cols(0, states);
  }

  @Override
  public SimpleMatrix b() {
    return Differences.jacobian(signals -> rates(0, signals), start).cols(states, states + inputs);
  }

  @Override
  public SimpleMatrix[] outputMaps(int count) {
    SimpleMatrix a = a();
    SimpleMatrix[] maps = new SimpleMatrix[count];
    Arrays.setAll(
        maps,
        j ->
            j < degree
                ? Differences.jacobian(
                    state -> outputDerivatives(0, state, j)[j], Arrays.copyOf(start, states))
                : maps[j - 1].mult(a));
    return maps;
  }

  private DerivativeStructure[] series(double[][] motion, int order) {
    DerivativeStructure[] series = new DerivativeStructure[motion.length];
    Arrays.setAll(series, i -> factories[order].build(Arrays.copyOf(motion[i], order + 1)));
    return series;
  }

  private static double[] derivative(DerivativeStructure[] values, int order) {
    double[] derivatives = new double[values.length];
    Arrays.setAll(derivatives, i -> values[i].getAllDerivatives()[order]);
    return derivatives;
  }
}
