package org.faultfunnel.job.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.ExpressionPrinter;
import org.faultfunnel.expression.Operator;
import org.faultfunnel.job.matrix.MatrixAxis;
import org.faultfunnel.job.yaml.SyntheticValues;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.ExpressionMatrix;

/** Reads {@code model.factors}, and multiplies them into the entries of A, B and C. */
public final class Factors {
  private static final List<String> KEYS = List.of("matrix", "row", "column", "times");
  private static final List<String> MATRICES = List.of("A", "B", "C");

  private final List<YamlValue> factors;
  private final ExpressionScope scope;

  public Factors(Optional<YamlValue> list, ExpressionScope scope) {
    this.factors =
        list.map(v -> v.items("a list of {matrix, row, column, times}")).orElse(List.of());
    this.scope = scope;
  }

  public ExpressionMatrix apply(
      String key, ExpressionMatrix matrix, MatrixAxis rows, MatrixAxis columns) {
    List<List<Expression>> entries =
        matrix.rows().stream().<List<Expression>>map(ArrayList::new).toList();
    for (YamlValue value : factors) {
      YamlSection factor = new YamlSection(value).allow("key", KEYS);
      if (factor.required("matrix").choice("matrix", MATRICES).equals(key)) {
        multiply(entries, value, rows, columns);
      }
    }
    return new ExpressionMatrix(entries);
  }

  private void multiply(
      List<List<Expression>> entries, YamlValue place, MatrixAxis rowAxis, MatrixAxis columnAxis) {
    YamlSection factor = new YamlSection(place);
    List<Integer> rows = chosen(factor.optional("row"), rowAxis);
    List<Integer> columns = chosen(factor.optional("column"), columnAxis);
    Expression times = scope.constant(factor.required("times"));
    boolean changesAny = false;
    for (int row : rows) {
      for (int column : columns) {
        Expression entry = entries.get(row).get(column);
        if (!entry.names().isEmpty() || entry.evaluate(name -> Double.NaN) != 0) {
          Expression product = Expression.call(Operator.MULTIPLY, entry, times);
          // A results folder holds the product as text, which must read back.
          YamlValue stored = SyntheticValues.text(place, ExpressionPrinter.print(product));
          entries.get(row).set(column, scope.constant(stored));
          changesAny = true;
        }
      }
    }
    if (!changesAny) {
      throw place.refuse(
          "every entry that this factor chooses is 0, so it would change nothing. Check 'row' and"
              + " 'column', or remove it.");
    }
  }

  private static List<Integer> chosen(Optional<YamlValue> written, MatrixAxis axis) {
    if (written.isEmpty()) {
      return IntStream.range(0, axis.names().size()).boxed().toList();
    }
    return YamlValue.indices(
        written.get().oneOrMore("one or more names"), axis.kind(), axis.names());
  }
}
