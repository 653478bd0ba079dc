package org.faultfunnel.campaign.results;

import java.util.ArrayList;
import java.util.List;
import org.faultfunnel.analysis.summary.Summary;
import org.faultfunnel.analysis.verdict.Caveat;
import org.faultfunnel.analysis.verdict.Caveat.Reason;
import org.faultfunnel.model.Loop;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.simulation.Kernel;
import org.faultfunnel.store.Manifest;
import org.faultfunnel.store.StoredCampaign;
import org.faultfunnel.text.Figures;

/** The caveats that concern all of a campaign's verdicts. */
final class CampaignCaveats {
  private static final int MOST_NAMED = 6;

  private CampaignCaveats() {}

  static List<Caveat> of(StoredCampaign campaign, Summary summary, Findings findings) {
    List<Caveat> caveats = new ArrayList<>(findings.audit().caveats());
    if (summary.runs(Outcome.UNRESOLVED) > 0) {
      caveats.add(
          Caveat.ofCampaign(
              Reason.UNRESOLVED_RUNS,
              "Unresolved: %s.".formatted(Figures.runs(summary.runs(Outcome.UNRESOLVED))),
              "The column 'reason' says why each stopped."));
    }
    Loop loop = campaign.job().loop();
    for (int table = 0; table < summary.beyondTables().size(); table++) {
      long runs = summary.beyondTables().get(table);
      if (runs > 0) {
        caveats.add(
            Caveat.ofCampaign(
                Reason.BEYOND_TABLE,
                "%s of %s read the table '%s' beyond its breakpoints, where it only keeps its last value."
                    .formatted(
                        Figures.count(runs),
                        Figures.runs(summary.runs()),
                        loop.plant().tables().get(table).name()),
                "Extend the table, unless that value is right there."));
      }
    }
    Kernel.correctionSince(loop, campaign.manifest().numerics())
        .ifPresent(
            correction ->
                caveats.add(
                    Caveat.ofCampaign(
                        Reason.OLDER_NUMERICS,
                        correction,
                        "Simulate them again, with `run` and --overwrite.")));
    List<Manifest.Look> looks = campaign.manifest().otherLooks();
    if (!looks.isEmpty()
        && findings.verdicts().stream()
            .anyMatch(each -> each.failure().lower() < each.failure().upper())) {
      caveats.add(
          Caveat.ofCampaign(
              Reason.REPEATED_LOOKS,
              "These draws were judged before: %s. So the upper bounds are wider ones, which hold however often a campaign is extended."
                  .formatted(
                      Figures.firstOf(
                          looks.stream().map(look -> "at " + Figures.runs(look.runs())).toList(),
                          MOST_NAMED)),
              "For the narrower bounds, fix the number of runs beforehand, in one new campaign with another seed."));
    }
    return caveats;
  }
}
