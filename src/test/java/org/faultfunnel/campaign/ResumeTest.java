package org.faultfunnel.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.faultfunnel.campaign.TinyCampaign.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import org.faultfunnel.campaign.TinyCampaign.Heard;
import org.faultfunnel.campaign.results.PostProcessing;
import org.faultfunnel.campaign.tasks.SharedSpark;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.store.FolderWriter;
import org.faultfunnel.store.ResultsFolder;
import org.faultfunnel.store.StoredCampaign;
import org.faultfunnel.store.file.FolderLock;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.parquet.RunRange;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(FailingDisk.Mount.class)
class ResumeTest {
  private static final TinyCampaign FOUR = TinyCampaign.of(4, 1);
  private static final TinyCampaign TEN = TinyCampaign.of(10, 1);
  private static final FileTime LONG_AGO = FileTime.fromMillis(0);

  @TempDir static Path finished;
  @TempDir Path folder;
  private Path out;

  @BeforeAll
  static void runWithoutInterruption() throws IOException {
    FOUR.run(finished.resolve("four"));
    TEN.run(finished.resolve("ten"));
  }

  @BeforeEach
  void copyFourRuns() throws IOException {
    out = TinyCampaign.copy(finished.resolve("four"), folder.resolve("out"));
    Files.setLastModifiedTime(part(out, 0, 2), LONG_AGO);
  }

  @Test
  void moreRunsAddOnlyTheMissingOnes() throws IOException {
    assertThat(TEN.run(out).simulated).isEqualTo(6);
    assertThat(Files.getLastModifiedTime(part(out, 0, 2))).isEqualTo(LONG_AGO);
    assertSameTables("ten");
  }

  @Test
  void theSameCommandSimulatesNothing() throws IOException {
    assertThat(FOUR.run(out).simulated).isZero();
    assertThat(Files.getLastModifiedTime(part(out, 0, 2))).isEqualTo(LONG_AGO);
    assertSameTables("four");
  }

  @Test
  void anotherTitleAndRequirementJudgeTheStoredRuns() throws IOException {
    String requirement =
        "requirements: [{name: No, holds: margin_0 > 1, failure-probability: 0.1}]";
    Heard heard = FOUR.with("name: Cart", "name: Wagon\n" + requirement).run(out);

    assertThat(heard.simulated).isZero();
    assertThat(export(out, "requirements")).contains("FAIL");
    assertThat(StoredCampaign.open(out.toString()).job().name()).isEqualTo("Wagon");
    assertThat(out.resolve("report.html")).content().contains("Wagon");
  }

  @Test
  void anyOtherChangeIsRefusedByName() throws IOException {
    assertRefused(TinyCampaign.of(4, 2), "sampling.seed: 1 there, 2 here");
    assertRefused(FOUR.with("duration: 0.2", "duration: 0.3"), "duration: 0.2 there, 0.3 here");
    assertRefused(FOUR.with("A: [[0]]", "A: [[-1]]"), "model.A[1][1]: 0 there, -1 here");
    assertRefused(FOUR.with("[0, 1]", "[0, 2]"), "faults.motor_bias.offset.uniform[2]");
    assertRefused(FOUR.with("radius: 1", "radius: 2"), "controller.funnels[1].radius");
    assertRefused(TinyCampaign.of(3, 1), "--runs 4");
    assertSameTables("four");
  }

  @Test
  void aScenarioTableResumesUnlessItChanged() throws IOException {
    String rows = "run,motor_bias_time,motor_bias_offset\n9,0,0.1\n7,0,0.2\n8,0,0.3\n1,0,0.4\n";
    Path table = Files.writeString(folder.resolve("cases.csv"), rows);
    TinyCampaign command = new TinyCampaign(FOUR.job(), table.toString(), false);
    assertRefused(command, "scenarios: drawn there");
    command.overwriting().run(out);
    String whole = export(out, "runs");
    Files.delete(part(out, 2, 4));

    assertThat(command.run(out).simulated).isEqualTo(2);
    assertThat(export(out, "runs")).isEqualTo(whole);
    Files.writeString(table, rows.replace("0.4", "0.5"));
    assertRefused(command, "cases.csv had then");
  }

