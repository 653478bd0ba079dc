package org.faultfunnel.campaign;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.faultfunnel.campaign.TinyCampaign.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.api.CampaignResults;
import org.faultfunnel.campaign.TinyCampaign.Heard;
import org.faultfunnel.campaign.results.PostProcessing;
import org.faultfunnel.campaign.tasks.SharedSpark;
import org.faultfunnel.store.StoredCampaign;
import org.faultfunnel.store.parquet.RunRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A sound part of the right name that another campaign wrote. Release 0.1 stamped none. */
class ForeignPartTest {
  private static final TinyCampaign OWN = TinyCampaign.of(4, 1);
  private static final String PART = "runs/" + new RunRange(2, 4).partName();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "true, seed: 1, seed: 2, its stamp",
    "true, radius: 1, radius: 2, its stamp",
    "false, seed: 1, seed: 2, has another scenario",
    "false, radius: 1, radius: 2, comes out otherwise",
  })
  void ofAnotherSeedOrJob(boolean stamped, String own, String other, String evidence)
      throws IOException {
    Path out = finished(OWN, "out", stamped);
    String rows = export(out, "runs");
    plant(finished(OWN.with(own, other), "other", stamped), out, PART);

    CampaignResults results = CampaignResults.open(out.toString());
    assertThatThrownBy(() -> results.run(3)).hasMessageContainingAll(PART, evidence);
    assertThatThrownBy(() -> results.table(SharedSpark.session(), "runs"))
        .hasMessageContainingAll(PART, evidence);
    assertRefusedThenMended(OWN, out, evidence, rows);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void ofAnotherScenarioTable(boolean stamped) throws IOException {
    TinyCampaign own = withTable("own.csv", 0.4);
    Path out = finished(own, "out", stamped);
    String rows = export(out, "runs");
    plant(finished(withTable("other.csv", 0.5), "other", stamped), out, PART);

    assertRefusedThenMended(own, out, stamped ? "its stamp" : "has another scenario", rows);
  }

  @Test
  void aPlanOrASmallTableOfAnotherSeed() throws IOException {
    TinyCampaign own =
        OWN.with("probability: 1", "probability: 0.1").with("runs:", "method: stratified, runs:");
    Path out = finished(own, "out", true);
    Path other = finished(own.with("seed: 1", "seed: 2"), "other", true);
    String plan = "plan/round-00.parquet";
    Path original = Files.copy(out.resolve(plan), folder.resolve("plan.parquet"));
    plant(other, out, plan);
    plant(other, out, "requirements/part-0.parquet");

    assertThatThrownBy(() -> report(out)).hasMessageContainingAll(plan, "another campaign");
    assertThatThrownBy(() -> StoredCampaign.open(out.toString()).tableUri("requirements"))
        .hasMessageContaining("another campaign");
    assertThat(own.run(out).warnings).singleElement().asString().contains(plan);
    assertThat(out.resolve(plan)).hasSameBinaryContentAs(original);
  }

  @Test
  void ownPartsWithoutAStampAreKeptAndExtended() throws IOException {
    Path out = finished(OWN, "out", false);
    TinyCampaign ten = TinyCampaign.of(10, 1);

    Heard heard = ten.run(out);

    assertThat(heard.warnings).isEmpty();
    assertThat(heard.simulated).isEqualTo(6);
    assertThat(ten.run(out).simulated).isZero();
    assertThat(export(out, "runs")).isEqualTo(export(finished(ten, "whole", true), "runs"));
  }

  private static void assertRefusedThenMended(
      TinyCampaign command, Path out, String evidence, String rows) throws IOException {
    assertThatThrownBy(() -> report(out)).hasMessageContainingAll(PART, evidence, "`run`");

    Heard heard = command.run(out);
    assertThat(heard.warnings).singleElement().asString().contains(PART, evidence);
    assertThat(heard.simulated).isEqualTo(2);
    assertThat(export(out, "runs")).isEqualTo(rows);
  }

  private static void report(Path out) throws IOException {
    PostProcessing.repeat(out.toString(), SharedSpark.cluster(), warning -> {}, results -> "");
  }

  private TinyCampaign withTable(String name, double lastOffset) throws IOException {
    String rows = "motor_bias_time,motor_bias_offset\n0,0.1\n0,0.2\n0,0.3\n0," + lastOffset;
    Path table = Files.writeString(folder.resolve(name), rows);
    return new TinyCampaign(OWN.job(), table.toString(), false);
  }

  private Path finished(TinyCampaign command, String name, boolean stamped) throws IOException {
    Path out = folder.resolve(name);
    command.run(out);
    if (!stamped) {
      removeStamps(out);
    }
    return out;
  }

  /** No checksum covers a footer, so a key there can be given another name of the same length. */
  private static void removeStamps(Path out) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(out)) {
      files = all.filter(Files::isRegularFile).toList();
    }
    for (Path file : files) {
      String bytes = Files.readString(file, ISO_8859_1);
      Files.writeString(
          file,
          bytes.replace("faultfunnel.stamp", "something.else.00").replace("part_stamp", "unknown"),
          ISO_8859_1);
    }
  }

  private static void plant(Path from, Path to, String file) throws IOException {
    Files.copy(from.resolve(file), to.resolve(file), REPLACE_EXISTING);
  }
}
