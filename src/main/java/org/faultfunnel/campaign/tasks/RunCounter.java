package org.faultfunnel.campaign.tasks;

import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.util.LongAccumulator;
import org.jspecify.annotations.Nullable;

/**
 * Tells the driver how many runs have been taken up. Spark passes a count on only when its task
 * ends, so a task in the driver's own JVM counts there directly.
 */
public final class RunCounter implements Serializable, AutoCloseable {
  private static final Map<UUID, LongAdder> IN_THIS_JVM = new ConcurrentHashMap<>();

  private final UUID id = UUID.randomUUID();

  /** Null without Spark. */
  private final @Nullable LongAccumulator elsewhere;

  RunCounter(@Nullable LongAccumulator elsewhere) {
    this.elsewhere = elsewhere;
    IN_THIS_JVM.put(id, new LongAdder());
  }

  /** Counts one run at each call, and ends a task that was cancelled. */
  public Runnable forTask() {
    LongAdder here = IN_THIS_JVM.get(id);
    LongAccumulator ofSpark = elsewhere;
    TaskContext task = ofSpark == null ? null : TaskContext.get();
    return () -> {
      if (task != null && task.isInterrupted()) {
        throw new TaskKilledException();
      }
      if (Thread.currentThread().isInterrupted()) {
        throw new UncheckedIOException(Tasks.interrupted());
      }
      if (here != null) {
        here.increment();
      } else if (ofSpark != null) {
        ofSpark.add(1L);
      }
    };
  }

  public long count() {
    LongAdder here = IN_THIS_JVM.get(id);
    return (elsewhere != null ? elsewhere.sum() : 0) + (here != null ? here.sum() : 0);
  }

  @Override
  public void close() {
    IN_THIS_JVM.remove(id);
  }
}
