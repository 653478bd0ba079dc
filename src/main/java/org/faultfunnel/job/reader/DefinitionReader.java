package org.faultfunnel.job.reader;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.Limit;
import org.faultfunnel.job.scope.ExpressionScope;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.Definition;

/** Reads the {@code definitions} of a model or a law. */
final class DefinitionReader {
  private DefinitionReader() {}

  /**
   * Each definition joins {@code signals} once it is read. {@code declare} may refuse its name, and
   * {@code reader} is given those before it.
   */
  static List<Definition> read(
      YamlSection section,
      List<String> signals,
      ExpressionScope scope,
      BiConsumer<String, YamlValue> declare,
      BiFunction<YamlValue, List<Definition>, Expression> reader) {
    section.forEach(declare);
    List<Definition> definitions = new ArrayList<>();
    Set<String> later = new HashSet<>(section.entries().keySet());
    section.forEach(
        (name, value) -> {
          Limit.DEFINITIONS.check(definitions.size() + 1L, value.position());
          for (String used : scope.namesIn(value)) {
            if (later.contains(used)) {
              throw outOfOrder(name, used, section, scope);
            }
          }
          definitions.add(new Definition(name, reader.apply(value, definitions)));
          later.remove(name);
          signals.add(name);
        });
    return definitions;
  }

  private static BadInputException outOfOrder(
      String name, String used, YamlSection section, ExpressionScope scope) {
    // Breadth first, so that the shortest way back is the one named.
    Map<String, String> ways = new HashMap<>(Map.of(used, name + " → " + used));
    Deque<String> open = new ArrayDeque<>(List.of(used));
    while (!open.isEmpty() && !ways.containsKey(name)) {
      String user = open.remove();
      for (String next : scope.namesIn(section.required(user))) {
        if (section.has(next) && ways.putIfAbsent(next, ways.get(user) + " → " + next) == null) {
          open.add(next);
        }
      }
    }
    YamlValue value = section.required(name);
    return ways.containsKey(name)
        ? value.refuse(
            "these definitions form a cycle: %s. Solve it for one of them, or make one a state with a short lag.",
            ways.get(name))
        : value.refuse(
            "a definition may use only those before it; move '%s' up from line %s.",
            used, section.required(used).line());
  }
}
