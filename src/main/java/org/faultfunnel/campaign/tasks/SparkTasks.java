package org.faultfunnel.campaign.tasks;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Tasks on Spark. Inputs and results travel as Java-serialized bytes, so it does not matter which
 * spark.serializer the site has chosen: Kryo cannot copy records.
 */
record SparkTasks(JavaSparkContext context) implements Tasks {
  private static final int FEWEST_CLUSTER_CORES = 64;

  /** A cluster's executors may not have registered yet. */
  @Override
  public int cores() {
    return Math.max(context.defaultParallelism(), isLocal() ? 1 : FEWEST_CLUSTER_CORES);
  }

  @Override
  public boolean isLocal() {
    return context.isLocal();
  }

  @Override
  public String sparkVersion() {
    return context.version();
  }

  @Override
  public RunCounter newCounter() {
    return new RunCounter(context.sc().longAccumulator());
  }

  @Override
  public <T, R> Future<List<R>> start(List<T> inputs, Work<T, R> work) {
    return new Unpacking<>(results(inputs, work).collectAsync());
  }

  /** Executors do most of the merging, so that the driver never holds all the results. */
  @Override
  public <T, R> R merged(List<T> inputs, Work<T, R> work, Merge<R> merge) {
    return unpack(
        results(inputs, work)
            .treeReduce((one, other) -> pack(merge.apply(unpack(one), unpack(other)))));
  }

  private <T, R> JavaRDD<byte[]> results(List<T> inputs, Work<T, R> work) {
    return context
        .parallelize(inputs.stream().map(SparkTasks::pack).toList(), inputs.size())
        .map(input -> pack(work.on(unpack(input))));
  }

  private record Unpacking<R>(Future<List<byte[]>> packed) implements Future<List<R>> {
    @Override
    public boolean cancel(boolean interrupt) {
      return packed.cancel(interrupt);
    }

    @Override
    public boolean isCancelled() {
      return packed.isCancelled();
    }

    @Override
    public boolean isDone() {
      return packed.isDone();
    }

    @Override
    public List<R> get() throws InterruptedException, ExecutionException {
      return packed.get().stream().map(SparkTasks::<R>unpack).toList();
    }

    @Override
    public List<R> get(long timeout, TimeUnit unit)
        throws InterruptedException, ExecutionException, TimeoutException {
      return packed.get(timeout, unit).stream().map(SparkTasks::<R>unpack).toList();
    }
  }

  private static byte[] pack(Object value) {
    return SerializationUtils.serialize((Serializable) value);
  }

  /** Not a library's method, whose class loader would not see our jar on an executor. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // It was packed as a T.
  private static <T> T unpack(byte[] bytes) {
    try (ObjectInputStream input = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (T) input.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("The driver and an executor run different code", e);
    }
  }
}
