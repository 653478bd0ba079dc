package org.faultfunnel.store;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.faultfunnel.analysis.StoredScenarios;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.ColumnFamily;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.simulation.Kernel;
import org.faultfunnel.simulation.KernelCache;
import org.faultfunnel.store.parquet.RowBatch;
import org.faultfunnel.store.parquet.RunRange;
import org.faultfunnel.store.parquet.TableReader;
import org.jspecify.annotations.Nullable;

/**
 * Checks the rows of a part: that they can all be read, and, where the part has no stamp, that they
 * are of this campaign.
 *
 * @param draws null if the scenarios came from a user's table
 * @param sameNumerics whether this kernel must reproduce the stored rows bit for bit
 */
public record PartContent(
    ResultsFolder folder,
    RunsTable table,
    ScenarioSource.@Nullable Drawn draws,
    boolean sameNumerics)
    implements Serializable {

  /** The run with the least value of some column. */
  private record Witness(double value, RunsTable.Row row) {}

  public static PartContent of(
      ResultsFolder folder, Manifest manifest, Loop loop, SamplingDesign design) {
    boolean sameNumerics = manifest.versions().numerics() == Kernel.numerics(loop);
    return new PartContent(folder, manifest.runsTable(loop), design.draws(), sameNumerics);
  }

  /** Whether the part's scenarios were drawn by a plan that is lost, and cannot be checked yet. */
  public boolean awaitsPlan(RunRange part) {
    return draws != null && part.end() > draws.end();
  }

  /** Reads the part to its end, and checks its columns and the numbers of drawn runs. */
  public void requireWhole(RunRange part) throws IOException {
    AtomicLong next = new AtomicLong(part.start());
    open(part)
        .forEach(
            batch -> {
              if (draws != null
                  && batch.integers(ResultColumns.RUN)[0] != next.getAndAdd(batch.size())) {
                throw new IOException(folder.part(part) + " holds other rows than its name says.");
              }
            });
  }

  /** Compares at least the first {@code rows} of the part with the sampler's. */
  public void requireDraws(RunRange part, long rows) throws IOException {
    if (draws != null && !awaitsPlan(part)) {
      requireScenarios(part, rows, draws.open(part).iterator());
    }
  }

  public void requireScenarios(RunRange part, long rows, Iterator<Scenario> expected)
      throws IOException {
    open(part)
        .forEach(
            rows,
            batch -> {
              IntFunction<double[]> values =
                  new StoredScenarios(table.loop(), batch.names()).values(batch);
              long[] runs = batch.integers(ResultColumns.RUN);
              double[] weights = batch.numbers(ResultColumns.WEIGHT);
              for (int row = 0; row < batch.size(); row++) {
                Scenario own = expected.next();
                if (own.run() != runs[row]
                    || own.weight() != weights[row]
                    || !Arrays.equals(own.values(), values.apply(row))) {
                  throw new ForeignFileException(
                      folder.part(part), "its run %s has another scenario".formatted(runs[row]));
                }
              }
            });
  }

  /**
   * Simulates those of the first {@code rows} again in which another job would most likely show:
   * the first run, the one with the least margin, and the earliest onset of each fault.
   */
  public void requireResults(RunRange part, long rows) throws IOException {
    if (!sameNumerics) {
      return;
    }
    List<String> columns = new ArrayList<>(List.of(ResultColumns.RUN, ResultColumns.margin(0)));
    for (ScenarioLayout.Column column : new ScenarioLayout(table.loop()).columns()) {
      if (column.field() == FaultField.TIME) {
        columns.add(column.name());
      }
    }
    Map<String, Witness> witnesses = new HashMap<>();
    open(part)
        .forEach(rows, batch -> columns.forEach(column -> keepLeast(batch, column, witnesses)));
    Kernel kernel = KernelCache.of(table.loop(), witnesses.size());
    for (Witness witness : witnesses.values()) {
      RunsTable.Row row = witness.row();
      RunResult result = kernel.simulate(List.of(row.result().scenario())).get(0);
      if (!agree(row, result)) {
        throw new ForeignFileException(
            folder.part(part),
            "its run %s comes out otherwise with this job".formatted(result.scenario().run()));
      }
    }
  }

  private void keepLeast(RowBatch batch, String column, Map<String, Witness> witnesses) {
    double[] values = batch.numbers(column);
    Witness known = witnesses.get(column);
    double least = known == null ? Double.POSITIVE_INFINITY : known.value();
    int found = -1;
    for (int row = 0; row < values.length; row++) {
      if (values[row] < least) {
        least = values[row];
        found = row;
      }
    }
    if (found >= 0) {
      witnesses.put(column, new Witness(least, table.row(batch, found)));
    }
  }

  /** Another release may word a reason, or apply the theorem, otherwise. */
  private boolean agree(RunsTable.Row stored, RunResult again) {
    AssessedRun run = AssessedRun.unassessed(again);
    return table.schema().columns().stream()
        .filter(column -> !column.isAssessed() && column.type() != ColumnFamily.Type.TEXT)
        .allMatch(column -> column.cell(run).equals(stored.cells().get(column.name())));
  }

  private TableReader open(RunRange part) throws IOException {
    TableReader reader = folder.read(part, name -> true);
    if (!table.matches(reader.names())) {
      reader.close();
      throw new ForeignFileException(folder.part(part), "it has other columns");
    }
    return reader;
  }
}