  @ParameterizedTest
  @ValueSource(strings = {"missing", "truncated", "flipped", "retyped", "swapped"})
  void reportNamesADamagedPartAndRunComputesItAgain(String damage) throws IOException {
    Path part = part(out, 2, 4);
    byte[] bytes = Files.readAllBytes(part);
    switch (damage) {
      case "missing" -> Files.delete(part);
      case "truncated" -> Files.write(part, Arrays.copyOf(bytes, bytes.length / 2));
      case "swapped" -> Files.copy(part(out, 0, 2), part, StandardCopyOption.REPLACE_EXISTING);
      case "retyped" -> {
        // In the footer's schema, whether a column may be null comes just before its name.
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("gain_0") - 3] ^= 2;
        Files.write(part, bytes);
      }
      default -> {
        bytes[40] ^= 1;
        Files.write(part, bytes);
      }
    }
    String name = damage.equals("missing") ? "rows 2 to 3" : part.toString();
    assertThatThrownBy(
            () ->
                PostProcessing.repeat(
                    out.toString(), SharedSpark.cluster(), warning -> {}, all -> ""))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(name);

    Heard heard = FOUR.run(out);
    assertThat(heard.warnings).singleElement().asString().contains(name);
    assertThat(heard.simulated).isEqualTo(2);
    assertSameTables("four");
  }

  /** One failure is the executor's alone; the second is the driver's too. */
  @ParameterizedTest
  @ValueSource(ints = {1, 100})
  void aPartThatCannotBeReachedIsKept(int failures) throws IOException {
    FailingDisk.failReads(failures);
    assertThatThrownBy(() -> FOUR.run(FailingDisk.uri(out)))
        .hasMessageContaining("Connection reset");
    assertSameTables("four");
  }

  @Test
  void aStrayPartIsNotTakenIntoAnExtension() throws IOException {
    Path other = folder.resolve("other");
    TinyCampaign.of(10, 2).run(other);
    Files.copy(part(other, 5, 10), part(out, 5, 10));

    assertThat(TEN.run(out).warnings).singleElement().asString().contains("no part of this");
    assertSameTables("ten");
  }

  @Test
  void otherNumericsAreJudgedButNotExtended() throws IOException {
    Path manifest = out.resolve("manifest.json");
    Files.writeString(
        manifest,
        Files.readString(manifest).replaceFirst("\"numerics\" : \\d+", "\"numerics\" : 0"));

    assertThat(FOUR.with("Cart", "Wagon").run(out).simulated).isZero();
    assertRefused(TEN, "with numerics 0");
    Files.write(part(out, 2, 4), new byte[0]);
    assertRefused(FOUR, "with numerics 0");
  }

  @Test
  void aLivingWriterKeepsOthersOut() throws IOException {
    System.setProperty(FailingDisk.LEASE_SECONDS, "3");
    for (String name : List.of(out.toString(), FailingDisk.uri(out))) {
      try (FolderLock first = FolderLock.acquire(Location.of(name), warning -> {})) {
        assertThatThrownBy(() -> TEN.run(name)).hasMessageContaining("Another faultfunnel");
        FolderLock.requireOwner(first.scratch());
      }
    }
    assertSameTables("four");
  }

  @Test
  void aDeadWritersLeaseIsTakenOverAndItsTasksCommitNothing() throws IOException {
    Location root = Location.of(FailingDisk.uri(out));
    Location dead = root.child(FolderLock.SCRATCH).child("dead");
    dead.child("heartbeat").write(output -> output.write('1'));
    dead.child("owner").write(output -> {});
    FolderLock.requireOwner(dead);

    TEN.run(root);
    assertThatThrownBy(() -> new FolderWriter(new ResultsFolder(root), dead).writeReport("late"))
        .hasMessageContaining("Another writer took over");
    assertSameTables("ten");
  }

  @Test
  void aLeaseNeedsAPositiveTime() {
    System.setProperty(FailingDisk.LEASE_SECONDS, "soon");
    assertThatThrownBy(() -> TEN.run(FailingDisk.uri(out)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("leaseSeconds=soon");
  }

  private void assertRefused(TinyCampaign command, String reason) {
    assertThatThrownBy(() -> command.run(out))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  private void assertSameTables(String name) throws IOException {
    for (String table : ResultsFolder.TABLES) {
      assertThat(export(out, table)).isEqualTo(export(finished.resolve(name), table));
    }
  }

  private static Path part(Path results, long start, long end) {
    return results.resolve("runs").resolve(new RunRange(start, end).partName());
  }
}
