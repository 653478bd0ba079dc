package org.faultfunnel.store.parquet;

import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BINARY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BOOLEAN;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.DOUBLE;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT64;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.faultfunnel.model.scenario.Scenario;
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
    return of(
        Types.optional(DOUBLE).named(name),
        row -> {
          double value = getter.applyAsDouble(row);
          return Double.isNaN(value) ? null : value;
        },
        RecordConsumer::addDouble);
  }

  public static <T> TableColumn<T> integer(String name, ToLongFunction<T> getter) {
    return of(Types.required(INT64).named(name), getter::applyAsLong, RecordConsumer::addLong);
  }

  public static <T> TableColumn<T> optionalInteger(
      String name, Function<T, @Nullable Long> getter) {
    return of(Types.optional(INT64).named(name), getter, RecordConsumer::addLong);
  }

  public static <T> TableColumn<T> flag(String name, Predicate<T> getter) {
    return of(Types.required(BOOLEAN).named(name), getter::test, RecordConsumer::addBoolean);
  }

  /** The empty text is stored as null. */
  public static <T> TableColumn<T> text(String name, Function<T, String> getter) {
    Type type = Types.optional(BINARY).as(LogicalTypeAnnotation.stringType()).named(name);
    Function<T, @Nullable Binary> bytes =
        row -> {
          String text = getter.apply(row);
          return text.isEmpty() ? null : Binary.fromString(text);
        };
    return of(type, bytes, RecordConsumer::addBinary).withDictionary();
  }

  /** A scenario table's id or note. */
  public static <T> TableColumn<T> label(String name, Function<T, Scenario> scenario) {
    return text(name, row -> scenario.apply(row).labels().getOrDefault(name, ""));
  }

  /** Parquet's standard list of strings. */
  public static <T> TableColumn<T> texts(String name, Function<T, @Nullable List<String>> getter) {
    Type type =
        Types.requiredList()
            .requiredElement(BINARY)
            .as(LogicalTypeAnnotation.stringType())
            .named(name);
    return of(type, getter, TableColumn::addList);
  }

  /** The same column, for rows that hold one of its own. */
  public <R> TableColumn<R> within(Function<R, T> part) {
    return new TableColumn<>(
        type, repetitive, (row, output, index) -> cell.write(part.apply(row), output, index));
  }

  public TableColumn<T> withDictionary() {
    return new TableColumn<>(type, true, cell);
  }

  private static <T, V> TableColumn<T> of(
      Type type, Function<T, @Nullable V> getter, BiConsumer<RecordConsumer, V> add) {
    Cell<T> cell =
        (row, output, index) -> {
          V value = getter.apply(row);
          if (value != null) {
            output.startField(type.getName(), index);
            add.accept(output, value);
            output.endField(type.getName(), index);
          }
        };
    return new TableColumn<>(type, false, cell);
  }

  private static void addList(RecordConsumer output, List<String> values) {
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
  }
}
