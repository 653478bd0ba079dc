package org.faultfunnel.report.chart;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.Arrays;
import java.util.Map;
import org.apache.commons.io.function.Uncheck;

/** Parts of an ECharts option, written as its manual writes them. */
final class ChartOptions {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES, JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
          .build();
  private static final TypeReference<Map<String, Object>> OBJECT = new TypeReference<>() {};

  private ChartOptions() {}

  /** Each %s in the object literal takes a value as JSON, so a user's name stays text. */
  static Map<String, Object> of(String literal, Object... values) {
    Object[] encoded = Arrays.stream(values).map(ChartOptions::toJson).toArray();
    return Uncheck.get(() -> JSON.readValue(literal.formatted(encoded), OBJECT));
  }

  static String toJson(Object value) {
    return Uncheck.get(() -> JSON.writeValueAsString(value));
  }
}
