package org.faultfunnel.codegen;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.faultfunnel.expression.Operation;

/**
 * Multiplies a constant matrix by a vector of cells. One short loop serves every matrix, so it
 * costs the JIT nothing that grows with the model. Each sum is fused from left to right, so all
 * widths give equal bits. It is public because generated code calls it.
 */
public final class MatrixLoop {
  /** The rows whose sums stay in registers together. */
  private static final int ROWS = 4;

  /** The generated loop; public because another class loader implements it. */
  public interface Body {
    void multiply(
        double[] coefficients, int rows, int columns, double[] memory, int vector, int result);
  }

  /**
   * Which lanes generated code computes in one call: {@code span} of the memory's {@code lanes}.
   */
  record Shape(Dialect dialect, int lanes, int span) {}

  private static final Map<Shape, Body> BODIES = new ConcurrentHashMap<>();

  private final Body body;

  /** Each group of {@link #ROWS} rows, column by column. */
  private final double[] coefficients;

  private final int rows;
  private final int columns;
  private final int vector;
  private final int result;

  MatrixLoop(Statement.Product product, Shape shape) {
    body =
        BODIES.computeIfAbsent(
            shape, absent -> Janino.instantiate("MatrixLoopBody", source(shape), Body.class));
    double[][] matrix = product.matrix();
    rows = paddedRows(matrix.length);
    columns = matrix[0].length;
    vector = Memory.index(product.vector(), shape.lanes());
    result = Memory.index(product.result(), shape.lanes());
    coefficients = new double[rows * columns];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < columns; j++) {
        coefficients[(i / ROWS * columns + j) * ROWS + i % ROWS] = matrix[i][j];
      }
    }
  }

  /** The cells that a product of so many rows writes. */
  static int paddedRows(int rows) {
    return (rows + ROWS - 1) / ROWS * ROWS;
  }

  public void run(double[] memory, int lane) {
    body.multiply(coefficients, rows, columns, memory, vector + lane, result + lane);
  }

  /**
   * Two vectors of lanes share each coefficient where there are two, since eight sums keep the
   * processor's units busy.
   */
  private static String source(Shape shape) {
    Dialect dialect = shape.dialect();
    int vectors = Math.min(2, shape.span() / dialect.width());
    StringBuilder start = new StringBuilder();
    StringBuilder step = new StringBuilder();
    StringBuilder end = new StringBuilder();
    for (int v = 0; v < vectors; v++) {
      step.append(
          "%s x%d = %s;\n"
              .formatted(dialect.type(), v, dialect.load("m", "at + " + v * dialect.width())));
    }
    for (int row = 0; row < ROWS; row++) {
      step.append(
          "%s c%d = %s;\n"
              .formatted(dialect.type(), row, dialect.broadcast("k[next + " + row + "]")));
      for (int v = 0; v < vectors; v++) {
        String sum = "s" + row + "_" + v;
        start.append("%s %s = %s;\n".formatted(dialect.type(), sum, dialect.broadcast("0.0")));
        step.append(
            "%s = %s;\n"
                .formatted(sum, dialect.apply(Operation.FUSED, List.of("c" + row, "x" + v, sum))));
        end.append(dialect.store("out + " + (row * shape.lanes() + v * dialect.width()), sum))
            .append('\n');
      }
    }
    return dialect.declarations()
        + """
        public void multiply(double[] k, int rows, int columns, double[] m, int vector, int result) {
          for (int row = 0; row < rows; row += %1$d) {
            for (int lane = 0; lane < %2$d; lane += %3$d) {
              group(k, row * columns, columns, m, vector + lane, result + row * %4$d + lane);
            }
          }
        }
        static void group(double[] k, int first, int columns, double[] m, int in, int out) {
          %5$s
          for (int j = 0; j < columns; j++) {
            int at = in + j * %4$d;
            int next = first + j * %1$d;
            %6$s
          }
          %7$s
        }
        """
            .formatted(
                ROWS, shape.span(), vectors * dialect.width(), shape.lanes(), start, step, end);
  }
}
