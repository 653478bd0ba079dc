package org.faultfunnel.analysis.verdict;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a reader must know before relying on a verdict.
 *
 * @param requirement the name of the one that it concerns; null for the whole campaign
 * @param statement sentences that say what is the matter
 * @param remedy sentences that say what to do
 */
public record Caveat(Reason reason, @Nullable String requirement, String statement, String remedy) {
  public static final Caveat NO_REQUIREMENT =
      ofCampaign(
          Reason.NO_REQUIREMENT,
          "The job states no requirement, so nothing was judged.",
          "For a verdict, add 'requirements' to it.");

  /** What a caveat does to a verdict. */
  public enum Effect {
    /** The verdict stands, and is shown with it. */
    QUALIFIES,
    /** The verdict is at best INCONCLUSIVE. */
    BARS_PASS,
    /** The verdict is INCONCLUSIVE, even where it would be FAIL. */
    VOIDS
  }

  /** Their names stand in manifests, and so never change. */
  public enum Reason {
    NO_REQUIREMENT(Effect.QUALIFIES),
    CASE_WITHOUT_REQUIREMENT(Effect.QUALIFIES),
    AUDIT_DISAGREES(Effect.VOIDS),
    AUDIT_INCOMPLETE(Effect.QUALIFIES),
    UNRESOLVED_RUNS(Effect.BARS_PASS),
    BEYOND_TABLE(Effect.QUALIFIES),
    OLDER_NUMERICS(Effect.QUALIFIES),
    OLDER_RULES(Effect.QUALIFIES),
    REPEATED_LOOKS(Effect.QUALIFIES),
    NOT_DRAWN(Effect.BARS_PASS),
    ENCOUNTERS_UNSTATED(Effect.BARS_PASS),
    FAULT_BEYOND_DURATION(Effect.BARS_PASS),
    LATE_FAULTS(Effect.BARS_PASS),
    SINGLE_FAULT_UNDECIDED(Effect.BARS_PASS),
    FRESH_DRAWS_DISAGREE(Effect.BARS_PASS);

    private final Effect effect;

    Reason(Effect effect) {
      this.effect = effect;
    }
  }

  public static Caveat ofCampaign(Reason reason, String statement, String remedy) {
    return new Caveat(reason, null, statement, remedy);
  }

  /** The verdict that is left of this one under these caveats. */
  static Verdict.Kind apply(List<Caveat> caveats, Verdict.Kind kind) {
    boolean isOpen =
        caveats.stream()
            .map(each -> each.reason.effect)
            .anyMatch(
                effect ->
                    effect == Effect.VOIDS
                        || (effect == Effect.BARS_PASS && kind == Verdict.Kind.PASS));
    return isOpen ? Verdict.Kind.INCONCLUSIVE : kind;
  }

  /** The statement, and then the remedy. */
  public String text() {
    return (statement + " " + remedy).strip();
  }

  /** The same, after the name of its requirement. */
  public String textWithSubject() {
    return requirement == null ? text() : requirement + ": " + text();
  }
}
