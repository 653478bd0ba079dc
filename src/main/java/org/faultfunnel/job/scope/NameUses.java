package org.faultfunnel.job.scope;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.yaml.YamlValue;

/** Which names each part of a job uses, and so which of them have any effect on it. */
public final class NameUses {
  /** Before the names of a law's own, which may repeat those of the model's definitions. */
  public static final String OF_LAW = "controller.";

  private static final String WEIGHT = "the weight";
  private static final String REST = "the rest";

  /** The paths of a model in a file of its own lack "model.". */
  private static final Pattern DECLARATION =
      Pattern.compile("(?:parameters|signals|turbulence|(?:model\\.)?definitions)\\.([^.]+).*");

  private static final Pattern DECLARATION_OF_LAW =
      Pattern.compile("controller\\.(?:definitions|states|initial-state)\\.(.+)");

  private final Map<String, Set<String>> byUser = new HashMap<>();

  /** Notes the names and tables in the expression at this place. */
  public void add(YamlValue place, Expression written) {
    String prefix = place.path().startsWith(OF_LAW) ? OF_LAW : "";
    Set<String> used = byUser.computeIfAbsent(user(place.path()), user -> new HashSet<>());
    written.names().forEach(name -> used.add(prefix + name));
    for (Expression part : ExpressionScope.parts(written).toList()) {
      if (part instanceof Expression.Lookup lookup) {
        used.add(lookup.table().name());
      }
    }
  }

  /** Whether any expression has it, even one that has no effect itself. */
  public boolean isNamed(String name) {
    return byUser.values().stream().flatMap(Set::stream).map(this::resolved).anyMatch(name::equals);
  }

  /** The names that the loop or a requirement depends on. */
  public Set<String> effective() {
    return reachedFrom(List.of(REST, WEIGHT));
  }

  public boolean reachesOnlyWeight(String name) {
    return reachedFrom(List.of(WEIGHT)).contains(name)
        && !reachedFrom(List.of(REST)).contains(name);
  }

  private Set<String> reachedFrom(List<String> users) {
    Set<String> reached = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(users);
    while (!open.isEmpty()) {
      for (String name : byUser.getOrDefault(open.remove(), Set.of())) {
        if (reached.add(resolved(name))) {
          open.add(resolved(name));
        }
      }
    }
    return reached;
  }

  /** In a law, a name is the job's unless the law declares it. */
  private String resolved(String name) {
    return name.startsWith(OF_LAW) && !byUser.containsKey(name)
        ? name.substring(OF_LAW.length())
        : name;
  }

  private static String user(String path) {
    Matcher ofJob = DECLARATION.matcher(path);
    Matcher ofLaw = DECLARATION_OF_LAW.matcher(path);
    if (ofJob.matches()) {
      return ofJob.group(1);
    }
    if (ofLaw.matches()) {
      return OF_LAW + ofLaw.group(1);
    }
    return path.startsWith("controller.weight") ? WEIGHT : REST;
  }
}
