package org.faultfunnel.store.parquet;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.faultfunnel.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * A Parquet column, and how to get its cell from a row.
 *
 * @param repetitive whether it has few distinct values, so that a dictionary pays
 */
public record TableColumn<T>(Type type, boolean repetitive, Cell<T> cell) {
  /** Writes one cell, or nothing for a null. */
  interface Cell<T> {
    void write(T row, RecordConsumer output, int index);
  }

  /** NaN is stored as null. */
  public static <T> TableColumn<T> number(String name, ToDoubleFunction<T> getter) {
    return new TableColumn<>(
        Types.optional(PrimitiveTypeName.DOUBLE).named(name),
        false,
        (row, output, index) -> {
          double value = getter.applyAsDouble(row);
          if (!Double.isNaN(value)) {
            output.startField(name, index);
            output.addDouble(value);
            output.endField(name, index);
          }
        });
  }

  public static <T> TableColumn<T> integer(String name, ToLongFunction<T> getter) {
    return new TableColumn<>(
        Types.required(PrimitiveTypeName.INT64).named(name),
        false,
        (row, output, index) -> {
          output.startField(name, index);
          output.addLong(getter.applyAsLong(row));
          output.endField(name, index);
        });
  }

  public static <T> TableColumn<T> flag(String name, Predicate<T> getter) {
    return new TableColumn<>(
        Types.required(PrimitiveTypeName.BOOLEAN).named(name),
        false,
        (row, output, index) -> {
          output.startField(name, index);
          output.addBoolean(getter.test(row));
          output.endField(name, index);
        });
  }

  public static <T> TableColumn<T> optionalInteger(
      String name, Function<T, @Nullable Long> getter) {
    return new TableColumn<>(
        Types.optional(PrimitiveTypeName.INT64).named(name),
        false,
        (row, output, index) -> {
          Long value = getter.apply(row);
          if (value != null) {
            output.startField(name, index);
            output.addLong(value);
            output.endField(name, index);
          }
        });
  }

  public static <T> TableColumn<T> text(String name, Function<T, @Nullable String> getter) {
    return new TableColumn<>(
        Types.optional(PrimitiveTypeName.BINARY).as(LogicalTypeAnnotation.stringType()).named(name),
        true,
        (row, output, index) -> {
          String value = getter.apply(row);
          if (value != null) {
            output.startField(name, index);
            output.addBinary(Binary.fromString(value));
            output.endField(name, index);
          }
        });
  }

  /** A scenario table's id or note. An empty one is stored as null. */
  public static <T> TableColumn<T> label(String name, Function<T, Scenario> scenario) {
    return text(
        name,
        row -> {
          String label = scenario.apply(row).labels().get(name);
          return label == null || label.isEmpty() ? null : label;
        });
  }

  /** Parquet's standard list of strings. */
  public static <T> TableColumn<T> texts(String name, Function<T, List<String>> getter) {
    return new TableColumn<>(
        Types.requiredList()
            .requiredElement(PrimitiveTypeName.BINARY)
            .as(LogicalTypeAnnotation.stringType())
            .named(name),
        false,
        (row, output, index) -> {
          List<String> values = getter.apply(row);
          output.startField(name, index);
          output.startGroup();
          if (!values.isEmpty()) {
            output.startField("list", 0);
            for (String value : values) {
              output.startGroup();
              output.startField("element", 0);
              output.addBinary(Binary.fromString(value));
              output.endField("element", 0);
              output.endGroup();
            }
            output.endField("list", 0);
          }
          output.endGroup();
          output.endField(name, index);
        });
  }

  public TableColumn<T> withDictionary() {
    return new TableColumn<>(type, true, cell);
  }
}
