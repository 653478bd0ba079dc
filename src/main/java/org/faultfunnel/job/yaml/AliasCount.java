package org.faultfunnel.job.yaml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.faultfunnel.job.Limit;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Holds a YAML file to its limits as if its aliases, which can multiply, were written out. */
final class AliasCount {
  private record Open(Optional<Anchor> anchor, long start) {}

  private record Named(long characters, boolean isCollection) {}

  private final String location;
  private final Deque<Open> open = new ArrayDeque<>();
  private final Map<Anchor, Named> anchors = new HashMap<>();
  private long characters;
  private int aliases;

  AliasCount(String location) {
    this.location = location;
  }

  void add(Event event) {
    if (event instanceof ScalarEvent scalar) {
      int length = scalar.getValue().length();
      scalar.getAnchor().ifPresent(anchor -> anchors.put(anchor, new Named(length, false)));
      characters += length;
    } else if (event instanceof CollectionStartEvent start) {
      open.push(new Open(start.getAnchor(), characters++));
    } else if (event instanceof CollectionEndEvent) {
      Open ended = open.pop();
      Named named = new Named(characters - ended.start(), true);
      ended.anchor().ifPresent(anchor -> anchors.put(anchor, named));
    } else if (event instanceof AliasEvent alias) {
      // The composer refuses an unknown alias.
      Named named = anchors.getOrDefault(alias.getAlias(), new Named(0, false));
      characters += named.characters();
      aliases += named.isCollection() ? 1 : 0;
      String position = location + ":" + YamlFile.line(event.getStartMark());
      Limit.YAML_ALIASES.check(aliases, position);
      Limit.YAML_CHARACTERS.check(characters, position + ": with the aliases written out");
    }
  }
}
