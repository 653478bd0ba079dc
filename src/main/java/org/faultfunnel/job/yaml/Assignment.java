package org.faultfunnel.job.yaml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.faultfunnel.job.BadInputException;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/**
 * A value that takes the place of one in a job file, or is added to it.
 *
 * @param path keys with dots between them; the items of a list count from 1, as in {@code
 *     faults[2].time}
 * @param value a mistake in it is reported where it was written
 */
public record Assignment(String path, YamlValue value) {
  private static final String OPTION = "--set";
  private static final Pattern PATH =
      Pattern.compile("[^.\\[\\]\\s]++(\\.[^.\\[\\]\\s]++|\\[\\d{1,6}])*+");
  private static final Pattern STEP = Pattern.compile("[^.\\[\\]]+|\\[\\d+]");

  public Assignment {
    if (!PATH.matcher(path).matches()) {
      throw value.refuse(
          "'%s' is no path into a job. Write one like computer.delay or faults[2].probability.",
          YamlValue.shorten(path));
    }
  }

  /** From {@code path=value}, as the option gives it. The value is YAML. */
  public static Assignment parse(String text) {
    String[] sides = text.split("=", 2);
    if (sides.length < 2 || sides[1].isBlank()) {
      throw new BadInputException(
          "%s %s: write path=value, as in computer.delay=0.05.", OPTION, text);
    }
    return new Assignment(sides[0].strip(), YamlFile.parse(sides[1], OPTION));
  }

  /** In their order. None may undo an earlier one. */
  public static YamlValue apply(List<Assignment> assignments, YamlValue root) {
    Node node = root.node();
    for (int i = 0; i < assignments.size(); i++) {
      Assignment next = assignments.get(i);
      assignments.subList(0, i).forEach(next::refuseToUndo);
      node = next.put(node, 0);
    }
    return new YamlValue(root.location(), root.line(), root.path(), node);
  }

  /** Each key, and each item's number in its brackets. */
  public List<String> steps() {
    return STEP.matcher(path).results().map(MatchResult::group).toList();
  }

  /** Refuses this one if it replaces what the earlier one set. */
  public void refuseToUndo(Assignment earlier) {
    if (Collections.indexOfSubList(earlier.steps(), steps()) == 0) {
      throw value.refuse(
          "setting %s would undo the earlier value for %s; keep one of them.",
          path, earlier.path());
    }
  }

  /** A copy, so that what an alias shares with this place stays as it is. */
  private Node put(@Nullable Node node, int depth) {
    List<String> steps = steps();
    if (depth == steps.size()) {
      return value.node();
    }
    String step = steps.get(depth);
    String above = String.join(".", steps.subList(0, depth)).replace(".[", "[");
    if (step.startsWith("[")) {
      int index = Integer.parseInt(step.substring(1, step.length() - 1)) - 1;
      List<Node> items =
          new ArrayList<>(node instanceof SequenceNode list ? list.getValue() : List.of());
      if (node == null || index < 0 || index >= items.size()) {
        throw value.refuse(
            "%s cannot be set: the job's %s has %s items, which count from 1.",
            path, above, items.size());
      }
      items.set(index, put(items.get(index), depth + 1));
      return new SequenceNode(
          Tag.SEQ, true, items, FlowStyle.FLOW, node.getStartMark(), node.getEndMark());
    }
    if (node != null && !(node instanceof MappingNode) && !node.getTag().equals(Tag.NULL)) {
      throw value.refuse(
          node instanceof SequenceNode
              ? "%s cannot be set: the job's %s is a list. Give an item's number, as in %s[1]."
                  .formatted(path, above, above)
              : "%s cannot be set: the job gives '%s' as one value, with no keys. Set all of it."
                  .formatted(path, above));
    }
    List<NodeTuple> entries =
        new ArrayList<>(node instanceof MappingNode mapping ? mapping.getValue() : List.of());
    int place =
        entries.stream()
            .map(entry -> entry.getKeyNode() instanceof ScalarNode key ? key.getValue() : "")
            .toList()
            .indexOf(step);
    Node newKey = SyntheticValues.text(value, step).node();
    if (place < 0) {
      entries.add(new NodeTuple(newKey, put(null, depth + 1)));
    } else {
      NodeTuple former = entries.get(place);
      entries.set(
          place,
          new NodeTuple(
              depth + 1 == steps.size() ? newKey : former.getKeyNode(),
              put(former.getValueNode(), depth + 1)));
    }
    Optional<Mark> mark = (node == null ? newKey : node).getStartMark();
    return new MappingNode(Tag.MAP, true, entries, FlowStyle.FLOW, mark, mark);
  }
}
