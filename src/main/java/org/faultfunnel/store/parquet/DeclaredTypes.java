package org.faultfunnel.store.parquet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.arrow.flatbuf.Duration;
import org.apache.arrow.flatbuf.Field;
import org.apache.arrow.flatbuf.Message;
import org.apache.arrow.flatbuf.Schema;
import org.apache.arrow.flatbuf.Time;
import org.apache.arrow.flatbuf.Type;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.store.file.Location;
import org.jspecify.annotations.Nullable;

/**
 * The types that Arrow and Spark declare only in a Parquet file's metadata. To Parquet itself,
 * their durations are plain integers.
 */
final class DeclaredTypes {
  private static final String ARROW = "ARROW:schema";
  private static final String SPARK = "org.apache.spark.sql.parquet.row.metadata";

  /** In the order of Arrow's TimeUnit. */
  private static final List<String> UNITS = List.of("s", "ms", "us", "ns");

  /**
   * {@code decimalsOfSecond} is 3 for a count of milliseconds; null for what is no span of time.
   */
  record Declared(String name, @Nullable Integer decimalsOfSecond) {}

  private DeclaredTypes() {}

  /** By column, for those columns whose integers do not mean themselves. */
  static Map<String, Declared> of(
      Map<String, String> metadata, List<String> columns, Location file) {
    Map<String, Declared> types = new HashMap<>();
    String arrow = metadata.get(ARROW);
    String spark = metadata.get(SPARK);
    try {
      if (spark != null) {
        addSparks(spark, types);
      }
      if (arrow != null) {
        addArrows(arrow, columns, types);
      }
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          ("%s: the types in its Arrow or Spark metadata are damaged or are not those of its"
                  + " columns, so a duration cannot be told from a number. Write the file again.")
              .formatted(file));
    }
    return types;
  }

  private static void addSparks(String json, Map<String, Declared> types) throws IOException {
    for (JsonNode field : new ObjectMapper().readTree(json).path("fields")) {
      String type = field.path("type").asText();
      if (type.startsWith("interval")) {
        boolean inMonths = type.contains("year") || type.contains("month");
        types.put(field.path("name").asText(), new Declared(type, inMonths ? null : 6));
      }
    }
  }

  private static void addArrows(String base64, List<String> columns, Map<String, Declared> types)
      throws IOException {
    ByteBuffer bytes =
        ByteBuffer.wrap(Base64.getDecoder().decode(base64)).order(ByteOrder.LITTLE_ENDIAN);
    // The message follows its length, and since Arrow 0.15 a marker before that.
    bytes.position(bytes.getInt(0) == -1 ? 2 * Integer.BYTES : Integer.BYTES);
    Schema schema = new Schema();
    Objects.requireNonNull(Message.getRootAsMessage(bytes.slice()).header(schema));
    if (schema.fieldsLength() != columns.size()) {
      throw new IOException("The schemas differ in length");
    }
    // By place, as Arrow matches them: a writer may have changed the names.
    for (int i = 0; i < columns.size(); i++) {
      Declared declared = declared(schema.fields(i));
      if (declared != null) {
        types.put(columns.get(i), declared);
      }
    }
  }

  /** A dictionary's field has the type of its values. */
  private static @Nullable Declared declared(Field field) {
    for (int i = 0; i < field.customMetadataLength(); i++) {
      if ("ARROW:extension:name".equals(field.customMetadata(i).key())) {
        return new Declared(field.customMetadata(i).value(), null);
      }
    }
    return switch (field.typeType()) {
      case Type.Duration -> span("duration", ((Duration) field.type(new Duration())).unit());
      case Type.Time -> span("time", ((Time) field.type(new Time())).unit());
      case Type.Timestamp, Type.Date ->
          new Declared(Type.name(field.typeType()).toLowerCase(Locale.ROOT), null);
      default -> null;
    };
  }

  private static Declared span(String kind, int unit) {
    return new Declared("%s[%s]".formatted(kind, UNITS.get(unit)), 3 * unit);
  }
}
