package org.faultfunnel.campaign.tasks;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.BinaryOperator;
import org.faultfunnel.analysis.Chunks;

/**
 * What works on a campaign's tasks: Spark, or this JVM's own threads. Both run the same tasks, so
 * they write the same folder.
 */
public interface Tasks {
  /** On Spark, it travels with its input and result, so all must be serializable. */
  interface Work<T, R> extends Serializable {
    R on(T input) throws IOException;
  }

  interface Merge<R> extends BinaryOperator<R>, Serializable {}

  /** The cores to divide work for. */
  int cores();

  /** Whether the tasks run in this JVM. */
  boolean isLocal();

  /** For the manifest. */
  String sparkVersion();

  RunCounter newCounter();

  /**
   * Starts one task for each input, of which there is at least one. The results come in their
   * order.
   */
  <T, R> Future<List<R>> start(List<T> inputs, Work<T, R> work);

  /** The same, waiting for the results. */
  default <T, R> List<R> each(List<T> inputs, Work<T, R> work) {
    return await(start(inputs, work));
  }

  static <R> R await(Future<R> results) {
    try {
      return results.get();
    } catch (ExecutionException e) {
      throw new IllegalStateException("A task failed", e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UncheckedIOException(interrupted());
    } finally {
      results.cancel(true);
    }
  }

  /** One task for each input, with all results merged into one. */
  default <T, R> R merged(List<T> inputs, Work<T, R> work, Merge<R> merge) {
    return each(inputs, work).stream().reduce(merge).orElseThrow();
  }

  /** A list of consecutive inputs for each core. */
  default <T> List<List<T>> shares(List<T> inputs) {
    return Chunks.of(inputs, cores());
  }

  static IOException interrupted() {
    return new InterruptedIOException("Interrupted. The same command continues the campaign.");
  }
}
