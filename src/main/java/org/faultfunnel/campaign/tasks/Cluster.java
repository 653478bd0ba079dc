package org.faultfunnel.campaign.tasks;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.model.Loop;
import org.faultfunnel.simulation.KernelCache;
import org.faultfunnel.store.file.ProgressListener;
import org.faultfunnel.store.file.SparkSettings;
import org.jspecify.annotations.Nullable;

/**
 * What campaigns run on: a real cluster, embedded Spark, or plain threads. It starts when first
 * needed.
 */
public final class Cluster implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";

  private static final String ALL_CORES = "local[*]";

  /** Up to here, Spark's start would be much of the wait. */
  private static final long MOST_RUNS_WITHOUT_SPARK = 250_000;

  /** Null if nobody chose one. */
  private final @Nullable String chosen;

  private final String master;
  private @Nullable ThreadTasks threads;
  private final boolean borrowed;
  private @Nullable JavaSparkContext context;

  private Cluster(@Nullable String chosen, @Nullable JavaSparkContext context) {
    this.chosen = chosen;
    master = chosen != null ? chosen : ALL_CORES;
    this.context = context;
    this.borrowed = context != null;
  }

  /** Without a master: the one that spark-submit gave, or else all of this machine's cores. */
  public static Cluster at(@Nullable String master) {
    return new Cluster(master != null ? master : SparkSettings.given().get("spark.master"), null);
  }

  /** The caller's context, which closing leaves running. */
  public static Cluster borrowing(JavaSparkContext context) {
    return new Cluster(context.master(), context);
  }

  /** Whether a cluster manager started this JVM, and takes any status but 0 for a crash. */
  public static boolean managesDriver() {
    return SparkSettings.isClusterDeployMode(SparkSettings.given());
  }

  /** Starts Spark if it is a real cluster, and warns of executors that have no hardware FMA. */
  public void warnOfSlowExecutors(ProgressListener progress) {
    if (!isEmbedded()) {
      SlowExecutors.ask(new SparkTasks(context()), progress);
    }
  }

  /** Whether tasks run in this JVM. */
  private boolean isEmbedded() {
    return master.equals("local") || master.startsWith("local[");
  }

  /**
   * Whether a campaign of so many runs gets Spark. A small one does only if a master was chosen.
   */
  public boolean usesSpark(long runs) {
    return chosen != null || runs > MOST_RUNS_WITHOUT_SPARK;
  }

  /** If Spark starts, the kernel that embedded tasks will share warms up meanwhile. */
  public Tasks startFor(Loop loop, long runs) {
    AtomicBoolean started = new AtomicBoolean();
    if (usesSpark(runs) && isEmbedded()) {
      KernelCache.warmUp(loop, runs, started::get);
    }
    try {
      return tasks(runs);
    } finally {
      started.set(true);
    }
  }

  public synchronized Tasks tasks(long runs) {
    if (usesSpark(runs)) {
      return new SparkTasks(context());
    }
    if (threads == null) {
      threads = new ThreadTasks();
    }
    return threads;
  }

  JavaSparkContext context() {
    if (context == null) {
      context = start();
    }
    return context;
  }

  @Override
  public void close() {
    if (threads != null) {
      threads.close();
    }
    if (context != null && !borrowed) {
      context.close();
    }
  }

  /** As a URI, since a path may have spaces, and commas, at which Spark splits its list. */
  private static Optional<String> ownJar() {
    return Optional.ofNullable(Cluster.class.getProtectionDomain().getCodeSource())
        .map(source -> source.getLocation().toString().replace(",", "%2C"))
        .filter(uri -> uri.endsWith(".jar"));
  }

  private JavaSparkContext start() {
    SparkConf conf = new SparkConf(false);
    SparkSettings.given().forEach(conf::set);
    conf.setMaster(master)
        .setIfMissing("spark.app.name", "faultfunnel")
        .set("spark.ui.showConsoleProgress", "false");
    if (isEmbedded()) {
      conf.setIfMissing("spark.driver.bindAddress", LOOPBACK)
          .setIfMissing("spark.driver.host", LOOPBACK)
          .setIfMissing("spark.ui.enabled", "false");
    } else if (!conf.contains("spark.submit.deployMode")) {
      // Without spark-submit, nobody else sends our code to the executors.
      ownJar().ifPresent(jar -> conf.set("spark.jars", jar + "," + conf.get("spark.jars", "")));
    }
    try {
      return new JavaSparkContext(conf);
    } catch (Exception e) { // Spark throws its checked exception undeclared.
      String message = String.valueOf(e.getMessage());
      if (message.contains("Could not parse Master URL")
          || message.contains("Invalid master URL")
          || message.contains("Asked to run locally with")) {
        throw new BadInputException(
            "--master "
                + master
                + ": Spark does not accept this master. Give local[*], local[CORES] or"
                + " spark://HOST:PORT; YARN and Kubernetes need spark-submit.");
      }
      throw e;
    }
  }
}
