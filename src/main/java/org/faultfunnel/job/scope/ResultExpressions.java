package org.faultfunnel.job.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.ExpressionParser;
import org.faultfunnel.expression.ExpressionSyntaxException;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.Suggestions;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.result.ColumnFamily;
import org.faultfunnel.result.NameClash;
import org.faultfunnel.result.ResultColumn;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.ResultSchema;

/** Reads expressions of a run's results and of what was drawn for it. */
public final class ResultExpressions {

  /** They say how the run was chosen, and nothing about the loop. */
  private static final Set<String> BOOKKEEPING = Set.of(ResultColumns.RUN, ResultColumns.WEIGHT);

  private ResultExpressions() {}

  /** A refusal starts with {@code source}, such as the option that the text was given to. */
  public static Expression parse(String text, Loop loop, String source) {
    Function<String, BadInputException> refusal =
        problem -> new BadInputException(source + ": " + problem);
    return parse(text, 0, text.length(), loop, Map.of(), Origin.USER, refusal);
  }

  /**
   * Reads the characters from {@code start} to {@code end}; a refusal quotes the whole text. The
   * names of {@code derived} are allowed, and left in place.
   */
  public static Expression parse(
      String text,
      int start,
      int end,
      Loop loop,
      Map<String, Expression> derived,
      Origin origin,
      Function<String, BadInputException> refusal) {
    String where = "in '" + YamlValue.shorten(text) + "'";
    Expression expression;
    try {
      expression = ExpressionParser.parse(text.substring(start, end), loop.plant().tables());
    } catch (ExpressionSyntaxException e) {
      throw refusal.apply(
          "%s at character %s: %s.".formatted(where, start + e.position() + 1, e.getMessage()));
    }
    List<String> columns = columns(loop);
    for (String name : expression.names()) {
      Expression definition = derived.get(name);
      if (definition == null && !columns.contains(name)) {
        List<String> known = Stream.concat(columns.stream(), derived.keySet().stream()).toList();
        throw refusal.apply(where + ": " + whyNoColumn(name, known, loop));
      }
      if (definition != null && columns.contains(name)) {
        throw refusal.apply(
            "%s: '%s' is ambiguous: it names a result column, and also a derived parameter, default or signal. Rename that."
                .formatted(where, name));
      }
      if (definition != null && !columns.containsAll(definition.names())) {
        throw refusal.apply(
            "%s: the signal '%s' has no single value in a run. Add a monitor of it, and write max_<monitor> or min_<monitor>."
                .formatted(where, name));
      }
    }
    Optional<NameClash> clash = NameClash.find(expression, loop.plant());
    if (clash.isPresent() && origin == Origin.USER) {
      throw refusal.apply(where + ": " + ambiguity(clash.get()));
    }
    if (expression.names().isEmpty() && !Double.isFinite(expression.evaluate(name -> Double.NaN))) {
      throw refusal.apply(where + ": a constant must be finite.");
    }
    return expression;
  }

  private static String ambiguity(NameClash clash) {
    return "'%s' is ambiguous: it is both %s and the %s %s. %s"
        .formatted(
            clash.column(), clash.columnMeaning(), clash.kind(), clash.signal(), clash.remedies());
  }

  private static String whyNoColumn(String name, List<String> columns, Loop loop) {
    if (name.equals(Expression.TIME)) {
      return "a run's results do not depend on time, so t, step and gust cannot stand here.";
    }
    return ResultSchema.of(loop).find(name).filter(ResultExpressions::isText).isPresent()
        ? "'" + name + "' is text. For a run that is not violated, write margin_0 > 0."
        : Suggestions.unknown("column", name, columns);
  }

  private static List<String> columns(Loop loop) {
    List<String> names = new ArrayList<>();
    for (ResultColumn column : ResultSchema.of(loop).columns()) {
      if (!isText(column) && !BOOKKEEPING.contains(column.name())) {
        names.add(column.name());
      }
    }
    names.add(ResultColumns.THEOREM_ALPHA);
    new ScenarioLayout(loop).columns().forEach(column -> names.add(column.name()));
    return names;
  }

  private static boolean isText(ResultColumn column) {
    return column.type() == ColumnFamily.Type.TEXT;
  }
}
