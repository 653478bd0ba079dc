package org.faultfunnel.campaign.tasks;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.faultfunnel.store.Manifest;

/** Tasks on this JVM's threads, which start seconds sooner than Spark does. */
public final class ThreadTasks implements Tasks, AutoCloseable {
  private final int cores;
  private final ExecutorService threads;

  public ThreadTasks() {
    this(Runtime.getRuntime().availableProcessors());
  }

  public ThreadTasks(int cores) {
    this.cores = cores;
    threads =
        Executors.newFixedThreadPool(
            cores,
            task -> {
              Thread thread = new Thread(task, "campaign task");
              thread.setDaemon(true);
              return thread;
            });
  }

  @Override
  public int cores() {
    return cores;
  }

  @Override
  public boolean isLocal() {
    return true;
  }

  @Override
  public String sparkVersion() {
    return Manifest.NO_SPARK;
  }

  @Override
  public RunCounter newCounter() {
    return new RunCounter(null);
  }

  /** The first failure ends the other tasks, as cancelling does. */
  @Override
  public <T, R> Future<List<R>> start(List<T> inputs, Work<T, R> work) {
    CompletableFuture<List<R>> all = new CompletableFuture<>();
    Map<Integer, R> results = new TreeMap<>();
    List<Future<?>> tasks =
        IntStream.range(0, inputs.size())
            .<Future<?>>mapToObj(
                i ->
                    threads.submit(
                        () -> {
                          try {
                            R result = work.on(inputs.get(i));
                            synchronized (results) {
                              results.put(i, result);
                              if (results.size() == inputs.size()) {
                                all.complete(List.copyOf(results.values()));
                              }
                            }
                          } catch (IOException | RuntimeException | Error e) {
                            all.completeExceptionally(e);
                          }
                        }))
            .toList();
    var unused =
        all.whenComplete(
            (done, failure) ->
                tasks.stream().filter(any -> failure != null).forEach(task -> task.cancel(true)));
    return all;
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
