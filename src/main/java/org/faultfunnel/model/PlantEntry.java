package org.faultfunnel.model;

import java.io.Serializable;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.ExpressionPrinter;

/** One entry of a plant's A, B or C. Rows and columns count from 0. */
public record PlantEntry(Matrix matrix, int row, int column, Expression value)
    implements Serializable {
  public enum Matrix {
    A,
    B,
    C
  }

  /** Such as "B(1,2) = 2.0e-17 (row theta, column right)". */
  public String describe(Plant plant) {
    return "%s(%s,%s) = %s (row %s, column %s)"
        .formatted(
            matrix,
            row + 1,
            column + 1,
            ExpressionPrinter.print(value),
            (matrix == Matrix.C ? plant.outputs() : plant.states()).get(row),
            (matrix == Matrix.B ? plant.inputs() : plant.states()).get(column));
  }
}
