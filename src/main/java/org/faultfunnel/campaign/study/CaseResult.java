package org.faultfunnel.campaign.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.faultfunnel.analysis.verdict.CampaignVerdict;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.model.job.Study;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.store.ResultsFolder;
import org.faultfunnel.store.StoredCampaign;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.parquet.TableReader;

/**
 * What one case of a study showed, as its results folder has it.
 *
 * @param location the folder, by the user's name for the study's
 */
public record CaseResult(
    Study.Case definition, String location, StoredCampaign campaign, List<Judged> requirements) {
  /**
   * {@code failure} is in the unit of the requirement's limit, and {@code inRun} is for one run.
   */
  public record Judged(
      Requirement requirement, Verdict.Kind kind, Estimate failure, double inRun) {}

  static CaseResult read(Study.Case definition, String location, StoredCampaign campaign)
      throws IOException {
    List<Judged> judged = new ArrayList<>();
    Location table = campaign.folder().onlyPart(ResultsFolder.REQUIREMENTS);
    campaign.folder().requireOwnStamp(table);
    new TableReader(table, name -> true)
        .forEach(
            rows -> {
              for (int row = 0; row < rows.size(); row++) {
                judged.add(
                    new Judged(
                        definition.job().requirements().get(judged.size()),
                        Verdict.Kind.valueOf(rows.texts("verdict")[row]),
                        new Estimate(
                            rows.numbers("estimate")[row],
                            rows.numbers("lower")[row],
                            rows.numbers("upper")[row]),
                        rows.numbers("run_estimate")[row]));
              }
            });
    return new CaseResult(definition, location, campaign, List.copyOf(judged));
  }

  /** Of the whole case, with its caveats. */
  public CampaignVerdict verdict() {
    return campaign.verdict();
  }

  public String name() {
    return definition.name();
  }

  public Optional<Judged> find(String requirement) {
    return requirements.stream()
        .filter(each -> each.requirement().name().equals(requirement))
        .findFirst();
  }
}
