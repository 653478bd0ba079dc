package org.faultfunnel.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Requirement;
import org.faultfunnel.model.Requirement.Relation;

/** The job's {@code requirements}. */
final class RequirementReader {
  private static final double DEFAULT_CONFIDENCE = 0.95;
  private static final List<String> KEYS =
      List.of("name", "holds", "failure-probability", "confidence");
  private static final Pattern COMPARISON = Pattern.compile("[<>=!≤≥]+");
  private static final String CONDITION =
      "two expressions with one of < <= > >= between them, such as margin_0 > 0";

  private RequirementReader() {}

  static List<Requirement> read(Value list, Loop loop) {
    List<Requirement> requirements = new ArrayList<>();
    for (Value item : list.items("a list of requirements, each starting with '- '")) {
      Requirement requirement = requirement(new Section(item).allow("key", KEYS), loop);
      if (requirements.stream().anyMatch(earlier -> earlier.name().equals(requirement.name()))) {
        throw item.refuse(
            "an earlier requirement is also named '%s'; give each its own name."
                .formatted(Value.shorten(requirement.name())));
      }
      requirements.add(requirement);
    }
    return requirements;
  }

  private static Requirement requirement(Section section, Loop loop) {
    Value holds = section.required("holds");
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
    Expression left = ResultExpressions.parse(text, 0, sign.start(), loop, holds::refuse);
    Expression right =
        ResultExpressions.parse(text, sign.end(), text.length(), loop, holds::refuse);
    if (left.names().isEmpty() && right.names().isEmpty()) {
      throw holds.refuse(holds + " is the same in every run; name a column, such as margin_0.");
    }
    return new Requirement(
        section.optional("name").map(value -> value.text("a title")).orElse(text),
        left,
        relation,
        right,
        failureProbability(section.required("failure-probability")),
        section
            .optional("confidence")
            .map(RequirementReader::confidence)
            .orElse(DEFAULT_CONFIDENCE));
  }

  private static double failureProbability(Value value) {
    double probability = value.number();
    if (probability <= 0 || probability >= 1) {
      throw value.expected("a number above 0 (which no sample can show) and below 1");
    }
    return probability;
  }

  /** Below one half the bounds would cross, and a requirement could both pass and fail. */
  private static double confidence(Value value) {
    double confidence = value.number();
    if (confidence < 0.5 || confidence >= 1) {
      throw value.expected("a number of at least 0.5 and below 1, such as 0.95");
    }
    return confidence;
  }
}
