package org.faultfunnel.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faultfunnel.cluster.Standalone.HOSTS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.faultfunnel.store.CsvExport;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar on real clusters. The launcher's embedded Spark gives the expected rows. */
class ClusterIT {
  private static final int REQUIREMENT_FAILS = 1;
  private static final int NO_VERDICT = 4;
  private static final String ON_VECTORS = "with the vector";

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  static Path folder;

  private static Standalone spark;
  private static Cart cart;
  private static List<List<Object>> expected;

  @BeforeAll
  static void start() throws Exception {
    cart = Cart.in(folder);
    spark = new Standalone(folder.resolve("spark-4"), Path.of("target/jars"), "2.13");
    try (Child local = launch("local", "run", cart.job().toString(), "--out", "local")) {
      spark.start();
      local.expect(REQUIREMENT_FAILS);
    }
    expected = Cart.rows(folder.resolve("local"));
    assertThat(expected.stream().map(row -> row.get(0)).toList())
        .isEqualTo(LongStream.range(0, Cart.RUNS).boxed().toList());
  }

  @AfterAll
  static void stop() {
    spark.close();
  }

  @Test
  void aKilledExecutorCostsNoRunAndRepeatsNone() throws Exception {
    Path out = folder.resolve("killed");
    try (Child driver = spark.submit("killed", List.of(), "run", cart.job(), "--out", out)) {
      awaitBothOnVectors(spark, driver);
      spark.executor(HOSTS.get(0)).destroyForcibly();

      driver.expect(REQUIREMENT_FAILS);
      assertThat(driver.log()).containsPattern("Lost task \\S+ in stage 0.0 .*ExecutorLost");
      // Spark's default parallelism is 2 here, as it is anywhere before executors register.
      assertThat(driver.log()).containsPattern("Submitting 32 missing tasks from \\w+ 1 ");
    }
    assertSameAsLocal(out);
  }

  /** One executor is killed. The other is frozen until its task's copy starts; then they race. */
  @Test
  void norDoesSpeculation() throws Exception {
    Path out = folder.resolve("speculated");
    List<String> options =
        Standalone.settings(
            "spark.speculation=true",
            "spark.speculation.efficiency.enabled=false",
            // The new executor may ask the frozen one for the task's code, and must give that up.
            "spark.shuffle.io.connectionTimeout=10s",
            "spark.shuffle.io.maxRetries=0");
    try (Child driver = spark.submit("speculated", options, "run", cart.job(), "--out", out)) {
      awaitBothOnVectors(spark, driver);
      ProcessHandle straggler = spark.executor("localhost");
      signal("STOP", straggler);
      try {
        spark.executor(HOSTS.get(0)).destroyForcibly();
        String task =
            driver.awaitLog("task (\\d+) in stage 0.0 \\(on localhost\\) as speculatable").group(1);
        driver.awaitLog("Starting task " + task + "\\.1 in stage 0.0");
      } finally {
        signal("CONT", straggler);
      }

      driver.expect(REQUIREMENT_FAILS);
      assertThat(driver.log()).containsPattern("Lost task \\S+ in stage 0.0 .*ExecutorLost");
    }
    assertSameAsLocal(out);
  }

  @Test
  void inClusterDeployModeShippedFilesAreFoundAndAFailedRequirementIsNoCrash() throws Exception {
    Path out = folder.resolve("deployed");
    // Side by side, so that the job's own path to its model leads nowhere.
    Path flat = Files.createDirectories(folder.resolve("shipped/flat"));
    Path job = Files.copy(cart.job(), flat.resolve("cart.yaml"));
    Path model = Files.copy(cart.model(), flat.resolve("cart-model.yaml"));
    // The driver takes one of the two cores.
    List<String> options =
        List.of(
            "--deploy-mode=cluster", "--files=" + job + "," + model, "--total-executor-cores=1");
    try (Child client = spark.submit("deployed", options, "run", "cart.yaml", "--out", out)) {
      client.expect(REQUIREMENT_FAILS);

      String driver = client.awaitLog("submitted as (driver-\\S+)").group(1);
      String log = spark.log(HOSTS.get(0), driver) + spark.log(HOSTS.get(1), driver);
      assertThat(client.log()).as(log).contains(driver + " is FINISHED");
      assertThat(log).contains("Exit status 1 becomes 0");
    }
    try (Child refused =
        spark.submit("refused", options, "run", "cart.yaml", "--out", out, "--seed", 99)) {
      refused.expect(NO_VERDICT);
      assertThat(refused.log()).contains("holds the results of another submission");
    }
    assertSameAsLocal(out);
  }

