package org.faultfunnel.campaign.tasks;

import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.sql.SparkSession;

/**
 * One embedded Spark for all tests, since it takes seconds to start. It has the most demanding
 * serializer that a site may choose. The tests that start the launcher have Spark's default.
 */
public final class SharedSpark {
  private static final Cluster OWNER = Cluster.at("local[2]");

  static {
    System.setProperty("spark.serializer", KryoSerializer.class.getName());
    System.setProperty("spark.kryo.registrationRequired", "true");
    // Spark's own Parquet reader needs it, and forgets to register it.
    System.setProperty("spark.kryo.classesToRegister", "org.apache.spark.sql.types.BooleanType$");
  }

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

  public static Tasks tasks() {
    return new SparkTasks(context());
  }

  public static JavaSparkContext context() {
    return OWNER.context();
  }
}
