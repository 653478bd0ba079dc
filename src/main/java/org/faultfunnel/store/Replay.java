package org.faultfunnel.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.faultfunnel.guarantee.Guarantee;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.model.Job;
import org.faultfunnel.model.Loop;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.History;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.simulation.Kernel;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.parquet.RowBatch;

/**
 * A stored run, simulated again without Spark.
 *
 * @param storedNumerics the numerics version that computed the stored row
 * @param differences each column whose bits differ, in words
 * @param corrections the same for the theorem's columns, if another release judged them
 * @param misses each difference beyond the accuracy contract, in words
 * @param home where its files go unless the user names a folder
 */
public record Replay(
    Job job,
    History history,
    int storedNumerics,
    List<String> differences,
    List<String> corrections,
    List<String> misses,
    Path home) {

  private record Row(RunResult result, List<String> names, List<String> cells) {}

  /** {@code location} is the path or URI of a finished campaign. */
  public static Replay of(String location, long run) throws IOException {
    StoredCampaign campaign = StoredCampaign.open(location);
    Loop loop = campaign.job().loop();
    Row stored =
        campaign.read(List.of(run), (batch, row) -> row(loop, batch, row)).stream()
            .findFirst()
            .orElseThrow(() -> noSuchRun(campaign, location, run));
    History history = Kernel.scalar(loop).history(stored.result().scenario());
    Map<String, String> differences =
        differences(loop, stored, new Guarantee(loop).assess(history.result()));
    List<String> corrections =
        campaign.manifest().versions().faultfunnel().equals(Release.version())
            ? List.of()
            : Stream.of(ResultColumns.ALPHA, ResultColumns.GUARANTEED)
                .map(differences::remove)
                .filter(Objects::nonNull)
                .toList();
    return new Replay(
        campaign.job(),
        history,
        campaign.numericsVersion(),
        List.copyOf(differences.values()),
        corrections,
        AccuracyContract.misses(loop, stored.result(), history.result()),
        Location.of(location)
            .localPath()
            .orElse(Path.of(""))
            .resolve(ResultsFolder.REPLAYS)
            .resolve("run-" + run));
  }

  public boolean hasSameNumerics() {
    return storedNumerics == Kernel.NUMERICS_VERSION;
  }

  /** The same numerics owe the same bits; others owe only the accuracy contract. */
  public boolean agrees() {
    return differences.isEmpty() || (!hasSameNumerics() && misses.isEmpty());
  }

  private static Row row(Loop loop, RowBatch batch, int row) {
    return new Row(
        RunsTable.result(loop, batch, row),
        batch.names(),
        batch.columns().stream().map(cells -> cells.text(row)).toList());
  }

  /** Compares texts, since a number's text reads back as the same bits. */
  private static Map<String, String> differences(Loop loop, Row stored, AssessedRun run) {
    List<String> names = ResultColumns.of(loop);
    List<String> cells = RunCells.of(loop, run).values().stream().map(RunCells::text).toList();
    Map<String, String> differences = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      int column = stored.names().indexOf(names.get(i));
      String was = column < 0 ? "absent" : stored.cells().get(column);
      if (!was.equals(cells.get(i))) {
        differences.put(
            names.get(i),
            "%s: stored %s, replayed %s".formatted(names.get(i), shown(was), shown(cells.get(i))));
      }
    }
    return differences;
  }

  private static String shown(String cell) {
    return cell.isEmpty() ? "null" : cell;
  }

  private static BadInputException noSuchRun(StoredCampaign campaign, String location, long run) {
    return new BadInputException(
        "--run %s: %s has no such run. %s"
            .formatted(
                run,
                location,
                campaign.isDrawn()
                    ? "Its runs are 0 to " + (campaign.manifest().runs() - 1) + "."
                    : "Its runs have the numbers of its scenario table; `faultfunnel export` lists them."));
  }
}
