package org.faultfunnel.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkEnv;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.sql.SparkSession;
import org.faultfunnel.campaign.tasks.SharedSpark;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiTest {
  @TempDir static Path folder;
  private static FaultJob job;

  @BeforeAll
  static void load() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("cart.yaml"),
            """
            model: {states: [x], inputs: [motor], outputs: [y], A: [[0]], B: [[1]], C: [[1]]}
            duration: 1
            reference: {y: t}
            controller: {funnels: [{radius: 0.25}]}
            faults: [{actuator: motor, type: loss, probability: 0.5, time: {uniform: [0, 0.5]}}]
            requirements: [{holds: margin_0 > 0, name: Tracks, failure-probability: 0.01}]
            """);
    job = FaultJob.load(file.toString());
  }

  @Test
  void simulatesOneScenario() {
    // With no motor x stays 0, so the error t meets the radius at 0.25 s and ends at four radii.
    RunRow lost = job.simulate(Map.of("motor_loss_time", -1.0));
    assertThat(lost.outcome()).isEqualTo("violated");
    assertThat(lost.number("violation_time")).isCloseTo(0.25, within(2e-3));
    assertThat(lost.number("margin_0")).isCloseTo(-3, within(1e-3));
    assertThat(job.simulate(Map.of()).text("violation_time")).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> job.simulate(Map.of("motor_los_time", 1.0)))
        .withMessageContaining("motor_loss_time");
  }

  @Test
  void runsOnTheCallersSessionAndLeavesItRunning() throws IOException {
    SparkSession spark = SharedSpark.session();
    String out = folder.resolve("my results").toString();
    job.withRuns(20).withSeed(3).run(spark, out);

    CampaignResults results = CampaignResults.open(out);
    assertThat(results.runs()).isEqualTo(20);
    assertThat(results.verdict()).isEqualTo("FAIL");
    long violated = results.table(spark, "runs").where("outcome = 'violated'").first().getLong(0);
    RunRow stored = results.run(violated);
    RunRow again =
        results.job().simulate(Map.of("motor_loss_time", stored.number("motor_loss_time")));
    assertThat(again.number("margin_0")).isNegative().isEqualTo(stored.number("margin_0"));
  }

  @Test
  void aUriHasTheHadoopSettingsOfTheSession() throws IOException {
    SparkSession spark = SharedSpark.session().newSession();
    assertThat(SparkEnv.get().serializer()).isInstanceOf(KryoSerializer.class);
    // Hadoop's table of mounts, which only this session knows.
    spark.conf().set("fs.viewfs.mounttable.api.link./site", folder.toUri().toString());

    FaultJob.load(spark, "viewfs://api/site/cart.yaml")
        .withRuns(4)
        .run(spark, "viewfs://api/site/out");

    assertThat(CampaignResults.open(spark, "viewfs://api/site/out").runs()).isEqualTo(4);
    assertThat(folder.resolve("out/report.html")).isNotEmptyFile();
  }

  @Test
  void aFoldersNameIsNoGlobPattern() throws IOException {
    SparkSession spark = SharedSpark.session();
    Path out = folder.resolve("case1");
    job.withRuns(3).run(spark, out.toString());
    out = Files.move(out, folder.resolve("three"));
    job.withRuns(2).run(spark, folder.resolve("case1").toString());

    for (String name : List.of("case[1]", "case{1,2}", "case*", "case?", "case\\1", "case%31")) {
      out = Files.move(out, folder.resolve(name));
      assertThat(CampaignResults.open(out.toString()).table(spark, "runs").collectAsList())
          .as(name)
          .hasSize(3);
    }
  }
}
