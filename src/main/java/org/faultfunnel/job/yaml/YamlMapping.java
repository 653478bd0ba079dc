package org.faultfunnel.job.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.ExpressionPrinter;
import org.faultfunnel.text.Figures;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.api.lowlevel.Serialize;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.CollectionNode;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** A mapping to be written, with its values spelled so that YAML 1.1 and 1.2 readers agree. */
public final class YamlMapping {
  private static final Pattern PLAIN_TEXT =
      Pattern.compile(
          "(?!(?i)(null|true|false|yes|no|on|off)$)"
              + "[\\p{L}_]([\\p{L}\\p{N} _.,'()/*+^-]*[\\p{L}\\p{N}_.)])?");

  private final List<NodeTuple> entries = new ArrayList<>();

  /** A list or mapping with nothing in it is left out. */
  public YamlMapping put(String key, Node value) {
    if (!(value instanceof CollectionNode<?> collection && collection.getValue().isEmpty())) {
      entries.add(new NodeTuple(text(key), value));
    }
    return this;
  }

  public YamlMapping put(String key, String text) {
    return put(key, text(text));
  }

  public YamlMapping put(String key, double number) {
    return put(key, number(number));
  }

  /** With an entry on each line. */
  public Node block() {
    return new MappingNode(Tag.MAP, entries, FlowStyle.BLOCK);
  }

  /** On one line, in braces. */
  public Node flow() {
    return new MappingNode(Tag.MAP, entries, FlowStyle.FLOW);
  }

  /** As a whole file. It is escaped to ASCII if reading would otherwise change a character. */
  public String toYaml() {
    String yaml = emit(true);
    return YamlFile.normalized(yaml).equals(yaml) ? yaml : emit(false);
  }

  /** In quotes if some reader could take it for anything but text. */
  public static Node text(String text) {
    return scalar(text, !PLAIN_TEXT.matcher(text).matches());
  }

  public static Node number(double value) {
    return plain(Figures.exact(value).replace("Infinity", ".inf"));
  }

  /** Without quotes, so that a reader infers its type. */
  public static Node plain(String text) {
    return scalar(text, false);
  }

  public static Node expression(Expression expression) {
    String text = ExpressionPrinter.print(expression);
    return expression instanceof Expression.Name ? text(text) : plain(text);
  }

  /** An expression inside [ ], where a comma would end it. */
  public static Node entry(Expression expression) {
    String text = ExpressionPrinter.print(expression);
    return text.contains(",") ? scalar(text, true) : expression(expression);
  }

  /** A list with an item on each line. */
  public static Node lines(Stream<Node> items) {
    return new SequenceNode(Tag.SEQ, items.toList(), FlowStyle.BLOCK);
  }

  /** A list on one line, in brackets. */
  public static <T> Node row(List<T> items, Function<T, Node> spelling) {
    return new SequenceNode(Tag.SEQ, items.stream().map(spelling).toList(), FlowStyle.FLOW);
  }

  private static Node scalar(String text, boolean isQuoted) {
    return new ScalarNode(Tag.STR, text, isQuoted ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN);
  }

  private String emit(boolean useUnicode) {
    DumpSettings settings =
        DumpSettings.builder()
            .setSchema(new FailsafeSchema()) // It adds no tag or quotes to a plain number.
            .setIndicatorIndent(2)
            .setIndentWithIndicator(true)
            .setWidth(Integer.MAX_VALUE)
            .setUseUnicodeEncoding(useUnicode)
            .build();
    return new Present(settings)
        .emitToString(new Serialize(settings).serializeOne(block()).iterator());
  }
}
