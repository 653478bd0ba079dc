package org.faultfunnel.job.yaml;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Values as if they were written at a place in the job, so that one reader checks every form. */
public final class SyntheticValues {
  private SyntheticValues() {}

  public static YamlValue text(YamlValue place, String text) {
    Optional<Mark> mark = place.node().getStartMark();
    return at(place, new ScalarNode(Tag.STR, true, text, ScalarStyle.PLAIN, mark, mark));
  }

  public static YamlValue list(YamlValue place, List<String> items) {
    return sequence(place, items.stream().map(item -> text(place, item)));
  }

  public static YamlValue rows(YamlValue place, List<List<String>> rows) {
    return sequence(place, rows.stream().map(row -> list(place, row)));
  }

  /** A bare path is short for {file: path}. */
  public static YamlValue file(YamlValue path) {
    NodeTuple entry = new NodeTuple(text(path, "file").node(), path.node());
    return at(path, new MappingNode(Tag.MAP, List.of(entry), FlowStyle.FLOW));
  }

  private static YamlValue sequence(YamlValue place, Stream<YamlValue> items) {
    Optional<Mark> mark = place.node().getStartMark();
    List<Node> nodes = items.map(YamlValue::node).toList();
    return at(place, new SequenceNode(Tag.SEQ, true, nodes, FlowStyle.FLOW, mark, mark));
  }

  private static YamlValue at(YamlValue place, Node node) {
    return new YamlValue(place.location(), place.line(), place.path(), node);
  }
}
