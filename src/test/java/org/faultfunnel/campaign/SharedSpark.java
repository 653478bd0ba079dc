package org.faultfunnel.campaign;

import org.apache.spark.api.java.JavaSparkContext;

/** One embedded Spark for all tests, since it takes seconds to start. */
public final class SharedSpark {
  private static final Cluster OWNER = Cluster.at("local[2]");

  private SharedSpark() {}

  public static Cluster cluster() {
    return Cluster.borrowing(context());
  }

  static JavaSparkContext context() {
    return OWNER.context();
  }
}
