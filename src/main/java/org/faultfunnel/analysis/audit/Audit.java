package org.faultfunnel.analysis.audit;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.faultfunnel.analysis.verdict.Caveat;
import org.faultfunnel.text.Figures;

/**
 * Stored runs beside the reference simulator's results for the same scenarios.
 *
 * @param uncompared the columns that a requirement reads, but that no run could be compared in
 */
public record Audit(List<Entry> entries, List<String> uncompared) {
  public Audit(List<Entry> entries) {
    this(entries, List.of());
  }

  /**
   * One run, with its largest difference as a share of the accuracy contract's tolerance.
   *
   * @param why what made it a candidate
   * @param column where the difference is largest; "outcome" if the outcomes differ
   * @param remark why the run could not be compared, or what was wrong; else empty
   */
  public record Entry(
      long run,
      String why,
      String column,
      double stored,
      double reference,
      double share,
      Status status,
      String remark)
      implements Serializable {}

  /**
   * A run is unchecked if either simulator did not reach T, or the reference disagrees with itself.
   */
  public enum Status {
    AGREES,
    UNCHECKED,
    DISAGREES
  }

  public List<Entry> disagreements() {
    return entries.stream().filter(entry -> entry.status() == Status.DISAGREES).toList();
  }

  /** A warning of what could not be compared, since silence would pass for agreement. */
  public Optional<String> caution() {
    if (entries.stream().allMatch(entry -> entry.status() == Status.UNCHECKED)) {
      return Optional.of(
          "The numerical audit could check none of its runs, so no second simulator has confirmed these results.");
    }
    return uncompared.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "A requirement reads %s, which the numerical audit could compare in none of its runs."
                .formatted(String.join(", ", uncompared)));
  }

  /** What it means for the verdict. */
  public List<Caveat> caveats() {
    List<Caveat> caveats = new ArrayList<>();
    if (!disagreements().isEmpty()) {
      caveats.add(
          Caveat.ofCampaign(
              Caveat.Reason.AUDIT_DISAGREES,
              "In %s the reference simulator disagrees with the stored results, so no verdict is safe."
                  .formatted(Figures.runs(disagreements().size())),
              "Replay those runs, and explain the difference first."));
    }
    caution()
        .ifPresent(
            caution ->
                caveats.add(
                    Caveat.ofCampaign(
                        Caveat.Reason.AUDIT_INCOMPLETE,
                        caution,
                        "The report's section on the audit says why.")));
    return caveats;
  }
}
