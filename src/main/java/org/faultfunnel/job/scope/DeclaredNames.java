package org.faultfunnel.job.scope;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.faultfunnel.expression.ExpressionParser;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.Loop;
import org.faultfunnel.result.ResultSchema;

/** Keeps the names that a job declares apart from each other and from the result columns. */
public final class DeclaredNames {
  private record Declaration(String name, String kind, YamlValue place) {
    @Override
    public String toString() {
      return "the %s '%s' (%s:%s)".formatted(kind, name, place.location(), place.line());
    }
  }

  private final Map<String, Declaration> variables = new HashMap<>();
  private final Map<String, Declaration> columns = new LinkedHashMap<>();

  /** Refuses a name that an expression could not spell. */
  public static String wellFormed(String name, YamlValue place) {
    if (!ExpressionParser.isName(name)) {
      throw place.refuse(
          "'%s' cannot be a name; use letters, digits and _, with no digit first.",
          YamlValue.shorten(name));
    }
    return name;
  }

  /** Also refuses a name that the language has taken. */
  public static String free(String name, YamlValue place) {
    if (ExpressionParser.isBuiltIn(wellFormed(name, place))) {
      throw place.refuse(
          "the name '%s' is taken: t, pi and the functions are built in. Choose another.", name);
    }
    return name;
  }

  /** Parquet readers and SQL ignore letter case, so columns must differ in more than that. */
  public static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** Declares a parameter, state or input, which one expression may use side by side. */
  public void variable(String name, String kind, YamlValue place) {
    Declaration earlier = variables.put(free(name, place), new Declaration(name, kind, place));
    if (earlier != null) {
      throw place.refuse(
          "the %s '%s' has the same name as %s; rename one of them.", kind, name, earlier);
    }
  }

  /** Declares a column of what is drawn. */
  public void column(String name, String kind, YamlValue place) {
    Declaration earlier = columns.put(folded(name), new Declaration(name, kind, place));
    if (earlier != null) {
      throw place.refuse(
          "the %s '%s' and %s would give two result columns one name; rename one of them.",
          kind, name, earlier);
    }
  }

  /** Refuses a declared column that the results of this loop need for themselves. */
  public void checkAgainstResults(Loop loop) {
    for (String column : ResultSchema.of(loop).names()) {
      Declaration clash = columns.get(folded(column));
      if (clash != null) {
        String problem =
            "the %s '%s' clashes with '%s', a name kept for a result column; rename it.";
        throw clash.place().refuse(problem.formatted(clash.kind(), clash.name(), column));
      }
    }
  }

  /** Adds a name to those of its kind so far, which are kept by their {@link #folded} form. */
  public static void addDistinct(
      Map<String, String> names, String kind, String name, YamlValue place) {
    String earlier = names.put(folded(name), name);
    if (earlier != null) {
      throw place.refuse(
          "the %s '%s' repeats '%s'; names must differ, and in more than letter case.",
          kind, name, earlier);
    }
  }
}
