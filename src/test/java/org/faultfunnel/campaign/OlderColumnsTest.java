package org.faultfunnel.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.faultfunnel.campaign.TinyCampaign.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import org.apache.commons.io.FileUtils;
import org.faultfunnel.analysis.audit.Audit;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.api.CampaignResults;
import org.faultfunnel.campaign.TinyCampaign.Heard;
import org.faultfunnel.campaign.results.PostProcessing;
import org.faultfunnel.campaign.results.Results;
import org.faultfunnel.campaign.tasks.SharedSpark;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.report.ReportPage;
import org.faultfunnel.store.Replay;
import org.faultfunnel.store.StoredCampaign;
import org.faultfunnel.store.parquet.RunRange;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A folder of a release that did not yet have the columns final_x and gain_limited. */
class OlderColumnsTest {
  private static final TinyCampaign FOUR = TinyCampaign.of(4, 1);
  private static final String PART = "runs/" + new RunRange(2, 4).partName();

  @TempDir static Path original;
  @TempDir Path folder;
  private Path older;

  @BeforeAll
  static void writeOlderFolder() throws IOException {
    FOUR.run(original);
    editManifest(original, "\"final_<state>\", ", "");
    editManifest(original, "\"gain_limited\", ", "");
    FileUtils.deleteDirectory(original.resolve("runs").toFile());
    FOUR.run(original);
  }

  @BeforeEach
  void copyIt() throws IOException {
    older = TinyCampaign.copy(original, folder.resolve("older"));
  }

  @Test
  void itIsReportedReplayedAndRead() throws IOException {
    Results results =
        PostProcessing.repeat(
            older.toString(), SharedSpark.cluster(), warning -> {}, ReportPage::render);
    assertThat(results.verdict().kind()).isEqualTo(Verdict.Kind.PASS);
    assertThat(results.findings().audit().entries())
        .isNotEmpty()
        .allMatch(entry -> entry.status() == Audit.Status.AGREES);
    assertThat(export(older, "summary")).contains("margin_0").doesNotContain("final_x");

    Replay replay = Replay.of(StoredCampaign.open(older.toString()), 3);
    assertThat(replay.differences()).isEmpty();
    assertThat(replay.misses()).isEmpty();
    assertThat(CampaignResults.open(older.toString()).run(3).columns())
        .contains("margin_0")
        .doesNotContain("final_x", "gain_limited");
  }

  @Test
  void itIsExtendedWithItsOwnColumns() throws IOException, SQLException {
    Heard heard = TinyCampaign.of(10, 1).run(older);
    assertThat(heard.warnings).isEmpty();
    assertThat(heard.simulated).isEqualTo(6);

    Path fresh = folder.resolve("fresh");
    TinyCampaign.of(10, 1).run(fresh);
    String rows =
        "select %s from read_parquet('%s/runs/*.parquet', union_by_name = true) order by run";
    assertThat(DuckDb.query(rows.formatted("*", older)))
        .hasSize(10)
        .isEqualTo(DuckDb.query(rows.formatted("* exclude (final_x, gain_limited)", fresh)));
  }

  @Test
  void aPartWithMoreColumnsIsComputedAgain() throws IOException {
    String rows = export(older, "runs");
    Path fresh = folder.resolve("fresh");
    FOUR.run(fresh);
    Files.copy(fresh.resolve(PART), older.resolve(PART), StandardCopyOption.REPLACE_EXISTING);
    assertThat(FOUR.run(older).warnings).singleElement().asString().contains(PART, "other columns");
    assertThat(export(older, "runs")).isEqualTo(rows);
  }

  @Test
  void aRequirementOnALackingColumnIsRefusedUntilTheRunsAreReplaced() throws IOException {
    TinyCampaign demanding =
        FOUR.with(
            "sampling:",
            "requirements: [{name: Near, holds: final_x < 1, failure-probability: 0.9}]\nsampling:");
    assertThatThrownBy(() -> demanding.run(older))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("without the column final_x", "'Near'", "--overwrite");
    demanding.overwriting().run(older);
    assertThat(export(older, "runs")).contains("final_x", "gain_limited");
    assertThat(export(older, "requirements")).contains("Near,PASS");
  }

  @Test
  void aFolderWithAColumnOfALaterReleaseIsNotExtended() throws IOException {
    editManifest(older, "\"steps\"", "\"steps\", \"effort\"");
    assertThatThrownBy(() -> TinyCampaign.of(10, 1).run(older))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cannot compute: effort");
  }

  @Test
  void onlyAStoredJobMayUseTheNameOfAResultColumn() {
    String job = FOUR.with("duration:", "parameters: {steps: 2}\nduration:").job();
    assertThat(JobReader.parseStored(job).loop().nominal("steps")).isEqualTo(2);
    assertThatThrownBy(() -> JobReader.parse(job)).hasMessageContaining("clashes with 'steps'");
  }

  private static void editManifest(Path results, String old, String replacement)
      throws IOException {
    Path manifest = results.resolve("manifest.json");
    assertThat(manifest).content().contains(old);
    Files.writeString(manifest, Files.readString(manifest).replace(old, replacement));
  }
}
