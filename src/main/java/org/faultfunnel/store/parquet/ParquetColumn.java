package org.faultfunnel.store.parquet;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.UUID;
import java.util.function.Function;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntervalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.UUIDLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.faultfunnel.job.NumberCells;
import org.jspecify.annotations.Nullable;

/**
 * A column of a user's Parquet file, read by its full type.
 *
 * @param type its name, for errors
 * @param holdsNumbers whether a cell's text may be read as a number. A span of time is in seconds.
 * @param cell gives the exact text of the current cell; null where {@link ColumnCells#read} does
 */
record ParquetColumn(
    String type, boolean holdsNumbers, @Nullable Function<ColumnReader, String> cell) {
  private static final long SECONDS_A_DAY = 86_400;

  /** {@code declared} is what the file's metadata adds to the field's own type, if anything. */
  static ParquetColumn of(Type field, DeclaredTypes.@Nullable Declared declared) {
    if (!field.isPrimitive() || field.isRepetition(Type.Repetition.REPEATED)) {
      return new ParquetColumn("list or struct", false, null);
    }
    PrimitiveType type = field.asPrimitiveType();
    ParquetColumn own = of(type);
    if (declared == null) {
      return own;
    }
    Integer decimals = declared.decimalsOfSecond();
    LogicalTypeAnnotation logical = type.getLogicalTypeAnnotation();
    if (decimals == null) {
      return new ParquetColumn(declared.name(), false, own.cell());
    }
    // A writer that converts the unit says so in Parquet's own type.
    return isInteger(type) && (logical == null || logical instanceof IntLogicalTypeAnnotation)
        ? seconds(declared.name(), decimals)
        : own;
  }

  ColumnCells read(ColumnReader reader, int count) {
    return cell == null
        ? ColumnCells.read(reader, count)
        : ColumnCells.readTexts(reader, count, cell);
  }

  private static ParquetColumn of(PrimitiveType type) {
    LogicalTypeAnnotation logical = type.getLogicalTypeAnnotation();
    PrimitiveTypeName physical = type.getPrimitiveTypeName();
    String name = logical == null ? physical.name() : logical.toString();
    if (logical instanceof TimeLogicalTypeAnnotation time) {
      return seconds(name, decimals(time.getUnit()));
    }
    if (logical instanceof IntLogicalTypeAnnotation integer) {
      return new ParquetColumn(name, true, integer.isSigned() ? null : ParquetColumn::unsigned);
    }
    if (logical instanceof IntervalLogicalTypeAnnotation) {
      return new ParquetColumn(name, true, ParquetColumn::interval);
    }
    if (logical instanceof DateLogicalTypeAnnotation) {
      return new ParquetColumn(
          name, false, reader -> LocalDate.ofEpochDay(reader.getInteger()).toString());
    }
    if (logical instanceof TimestampLogicalTypeAnnotation stamp) {
      return new ParquetColumn(name, false, reader -> timestamp(reader.getLong(), stamp));
    }
    if (logical instanceof UUIDLogicalTypeAnnotation) {
      return new ParquetColumn(name, false, ParquetColumn::uuid);
    }
    // By its name, since the Parquet of Spark 3.5 has no class for it.
    if (name.equals("FLOAT16")) {
      return new ParquetColumn(name, true, ParquetColumn::float16);
    }
    if (logical instanceof DecimalLogicalTypeAnnotation || name.matches("STRING|ENUM|JSON")) {
      return new ParquetColumn(name, true, null);
    }
    if (physical == PrimitiveTypeName.INT96 || physical == PrimitiveTypeName.FIXED_LEN_BYTE_ARRAY) {
      return new ParquetColumn(
          physical == PrimitiveTypeName.INT96 ? "INT96 timestamp" : name,
          false,
          reader -> "0x" + HexFormat.of().formatHex(reader.getBinary().getBytes()));
    }
    return new ParquetColumn(name, logical == null, null);
  }

  private static ParquetColumn seconds(String name, int decimals) {
    return new ParquetColumn(name, true, reader -> plain(signed(reader), decimals));
  }

  private static String plain(long unscaled, int decimals) {
    return BigDecimal.valueOf(unscaled, decimals).stripTrailingZeros().toPlainString();
  }

  private static int decimals(TimeUnit unit) {
    return switch (unit) {
      case MILLIS -> 3;
      case MICROS -> 6;
      case NANOS -> 9;
    };
  }

  private static boolean isInteger(PrimitiveType type) {
    return type.getPrimitiveTypeName() == PrimitiveTypeName.INT32
        || type.getPrimitiveTypeName() == PrimitiveTypeName.INT64;
  }

  private static boolean isNarrow(ColumnReader reader) {
    return reader.getDescriptor().getPrimitiveType().getPrimitiveTypeName()
        == PrimitiveTypeName.INT32;
  }

  private static long signed(ColumnReader reader) {
    return isNarrow(reader) ? reader.getInteger() : reader.getLong();
  }

  private static String unsigned(ColumnReader reader) {
    return isNarrow(reader)
        ? Integer.toUnsignedString(reader.getInteger())
        : Long.toUnsignedString(reader.getLong());
  }

  private static String timestamp(long ticks, TimestampLogicalTypeAnnotation type) {
    BigDecimal[] seconds =
        BigDecimal.valueOf(ticks, decimals(type.getUnit())).divideAndRemainder(BigDecimal.ONE);
    String utc =
        Instant.ofEpochSecond(seconds[0].longValue(), seconds[1].movePointRight(9).longValue())
            .toString();
    return type.isAdjustedToUTC() ? utc : utc.replace("Z", "");
  }

  /** Months have no length in seconds, so they stay words, which no number is read from. */
  private static String interval(ColumnReader reader) {
    ByteBuffer bytes = bytes(reader).order(ByteOrder.LITTLE_ENDIAN);
    int months = bytes.getInt();
    long days = bytes.getInt();
    long milliseconds = Integer.toUnsignedLong(bytes.getInt());
    String seconds = plain(1000 * SECONDS_A_DAY * days + milliseconds, 3);
    return months == 0 ? seconds : "%d months and %s s".formatted(months, seconds);
  }

  private static String uuid(ColumnReader reader) {
    ByteBuffer bytes = bytes(reader);
    return new UUID(bytes.getLong(), bytes.getLong()).toString();
  }

  private static String float16(ColumnReader reader) {
    short bits = bytes(reader).order(ByteOrder.LITTLE_ENDIAN).getShort();
    return ColumnCells.textOf(NumberCells.float16(bits));
  }

  private static ByteBuffer bytes(ColumnReader reader) {
    return ByteBuffer.wrap(reader.getBinary().getBytes());
  }
}
