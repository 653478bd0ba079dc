package org.faultfunnel.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.statistics.Estimator;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.parquet.RowBatch;
import org.faultfunnel.store.parquet.RunRange;
import org.faultfunnel.store.parquet.TableColumn;
import org.faultfunnel.store.parquet.TableReader;
import org.faultfunnel.store.parquet.TableWriter;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a user's table, which are no random sample.
 *
 * @param given the table that the command names; null where a finished campaign is only read
 */
record TableDesign(Manifest manifest, Loop loop, @Nullable UserTable given)
    implements SamplingDesign {
  @Override
  public void complete(List<RunRange> gaps, Workers workers) throws IOException {
    if (!gaps.isEmpty()) {
      List<RunRange> parts = workers.split(gaps);
      Location scratch = workers.writer().scratch();
      workers.simulate(StagedScenarios.stage(scratch, userTable().orElseThrow(), parts), parts);
    }
  }

  @Override
  public Estimator estimator(long runs) {
    return new Estimator.None();
  }

  @Override
  public ScenarioSource.@Nullable Drawn draws() {
    return null;
  }

  /** The given one, or else the one that the campaign ran, if it is in its place and unchanged. */
  @Override
  public Optional<UserTable> userTable() {
    if (given != null) {
      return Optional.of(given);
    }
    try {
      return Optional.of(UserTable.check(Objects.requireNonNull(manifest.scenarioTable()), loop))
          .filter(table -> table.sha256().equals(manifest.scenarioSha256()));
    } catch (IOException | BadInputException e) {
      return Optional.empty();
    }
  }

  /**
   * A user's scenarios, copied into the results folder as one file a task. So the driver never
   * holds them, and an executor needs no file of the driver's.
   */
  private record StagedScenarios(Location folder, Set<String> setByTable, List<String> labels)
      implements ScenarioSource {
    static StagedScenarios stage(Location folder, UserTable table, List<RunRange> ranges)
        throws IOException {
      List<TableColumn<Scenario>> columns = new ArrayList<>();
      columns.add(TableColumn.integer(ResultColumns.RUN, Scenario::run));
      IntStream.range(0, new ScenarioLayout(table.loop()).columns().size())
          .forEach(i -> columns.add(TableColumn.number("value_" + i, row -> row.values()[i])));
      table.labels().forEach(name -> columns.add(TableColumn.label(name, row -> row)));
      try (UserTable.Rows rest = table.open()) {
        for (RunRange range : ranges) {
          Iterator<Scenario> rows = rest.in(range);
          folder
              .child(range.partName())
              .write(output -> new TableWriter<>(output, columns, null).write(rows));
        }
        if (ranges.get(ranges.size() - 1).end() == table.rows() && rest.hasNext()) {
          throw new IOException(table.location() + " grew while it was being read.");
        }
      }
      return new StagedScenarios(folder, table.columns(), table.labels());
    }

    @Override
    public Stream<Scenario> open(RunRange range) throws IOException {
      return new TableReader(folder.child(range.partName()), name -> true)
          .batches()
          .flatMap(this::scenarios);
    }

    private Stream<Scenario> scenarios(RowBatch batch) {
      long[] runs = batch.integers(ResultColumns.RUN);
      double[][] columns =
          batch.names().stream()
              .skip(1)
              .filter(name -> !labels.contains(name))
              .map(batch::numbers)
              .toArray(double[][]::new);
      return IntStream.range(0, batch.size())
          .mapToObj(
              row -> {
                double[] values = new double[columns.length];
                Arrays.setAll(values, column -> columns[column][row]);
                return new Scenario(runs[row], values, 1, batch.labels(row));
              });
    }
  }
}