  @Test
  void theLauncherReachesItsSitesClusterAndNamesExecutorsWithoutFma() throws Exception {
    Path home = Files.createDirectories(folder.resolve("my tools, new/target")).getParent();
    Files.createDirectory(home.resolve("conf"));
    for (String file :
        List.of(
            "faultfunnel",
            "target/faultfunnel.jar",
            "conf/jvm.options",
            "conf/log4j2.properties")) {
      Files.copy(Path.of(file), home.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
    }
    Files.createSymbolicLink(home.resolve("target/jars"), Path.of("target/jars").toAbsolutePath());
    Files.write(
        home.resolve("conf/spark-defaults.conf"),
        List.of(
            "spark.master " + spark.url(),
            "spark.ui.enabled false",
            "spark.cores.max 1",
            "spark.executor.extraJavaOptions -XX:-UseFMA"));
    ProcessBuilder builder =
        new ProcessBuilder(
            home + "/faultfunnel", "run", cart.job().toString(), "--runs=1", "--out=slow");

    try (Child driver = Child.start(builder, folder, "slow")) {
      driver.awaitLog("executor 0 has no hardware FMA");
      driver.awaitLog("Finding causes");
    }
    assertThat(Cart.rows(folder.resolve("slow"))).isEqualTo(expected.subList(0, 1));
  }

  @Test
  void theSameJarGivesTheSameRowsOnSpark35WithKryo() throws Exception {
    Path out = folder.resolve("old");
    try (Standalone old =
        new Standalone(folder.resolve("spark-3.5"), Path.of("target/spark-3.5/jars"), "2.12")) {
      old.start();
      List<String> site =
          Standalone.settings(
              "spark.serializer=org.apache.spark.serializer.KryoSerializer",
              "spark.kryo.registrationRequired=true");
      try (Child driver = old.submit("old", site, "run", cart.job(), "--out", out)) {
        awaitBothOnVectors(old, driver);
        driver.expect(REQUIREMENT_FAILS);
      }
    }
    assertThat(manifest(out).at("/versions/spark").asText()).isEqualTo("3.5.10");
    assertSameAsLocal(out);
  }

  @Test
  void aCampaignOnHdfsIsExtendedAndExported() throws Exception {
    Configuration settings = new Configuration();
    try (MiniDFSCluster hdfs =
        new MiniDFSCluster.Builder(settings, folder.resolve("hdfs").toFile()).build()) {
      FileSystem files = hdfs.getFileSystem();
      files.copyFromLocalFile(hadoop(cart.job()), hadoop("/jobs/cart.yaml"));
      files.copyFromLocalFile(hadoop(cart.model()), hadoop("/conf/cart-model.yaml"));
      String job = hdfs.getURI() + "/jobs/cart.yaml";
      String out = hdfs.getURI() + "/results";

      Files.writeString(
          Files.createDirectory(folder.resolve("hadoop")).resolve("core-site.xml"),
          "<configuration><property><name>fs.defaultFS</name><value>%s</value></property></configuration>"
              .formatted(hdfs.getURI()));
      try (Child first =
          launch("first", "run", "hdfs:///jobs/cart.yaml", "--out=hdfs:/results", "--runs=1000")) {
        first.expect(REQUIREMENT_FAILS);
      }
      List<String> before = parts(files);
      try (Child rest = spark.submit("rest", List.of(), "run", job, "--out", out)) {
        rest.expect(REQUIREMENT_FAILS);
      }

      assertThat(before).isNotEmpty();
      assertThat(parts(files)).containsAll(before);
      StringWriter local = new StringWriter();
      CsvExport.write(folder.resolve("local").toString(), "runs", local);
      try (Child export = launch("export", "export", out)) {
        export.expect(0);
        assertThat(export.outFile()).hasContent(local.toString());
      }
    }
  }

  private static void awaitBothOnVectors(Standalone cluster, Child driver) throws Exception {
    String application = driver.awaitLog("with app ID (\\S+)\\s").group(1);
    for (String host : HOSTS) {
      driver.await(
          "vector code on " + host,
          () ->
              Optional.of(cluster.log(host, application)).filter(log -> log.contains(ON_VECTORS)));
    }
  }

  private static void assertSameAsLocal(Path results) throws Exception {
    List<List<Object>> rows = Cart.rows(results);
    assertThat(rows.size()).isEqualTo(Cart.RUNS);
    for (int run = 0; run < Cart.RUNS; run++) {
      assertThat(rows.get(run)).isEqualTo(expected.get(run));
    }
    JsonNode manifest = manifest(results);
    assertThat(manifest.get("verdict").asText()).isEqualToIgnoringCase("fail");
    assertThat(manifest.get("kernels"))
        .isNotEmpty()
        .allMatch(kernel -> kernel.asText().startsWith("vector"));
  }

  private static JsonNode manifest(Path results) throws IOException {
    return new ObjectMapper().readTree(results.resolve("manifest.json").toFile());
  }

  /** With the time of each, so that a part that was written again counts as another. */
  private static List<String> parts(FileSystem files) throws IOException {
    return Stream.of(files.listStatus(hadoop("/results/runs")))
        .map(part -> part.getPath() + " " + part.getModificationTime())
        .toList();
  }

  private static org.apache.hadoop.fs.Path hadoop(Object path) {
    return new org.apache.hadoop.fs.Path(path.toString());
  }

  private static Child launch(String name, String... arguments) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(Path.of("faultfunnel").toAbsolutePath().toString());
    builder.command().addAll(List.of(arguments));
    builder.environment().put("HADOOP_CONF_DIR", folder.resolve("hadoop").toString());
    return Child.start(builder, folder, name);
  }

  private static void signal(String signal, ProcessHandle process) throws Exception {
    String command = "kill -" + signal + " " + process.pid();
    assertThat(new ProcessBuilder("sh", "-c", command).start().waitFor()).isZero();
  }
}
