package org.faultfunnel.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultfunnel.analysis.audit.Audit;
import org.faultfunnel.analysis.cause.CutSets;
import org.faultfunnel.analysis.cause.CutSets.CutSet;
import org.faultfunnel.analysis.verdict.CampaignVerdict;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.campaign.results.Findings;
import org.faultfunnel.campaign.results.LabelledRuns;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.model.job.Severity;
import org.faultfunnel.report.words.EvidenceWords;
import org.faultfunnel.report.words.Headline;
import org.faultfunnel.report.words.Labels;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.text.Figures;

/** The closing screen's cut sets, verdicts and audit. */
final class FindingsScreen {
  private static final int MOST_CUT_SETS = 5;

  private FindingsScreen() {}

  /** A block for each of the three that has something to say. */
  static List<String> blocks(Findings findings, long runs, LabelledRuns labelled) {
    String verdicts =
        findings.verdicts().stream().map(each -> verdict(each, runs)).collect(Collectors.joining());
    return Stream.of(
            cutSets(findings.conclusions().cutSets(), labelled), verdicts, audit(findings.audit()))
        .filter(block -> !block.isEmpty())
        .toList();
  }

  private static String cutSets(CutSets found, LabelledRuns labelled) {
    String caveat =
        found.boundHit() ? "The search stopped at its bound, so cut sets may be missing.\n" : "";
    if (found.sets().isEmpty()) {
      return caveat;
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of("cut set", "probability", "violation, given these", "violated", "example run"));
    for (CutSet set : found.sets().stream().limit(MOST_CUT_SETS).toList()) {
      String faults = set.faults().isEmpty() ? "no fault" : String.join(" + ", set.faults());
      Long example = set.exampleRun();
      rows.add(
          List.of(
              faults,
              EvidenceWords.probability(set.probability()),
              EvidenceWords.probability(set.conditional()),
              Double.isNaN(set.conditional().upper())
                  ? "-"
                  : EvidenceWords.count(set.evidence().drawn()),
              example == null ? "-" : Labels.run(labelled, example)));
    }
    int more = found.sets().size() - MOST_CUT_SETS;
    return FinalScreen.table(rows)
        + (more > 0 ? "and " + more + " more in cut_sets/\n" : "")
        + (found.boundHit() ? caveat : "Sets that these runs did not reveal are not listed.\n");
  }

  /** The last word: the verdict on the whole, and every caveat with its remedy. */
  static String conclusion(Headline headline, CampaignVerdict verdict) {
    return "Verdict: %s. %s\n%s".formatted(headline.word(), headline.sentence(), caveats(verdict));
  }

  static String caveats(CampaignVerdict verdict) {
    return verdict.caveats().stream()
        .map(each -> "  Caveat: " + each.textWithSubject() + "\n")
        .collect(Collectors.joining());
  }

  private static String verdict(Verdict verdict, long runs) {
    Requirement requirement = verdict.requirement();
    Estimate failure = verdict.stated();
    Severity severity = requirement.severity();
    List<String> lines = new ArrayList<>();
    lines.add(verdict.kind() + ": " + requirement.name());
    String share = Figures.count(verdict.failed()) + " of " + Figures.runs(runs);
    lines.add(requirement.condition() + " fails in " + share + ".");
    if (failure.lower() < failure.upper()) {
      lines.add(
          "Probability %s, each bound at confidence %s; the limit is %s."
              .formatted(
                  (severity == null
                          ? ""
                          : "per flight hour "
                              + (failure.value() > 0
                                  ? Figures.probability(failure.value()) + ", "
                                  : "")
                              + "from ")
                      + Figures.interval(failure.lower(), failure.upper()),
                  Figures.exact(requirement.confidence()),
                  Figures.exact(requirement.limit())
                      + (severity == null ? "" : " (" + severity.key() + ")")));
    }
    verdict.outlook().ifPresent(lines::add);
    if (!verdict.remark().isEmpty()) {
      lines.add(verdict.remark());
    }
    return String.join("\n  ", lines) + "\n";
  }

  private static String audit(Audit audit) {
    String title = "AUDIT FAILED: the reference simulator disagrees, so no verdict is safe.\n";
    List<String> lines = audit.disagreements().stream().map(FindingsScreen::disagreement).toList();
    return lines.isEmpty() ? "" : title + String.join("", lines);
  }

  private static String disagreement(Audit.Entry entry) {
    String what =
        entry.remark().isEmpty()
            ? "%s is %s, and %s by the reference"
                .formatted(entry.column(), entry.stored(), entry.reference())
            : entry.remark();
    return "  Run " + entry.run() + ": " + what + "\n";
  }
}
