package org.faultfunnel.campaign;

import java.io.Serializable;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.LongAccumulator;

/**
 * Tells the driver how many runs have been taken up. Spark passes a count on only when its task
 * ends, so a task in the driver's own JVM counts there directly.
 */
final class RunCounter implements Serializable, AutoCloseable {
  private static final Map<UUID, LongAdder> IN_THIS_JVM = new ConcurrentHashMap<>();

  private final UUID id = UUID.randomUUID();
  private final LongAccumulator elsewhere;

  RunCounter(JavaSparkContext context) {
    elsewhere = context.sc().longAccumulator();
    IN_THIS_JVM.put(id, new LongAdder());
  }

  /** Counts one run at each call. */
  Runnable forTask() {
    LongAdder here = IN_THIS_JVM.get(id);
    return here != null ? here::increment : () -> elsewhere.add(1L);
  }

  long count() {
    LongAdder here = IN_THIS_JVM.get(id);
    return elsewhere.sum() + (here != null ? here.sum() : 0);
  }

  @Override
  public void close() {
    IN_THIS_JVM.remove(id);
  }
}
