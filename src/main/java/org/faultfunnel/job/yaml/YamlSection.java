package org.faultfunnel.job.yaml;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.Suggestions;
import org.faultfunnel.model.NumberRange;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** A YAML mapping with distinct keys, in the order written. */
public final class YamlSection {
  private final YamlValue whole;
  private final Map<String, YamlValue> values = new LinkedHashMap<>();

  /** A key with nothing after it is an empty section. */
  public YamlSection(YamlValue whole) {
    this.whole = whole;
    if (whole.node() instanceof MappingNode mapping) {
      mapping.getValue().forEach(this::add);
    } else if (!whole.isEmpty()) {
      throw whole.expected("entries of the form 'key: value'");
    }
  }

  private void add(NodeTuple entry) {
    Node keyNode = entry.getKeyNode();
    YamlValue keyValue = whole.child(whole.path(), keyNode, keyNode);
    String key = keyValue.text("a key");
    String path = whole.path().isEmpty() ? key : whole.path() + "." + key;
    YamlValue earlier = values.put(key, whole.child(path, entry.getValueNode(), keyNode));
    if (earlier != null) {
      throw keyValue.refuse(
          "the key '%s' already stands in line %s; keep one of them.", key, earlier.line());
    }
  }

  /** Refuses any other key. The kind says what the keys are, such as "key" or "state". */
  public YamlSection allow(String kind, List<String> keys) {
    values.forEach(
        (key, value) -> {
          if (!keys.contains(key)) {
            throw new YamlValue(value.location(), value.line(), whole.path(), value.node())
                .refuse(Suggestions.unknown(kind, key, keys) + advice(key));
          }
        });
    return this;
  }

  /** Refuses a key that belongs to the format, but not in this place. */
  public void forbid(String key, String reason) {
    if (has(key)) {
      throw required(key).refuse(reason);
    }
  }

  public Optional<YamlValue> optional(String key) {
    return Optional.ofNullable(values.get(key));
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  /** What the reader makes of the value under a key, or the fallback if the key is absent. */
  public <T> T read(String key, Function<YamlValue, T> reader, T fallback) {
    return optional(key).map(reader).orElse(fallback);
  }

  /** For each of these names of states or inputs, its expression or else 0. Refuses other keys. */
  public List<Expression> expressions(
      String kind, List<String> names, Function<YamlValue, Expression> reader) {
    allow(kind, names);
    return names.stream().map(name -> read(name, reader, Expression.of(0))).toList();
  }

  public YamlValue required(String key) {
    return optional(key).orElseThrow(() -> whole.refuse("'" + key + "' is missing; add it."));
  }

  /** The number under a key, or the fallback if the key is absent. */
  public double number(String key, NumberRange range, double fallback) {
    return read(key, value -> value.number(range), fallback);
  }

  /** The section under a key, which is empty if the key is absent. */
  public YamlSection section(String key) {
    Node nothing = new ScalarNode(Tag.NULL, "", ScalarStyle.PLAIN);
    return new YamlSection(optional(key).orElse(whole.child(key, nothing, whole.node())));
  }

  public void forEach(BiConsumer<String, YamlValue> action) {
    values.forEach(action);
  }

  public Map<String, YamlValue> entries() {
    return Collections.unmodifiableMap(values);
  }

  /** Inside { }, these slips are valid YAML, and show up as a strange key. */
  private static String advice(String key) {
    if (key.contains(":")) {
      return " Put a space after the colon.";
    }
    return key.matches("\\d+") ? " Write numbers with a decimal point and no commas." : "";
  }
}
