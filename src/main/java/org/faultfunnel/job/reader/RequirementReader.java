package org.faultfunnel.job.reader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.scope.ExpressionScope;
import org.faultfunnel.job.scope.Origin;
import org.faultfunnel.job.scope.ResultExpressions;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Condition;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.model.job.Requirement.Relation;
import org.faultfunnel.model.job.Severity;
import org.faultfunnel.text.Figures;

/** The job's {@code requirements}. */
record RequirementReader(Loop loop, ExpressionScope scope, Origin origin) {
  private static final double DEFAULT_CONFIDENCE = 0.95;
  private static final List<String> KEYS =
      List.of("name", "holds", "failure-probability", "severity", "confidence");
  private static final Pattern COMPARISON = Pattern.compile("[<>=!≤≥]+");
  private static final String CONDITION =
      "two expressions with one of < <= > >= between them, such as margin_0 > 0";

  List<Requirement> read(YamlValue list) {
    List<Requirement> requirements = new ArrayList<>();
    for (YamlValue item : list.items("a list of requirements, each starting with '- '")) {
      Requirement requirement = requirement(new YamlSection(item).allow("key", KEYS));
      if (requirements.stream().anyMatch(earlier -> earlier.name().equals(requirement.name()))) {
        throw item.refuse(
            "an earlier requirement is also named '%s'; give each its own name.",
            YamlValue.shorten(requirement.name()));
      }
      requirements.add(requirement);
    }
    return requirements;
  }

  Condition condition(YamlValue holds) {
    String text = holds.text(CONDITION);
    List<MatchResult> signs = COMPARISON.matcher(text).results().toList();
    if (signs.size() != 1) {
      throw holds.expected(CONDITION);
    }
    MatchResult sign = signs.get(0);
    String symbol = sign.group().replace("≤", "<=").replace("≥", ">=");
    Relation relation =
        Arrays.stream(Relation.values())
            .filter(each -> each.symbol().equals(symbol))
            .findFirst()
            .orElseThrow(() -> holds.expected(CONDITION));
    Expression left = side(holds, 0, sign.start());
    Expression right = side(holds, sign.end(), text.length());
    if (left.names().isEmpty() && right.names().isEmpty()) {
      throw holds.refuse(holds + " is the same in every run; name a column, such as margin_0.");
    }
    return new Condition(left, relation, right);
  }

  /** With derived parameters and defaults written out, since they are no columns. */
  private Expression side(YamlValue holds, int start, int end) {
    Expression written =
        ResultExpressions.parse(
            holds.text(CONDITION), start, end, loop, scope.definitions(), origin, holds::refuse);
    scope.uses().add(holds, written);
    return scope.writtenOut(holds, written);
  }

  private Requirement requirement(YamlSection section) {
    YamlValue holds = section.required("holds");
    Condition condition = condition(holds);
    Severity severity = section.optional("severity").map(this::severity).orElse(null);
    if (severity != null) {
      section.forbid("failure-probability", "give 'failure-probability' or 'severity', not both.");
    } else if (!section.has("failure-probability")) {
      throw holds.refuse("'failure-probability' is missing; add it, or a 'severity'.");
    }
    return new Requirement(
        section.optional("name").map(value -> value.text("a title")).orElse(holds.text(CONDITION)),
        condition.left(),
        condition.relation(),
        condition.right(),
        severity == null
            ? failureProbability(section.required("failure-probability"))
            : severity.limit(loop.exposure()),
        section.read("confidence", RequirementReader::confidence, DEFAULT_CONFIDENCE),
        severity,
        severity == null ? 1 : loop.exposure());
  }

  private Severity severity(YamlValue value) {
    Severity severity = value.choice("severity", Severity.values());
    double limit = severity.limit(loop.exposure());
    if (limit <= 0 || limit >= 1) {
      throw value.refuse(
          "with this 'exposure', %s allows a flight the probability %s; give the hours of one flight.",
          value, Figures.exact(limit));
    }
    return severity;
  }

  private static double failureProbability(YamlValue value) {
    double probability = value.number();
    if (probability <= 0 || probability >= 1) {
      throw value.expected("a number above 0 (which no sample can show) and below 1");
    }
    return probability;
  }

  /** Below one half the bounds would cross, and a requirement could both pass and fail. */
  private static double confidence(YamlValue value) {
    double confidence = value.number();
    if (confidence < 0.5 || confidence >= 1) {
      throw value.expected("a number of at least 0.5 and below 1, such as 0.95");
    }
    return confidence;
  }
}
