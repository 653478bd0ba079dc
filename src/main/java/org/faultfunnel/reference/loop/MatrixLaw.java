package org.faultfunnel.reference.loop;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.model.Law;
import org.faultfunnel.model.flight.Computer;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathArrays;

/** The law {@code linear}: u = C z + D m, and A z + B m for the change of z. */
final class MatrixLaw implements ReferenceLaw {
  private final References references;
  private final FormulaList measures;

  // [C D], and [A B] or its counterpart for one period.
  private final double[][] ofCommands;
  private final double[][] ofChange;

  MatrixLaw(LoopInstance instance, Law.Linear law) {
    references = new References(instance, law.measures());
    List<String> signals =
        Stream.concat(instance.loop().plant().states().stream(), references.names.stream())
            .toList();
    measures = new FormulaList(instance, signals, List.of(), law.measures());
    ofCommands = beside(law.c(), law.d());
    double[][] both = beside(law.a(), law.b());
    Computer computer = instance.loop().flight().computer();
    if (computer != null && !law.isDiscrete() && law.order() > 0) {
      int size = both[0].length;
      RealMatrix square = MatrixUtils.createRealMatrix(size, size);
      square.setSubMatrix(both, 0, 0);
      both =
          Arrays.copyOf(
              MatrixUtils.matrixExponential(square.scalarMultiply(computer.period())).getData(),
              law.order());
    }
    ofChange = both;
  }

  @Override
  public double[] initialState() {
    return new double[ofChange.length];
  }

  @Override
  public Response at(double t, double[] measured, double[] own) {
    double[] both = MathArrays.concatenate(own, measures.at(t, references.after(measured, t)));
    return new Response(
        new double[0], MatrixPlant.times(ofCommands, both), MatrixPlant.times(ofChange, both));
  }

  private static double[][] beside(ExpressionMatrix left, ExpressionMatrix right) {
    double[][] first = left.numbers();
    double[][] second = right.numbers();
    return IntStream.range(0, first.length)
        .mapToObj(i -> MathArrays.concatenate(first[i], second[i]))
        .toArray(double[][]::new);
  }
}
