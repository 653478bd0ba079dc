package org.faultfunnel.analysis;

import java.io.IOException;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.simulation.Kernel;
import org.faultfunnel.statistics.Estimator;

/** A campaign's runs, and the machines that can work on them. */
public interface StoredRuns {
  /** Makes an empty scan on each machine. */
  interface Start<S> extends Supplier<S>, Serializable {}

  /** A piece of work for an executor, which lends it its kernel of the job's loop. */
  interface Task<T, R> extends Serializable {
    R apply(Kernel kernel, T input);
  }

  Job job();

  long count();

  Estimator estimator();

  /** The result columns that the runs were stored with. */
  ResultSchema schema();

  /** All columns of the runs table. */
  List<String> columns();

  /** One pass over all runs. Scans share it through {@link SharedPasses}. */
  <S extends Scan<S>> S scan(Start<S> empty);

  /** A few runs by their numbers, in the order given. A number that no run has is skipped. */
  List<RunResult> read(Collection<Long> runs) throws IOException;

  /** One task for each input, side by side. Inputs and results must be serializable. */
  <T, R> List<R> distribute(List<T> inputs, Task<T, R> task);
}
