package org.faultfunnel.analysis.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The verdict on a whole campaign. Screen, page, manifest, study, exit status and API all show this
 * one value.
 *
 * @param caveats those of the campaign, and then those of its requirements
 */
public record CampaignVerdict(Verdict.Kind kind, List<Caveat> caveats) {
  public CampaignVerdict {
    caveats = List.copyOf(caveats);
  }

  /** That of the worst requirement, under the campaign's own caveats. */
  public static CampaignVerdict of(List<Verdict> verdicts, List<Caveat> ofCampaign) {
    List<Caveat> all = new ArrayList<>(ofCampaign);
    if (verdicts.isEmpty()) {
      all.add(Caveat.NO_REQUIREMENT);
    }
    verdicts.forEach(each -> all.addAll(each.caveats()));
    Verdict.Kind worst =
        verdicts.stream()
            .map(Verdict::kind)
            .max(Comparator.naturalOrder())
            .orElse(Verdict.Kind.PASS);
    return new CampaignVerdict(Caveat.apply(ofCampaign, worst), all);
  }

  public boolean has(Caveat.Reason reason) {
    return caveats.stream().anyMatch(each -> each.reason() == reason);
  }

  /** Whether it has the status of a PASS only because nothing was required. */
  public boolean isEmptyPass() {
    return kind == Verdict.Kind.PASS && has(Caveat.Reason.NO_REQUIREMENT);
  }

  /** For people. Scripts read the {@code kind}. */
  public String headline() {
    if (kind == Verdict.Kind.INCONCLUSIVE && has(Caveat.Reason.AUDIT_DISAGREES)) {
      return "IN DOUBT";
    }
    if (isEmptyPass()) {
      return "NO VERDICT";
    }
    return kind == Verdict.Kind.PASS && !caveats.isEmpty() ? "PASS, WITH CAVEATS" : kind.name();
  }
}
