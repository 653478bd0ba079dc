package org.faultfunnel.campaign;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.model.Requirement;
import org.faultfunnel.model.Study;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.store.ResultsFolder;
import org.faultfunnel.store.StoredCampaign;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.parquet.TableReader;

/**
 * What one case of a study showed, as its results folder has it.
 *
 * @param location the folder, by the user's name for the study's
 * @param verdict of the whole case, which unresolved runs or the audit may make worse than its
 *     requirements'
 */
public record CaseResult(
    Study.Case definition, String location, Verdict.Kind verdict, List<Judged> requirements) {
  /** {@code failure} is in the unit of the requirement's limit. */
  public record Judged(Requirement requirement, Verdict.Kind kind, Estimate failure) {}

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
                            rows.numbers("upper")[row])));
              }
            });
    return new CaseResult(
        definition, location, Verdict.Kind.valueOf(campaign.verdict()), List.copyOf(judged));
  }

  public String name() {
    return definition.name();
  }

  public Optional<Judged> find(String requirement) {
    return requirements.stream()
        .filter(each -> each.requirement().name().equals(requirement))
        .findFirst();
  }

  /** Whether unresolved runs or the audit decided the verdict. */
  public boolean isInDoubt() {
    return verdict
        != requirements.stream()
            .map(Judged::kind)
            .max(Comparator.naturalOrder())
            .orElse(Verdict.Kind.PASS);
  }
}
