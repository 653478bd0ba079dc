package org.faultfunnel.job.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.NumberCells;
import org.faultfunnel.job.Suggestions;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.result.ResultSchema;

/** The columns that a job's scenario table may have, and how a header may spell them. */
final class ColumnNames {
  static final String UNNAMED = "Unnamed: 0";

  /** What pandas and R call the row labels that they write unasked. */
  private static final Set<String> ROW_LABELS = Set.of("", UNNAMED, "__index_level_0__");

  private final List<String> known;
  private final Map<String, List<String>> byLooseSpelling;

  ColumnNames(Loop loop) {
    Stream<String> drawn =
        new ScenarioLayout(loop).columns().stream().map(ScenarioLayout.Column::name);
    known = Stream.concat(drawn, ResultSchema.of(loop).names().stream()).toList();
    byLooseSpelling = known.stream().collect(Collectors.groupingBy(ColumnNames::loosely));
  }

  /** Ignores letter case and takes spaces for underscores, unless two names then look alike. */
  Optional<String> find(String heading) {
    // Accents are composed, as they are in the job's names.
    String name = Normalizer.normalize(NumberCells.trim(heading), Normalizer.Form.NFC);
    List<String> matches = byLooseSpelling.getOrDefault(loosely(name), List.of());
    return matches.stream().filter(match -> matches.size() == 1 || match.equals(name)).findFirst();
  }

  /** The job's or the label's name for each heading; the empty name for row labels. */
  List<String> resolve(List<String> header, String location) {
    List<String> names = new ArrayList<>();
    for (String heading : header) {
      int column = names.size() + 1;
      String text = NumberCells.trim(heading);
      if (text.isEmpty() && column > 1) {
        throw new BadInputException(
            "%s: column %d has no name. Name it or remove it.", location, column);
      }
      Optional<String> found = ROW_LABELS.contains(text) ? Optional.of("") : find(text);
      String name =
          found.or(() -> findLabel(text)).orElseThrow(() -> unknown(text, column, location));
      if (!name.isEmpty() && names.contains(name)) {
        throw new BadInputException(
            "%s: columns %d and %d are both %s. Remove one.",
            location, names.indexOf(name) + 1, column, name);
      }
      names.add(name);
    }
    return names;
  }

  /** Whether the name is free for a label: the job's own names come first. */
  boolean isLabel(String name) {
    return LabelHeadings.isLabel(name) && !byLooseSpelling.containsKey(name);
  }

  private Optional<String> findLabel(String heading) {
    return LabelHeadings.find(heading).filter(this::isLabel);
  }

  private BadInputException unknown(String heading, int column, String location) {
    return new BadInputException(
        "%s: in column %d, %s Text goes under a heading such as id, name, description or notes.",
        location, column, Suggestions.unknown("heading", heading, known));
  }

  private static String loosely(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("\\h+", "_");
  }
}
