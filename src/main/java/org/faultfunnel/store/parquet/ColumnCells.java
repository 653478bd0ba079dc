package org.faultfunnel.store.parquet;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.StringJoiner;
import java.util.function.Function;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;

/** Consecutive cells of one Parquet column, decoded. */
@SuppressWarnings("ArrayRecordComponent") // Buffers, which are never compared.
public sealed interface ColumnCells {
  /** The cell as CSV shows it: empty for a null. */
  String text(int row);

  /** NaN for a null. */
  record Numbers(double[] values) implements ColumnCells {
    @Override
    public String text(int row) {
      return textOf(values[row]);
    }
  }

  record Integers(long[] values, BitSet nulls) implements ColumnCells {
    @Override
    public String text(int row) {
      return nulls.get(row) ? "" : Long.toString(values[row]);
    }
  }

  /** Empty for a null. */
  record Texts(String[] values) implements ColumnCells {
    @Override
    public String text(int row) {
      return values[row];
    }
  }

  /**
   * As CSV shows it. A number gets the shortest text that reads back as the same double, which JDK
   * 17 does not always give.
   */
  static String textOf(Object cell) {
    if (cell instanceof Double number) {
      return number.isNaN() ? "" : NumberOutput.toString(number, true);
    }
    return cell.toString();
  }

  /** Takes the next cells from the reader. */
  static ColumnCells read(ColumnReader reader, int count) {
    PrimitiveType type = reader.getDescriptor().getPrimitiveType();
    if (reader.getDescriptor().getMaxRepetitionLevel() > 0) {
      return readLists(reader, count);
    }
    if (type.getLogicalTypeAnnotation() instanceof DecimalLogicalTypeAnnotation) {
      return readTexts(reader, count, ColumnCells::readText);
    }
    return switch (type.getPrimitiveTypeName()) {
      case DOUBLE -> readNumbers(reader, count);
      case INT64 -> readIntegers(reader, count);
      default -> readTexts(reader, count, ColumnCells::readText);
    };
  }

  private static ColumnCells readNumbers(ColumnReader reader, int count) {
    int present = reader.getDescriptor().getMaxDefinitionLevel();
    double[] values = new double[count];
    for (int row = 0; row < count; row++) {
      values[row] = reader.getCurrentDefinitionLevel() == present ? reader.getDouble() : Double.NaN;
      reader.consume();
    }
    return new Numbers(values);
  }

  private static ColumnCells readIntegers(ColumnReader reader, int count) {
    int present = reader.getDescriptor().getMaxDefinitionLevel();
    long[] values = new long[count];
    BitSet nulls = new BitSet();
    for (int row = 0; row < count; row++) {
      if (reader.getCurrentDefinitionLevel() == present) {
        values[row] = reader.getLong();
      } else {
        nulls.set(row);
      }
      reader.consume();
    }
    return new Integers(values, nulls);
  }

  /** {@code cell} gives the text of a cell that is not null. */
  static ColumnCells readTexts(
      ColumnReader reader, int count, Function<ColumnReader, String> cell) {
    int present = reader.getDescriptor().getMaxDefinitionLevel();
    String[] values = new String[count];
    for (int row = 0; row < count; row++) {
      values[row] = reader.getCurrentDefinitionLevel() == present ? cell.apply(reader) : "";
      reader.consume();
    }
    return new Texts(values);
  }

  /** Each list becomes one text, such as {@code [a, b]}. */
  private static ColumnCells readLists(ColumnReader reader, int count) {
    int present = reader.getDescriptor().getMaxDefinitionLevel();
    String[] values = new String[count];
    for (int row = 0; row < count; row++) {
      StringJoiner list = new StringJoiner(", ", "[", "]");
      do {
        if (reader.getCurrentDefinitionLevel() == present) {
          list.add(readText(reader));
        }
        reader.consume();
      } while (reader.getCurrentRepetitionLevel() > 0);
      values[row] = list.toString();
    }
    return new Texts(values);
  }

  /** Covers the types that only users' tables have, too. */
  private static String readText(ColumnReader reader) {
    PrimitiveType type = reader.getDescriptor().getPrimitiveType();
    if (type.getLogicalTypeAnnotation() instanceof DecimalLogicalTypeAnnotation decimal) {
      BigInteger unscaled =
          switch (type.getPrimitiveTypeName()) {
            case INT32 -> BigInteger.valueOf(reader.getInteger());
            case INT64 -> BigInteger.valueOf(reader.getLong());
            default -> new BigInteger(reader.getBinary().getBytes());
          };
      return new BigDecimal(unscaled, decimal.getScale()).toPlainString();
    }
    return switch (type.getPrimitiveTypeName()) {
      case BOOLEAN -> Boolean.toString(reader.getBoolean());
      case INT32 -> Integer.toString(reader.getInteger());
      case INT64 -> Long.toString(reader.getLong());
      case DOUBLE -> textOf(reader.getDouble());
      case FLOAT -> textOf((double) reader.getFloat());
      default -> reader.getBinary().toStringUsingUTF8();
    };
  }
}
