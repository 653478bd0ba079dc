package org.faultfunnel.campaign;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.Future;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.Function2;
import org.faultfunnel.analysis.Chunks;

/**
 * The one way to have Spark work on values. Inputs and results travel as Java-serialized bytes, so
 * it does not matter which spark.serializer the site has chosen: Kryo cannot copy records.
 */
record SparkTasks<R>(JavaRDD<byte[]> results) {
  private static final int FEWEST_CLUSTER_CORES = 64;

  /** The cores to divide work for. A cluster's executors may not have registered yet. */
  static int cores(JavaSparkContext context) {
    return Math.max(context.defaultParallelism(), context.isLocal() ? 1 : FEWEST_CLUSTER_CORES);
  }

  /** One task for each input, of which there is at least one. */
  static <T, R> SparkTasks<R> each(JavaSparkContext context, List<T> inputs, Function<T, R> task) {
    return new SparkTasks<>(
        context
            .parallelize(inputs.stream().map(SparkTasks::pack).toList(), inputs.size())
            .map(input -> pack(task.call(unpack(input)))));
  }

  /** One task for each core, with a share of consecutive inputs. */
  static <T, R> SparkTasks<R> shared(
      JavaSparkContext context, List<T> inputs, Function<List<T>, R> task) {
    return each(context, Chunks.of(inputs, cores(context)), task);
  }

  /** In the order of the inputs. */
  List<R> collect() {
    return unpackAll(results.collect());
  }

  /** Starts the tasks. {@link #unpackAll} reads what they give. */
  Future<List<byte[]>> start() {
    return results.collectAsync();
  }

  List<R> unpackAll(List<byte[]> packed) {
    return packed.stream().map(SparkTasks::<R>unpack).toList();
  }

  /** Executors do most of the merging, so that the driver never holds all the results. */
  R reduce(Function2<R, R, R> merge) {
    return unpack(results.treeReduce((one, other) -> pack(merge.call(unpack(one), unpack(other)))));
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
