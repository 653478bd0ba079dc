package org.faultfunnel.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.faultfunnel.campaign.study.CaseResult;
import org.faultfunnel.campaign.study.StudyResults;
import org.faultfunnel.model.job.Study;
import org.faultfunnel.report.StudyHeadline;
import org.faultfunnel.report.StudyPage;
import org.faultfunnel.report.words.Headline;
import org.faultfunnel.text.Figures;

/** What {@code study} prints at the end. */
final class StudyScreen {
  private StudyScreen() {}

  static String of(StudyResults results) {
    Study study = results.study();
    List<String> blocks = new ArrayList<>();
    blocks.add(
        "%s\nEach case has %s from seed %s\n"
            .formatted(study.name(), Figures.runs(study.runs()), study.seed()));
    results.requirements().forEach(requirement -> blocks.add(requirement(results, requirement)));
    Headline headline = StudyHeadline.of(results);
    blocks.add(
        headline.word()
            + ": "
            + headline.sentence()
            + "\n"
            + StudyHeadline.findings(results).stream().map(line -> line + "\n").collect(joining())
            + FindingsScreen.caveats(results.verdict()));
    blocks.add(
        "Report:  %s/report.html\nResults: %s\n"
            .formatted(results.folder().replaceFirst("/+$", ""), results.folder()));
    return String.join("\n", blocks);
  }

  private static String requirement(StudyResults results, String requirement) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("  case", "verdict", "estimate", "bounds", "limit")));
    for (CaseResult result : results.cases()) {
      result
          .find(requirement)
          .ifPresent(
              judged ->
                  rows.add(
                      List.of(
                          "  " + result.name(),
                          judged.kind().name(),
                          Figures.probability(judged.failure().value()),
                          Figures.interval(judged.failure().lower(), judged.failure().upper()),
                          Figures.exact(judged.requirement().limit()))));
    }
    return requirement
        + "\n"
        + FinalScreen.table(rows)
        + results.comparisons().stream()
            .filter(each -> each.requirement().equals(requirement))
            .map(each -> "  " + each.other().name() + ": " + StudyPage.inWords(each) + "\n")
            .collect(joining());
  }
}
