package org.faultfunnel.campaign;

import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/** One embedded Spark for all tests, since it takes seconds to start. */
public final class SharedSpark {
  private static final Cluster OWNER = Cluster.at("local[2]");

  private SharedSpark() {}

  public static Cluster cluster() {
    return Cluster.borrowing(context());
  }

  public static SparkSession session() {
    return SparkSession.builder()
        .sparkContext(context().sc())
        .config("spark.sql.warehouse.dir", "target/spark-warehouse")
        .getOrCreate();
  }

  static JavaSparkContext context() {
    return OWNER.context();
  }
}
