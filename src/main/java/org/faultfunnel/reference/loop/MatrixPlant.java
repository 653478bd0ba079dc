package org.faultfunnel.reference.loop;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.model.Plant;

/** ẋ = A x + B δ, and y^(j) = C A^j x. */
final class MatrixPlant implements PlantModel {
  private final SimpleMatrix a;
  private final SimpleMatrix b;
  private final SimpleMatrix c;
  private final double[][] both;
  private final List<double[][]> maps;

  MatrixPlant(LoopInstance instance, Plant.Matrices plant) {
    a = instance.matrix(plant.a());
    b = instance.matrix(plant.b());
    c = instance.matrix(plant.c());
    both = a.concatColumns(b).toArray2();
    maps =
        Arrays.stream(outputMaps(instance.loop().controller().relativeDegree()))
            .map(SimpleMatrix::toArray2)
            .toList();
  }

  /** Entries of the vector beyond the rows' length are left out. */
  static double[] times(double[][] rows, double[] vector) {
    double[] product = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      double sum = 0;
      for (int j = 0; j < rows[i].length; j++) {
        sum += rows[i][j] * vector[j];
      }
      product[i] = sum;
    }
    return product;
  }

  @Override
  public double[] rates(double t, double[] signals) {
    return times(both, signals);
  }

  @Override
  public double[][] outputDerivatives(double t, double[] state, int order) {
    double[][] derivatives = new double[order + 1][];
    Arrays.setAll(derivatives, j -> times(maps.get(j), state));
    return derivatives;
  }

  @Override
  public SimpleMatrix a() {
    return a;
  }

  @Override
  public SimpleMatrix b() {
    return b;
  }

  @Override
  public SimpleMatrix[] outputMaps(int count) {
    return Stream.iterate(c, map -> map.mult(a)).limit(count).toArray(SimpleMatrix[]::new);
  }
}
