package org.faultfunnel.report;

import java.util.ArrayList;
import java.util.List;
import org.faultfunnel.analysis.Criterion;
import org.faultfunnel.analysis.Judgement;
import org.faultfunnel.analysis.Measure;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.report.words.StatusColour;
import org.faultfunnel.report.words.Table;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.text.Figures;
import org.faultfunnel.theory.Guarantee;

/** Which requirements one run met. Its words are not a verdict's, since one run gives none. */
public final class RunRequirements {
  /** A requirement's condition, with the values of its two sides in this run. */
  private record Check(Requirement requirement, Judgement judgement, double left, double right) {
    static Check of(Requirement requirement, Loop loop, AssessedRun run) {
      return new Check(
          requirement,
          new Criterion(requirement.holds(), loop, List.of()).judge(run),
          new Measure(requirement.left(), loop, List.of()).of(run),
          new Measure(requirement.right(), loop, List.of()).of(run));
    }

    Table.Cell status() {
      return switch (judgement) {
        case HOLDS -> Table.status("met", StatusColour.GOOD);
        case UNDECIDED -> Table.status("undecided", StatusColour.DOUBTFUL);
        case FAILS -> Table.status("NOT MET", StatusColour.BAD);
      };
    }

    String needed() {
      return requirement.relation().symbol() + " " + shown(right);
    }
  }

  private final List<Check> checks;
  private final boolean stoppedEarly;

  public RunRequirements(Job job, RunResult result) {
    AssessedRun run = Guarantee.assessor(job.loop()).apply(result);
    checks = job.requirements().stream().map(each -> Check.of(each, job.loop(), run)).toList();
    stoppedEarly = result.reason() != null;
  }

  public String summary() {
    if (checks.isEmpty()) {
      return "The job states no requirement.";
    }
    return "This run meets %s of %s requirement%s.%s"
        .formatted(
            count(Judgement.HOLDS),
            checks.size(),
            checks.size() == 1 ? "" : "s",
            stoppedEarly
                ? " It stopped early, which leaves %s undecided. The values are those so far."
                    .formatted(count(Judgement.UNDECIDED))
                : "");
  }

  public StatusColour colour() {
    if (count(Judgement.FAILS) > 0) {
      return StatusColour.BAD;
    }
    return stoppedEarly ? StatusColour.DOUBTFUL : StatusColour.NEUTRAL;
  }

  public Table table() {
    Table table = new Table("Requirement", "This run", "Value", "Needed");
    for (Check check : checks) {
      Requirement requirement = check.requirement();
      table.add(
          Table.text(requirement.name())
              .noting(
                  requirement.name().equals(requirement.condition())
                      ? ""
                      : requirement.condition()),
          check.status(),
          Table.figure(shown(check.left())),
          Table.figure(check.needed()));
    }
    return table;
  }

  /** For the screen. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(summary()));
    for (Check check : checks) {
      lines.add(
          "  %-9s  %s: %s, needed %s"
              .formatted(
                  check.status().text(),
                  check.requirement().name(),
                  shown(check.left()),
                  check.needed()));
    }
    return lines;
  }

  private long count(Judgement judgement) {
    return checks.stream().filter(check -> check.judgement() == judgement).count();
  }

  private static String shown(double side) {
    return Double.isNaN(side) ? "no value" : Figures.precise(side);
  }
}
