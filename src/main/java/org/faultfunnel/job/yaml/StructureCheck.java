package org.faultfunnel.job.yaml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.Limit;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/**
 * Refuses, from the parser's events, what the library's composer handles badly. The composer has no
 * limit on depth or on the size of aliases written out, never ends on a mapping that merges itself,
 * and reports the merge of a scalar at a later line.
 */
final class StructureCheck {
  private static final int MAX_NESTING = 50;

  /** A list or mapping that has not ended yet, and the number of characters before it. */
  private record Open(Optional<Anchor> anchor, long start) {}

  private record Anchored(long characters, boolean isCollection) {}

  private final String location;
  private final Deque<Open> open = new ArrayDeque<>();
  private final Map<Anchor, Anchored> anchors = new HashMap<>();
  private long characters;
  private int aliases;
  private boolean followsMergeKey;

  StructureCheck(String location) {
    this.location = location;
  }

  void add(Event event) {
    if (followsMergeKey && event instanceof ScalarEvent) {
      throw refusal(event, "'<<' merges a mapping; write '<<: *name' with the name of its anchor.");
    }
    followsMergeKey =
        event instanceof ScalarEvent key && key.isPlain() && key.getValue().equals("<<");
    if (event instanceof ScalarEvent scalar) {
      int length = scalar.getValue().length();
      scalar.getAnchor().ifPresent(anchor -> anchors.put(anchor, new Anchored(length, false)));
      characters += length;
    } else if (event instanceof CollectionStartEvent start) {
      open.push(new Open(start.getAnchor(), characters++));
      if (open.size() > MAX_NESTING) {
        throw refusal(event, "lists and mappings are nested more than " + MAX_NESTING + " deep.");
      }
    } else if (event instanceof CollectionEndEvent) {
      Open ended = open.pop();
      Anchored collection = new Anchored(characters - ended.start(), true);
      ended.anchor().ifPresent(anchor -> anchors.put(anchor, collection));
    } else if (event instanceof AliasEvent alias) {
      addAlias(alias);
    }
  }

  private void addAlias(AliasEvent alias) {
    if (open.stream().anyMatch(each -> each.anchor().equals(alias.getAnchor()))) {
      String name = alias.getAlias().getValue();
      throw refusal(
          alias, "the alias *" + name + " stands inside what it names; write the value out.");
    }
    // The composer refuses an unknown alias.
    Anchored anchored = anchors.getOrDefault(alias.getAlias(), new Anchored(0, false));
    characters += anchored.characters();
    aliases += anchored.isCollection() ? 1 : 0;
    Limit.YAML_ALIASES.check(aliases, position(alias));
    Limit.YAML_CHARACTERS.check(characters, position(alias) + ": with the aliases written out");
  }

  private BadInputException refusal(Event event, String problem) {
    return new BadInputException(position(event) + ": " + problem);
  }

  private String position(Event event) {
    return location + ":" + YamlFile.line(event.getStartMark());
  }
}
