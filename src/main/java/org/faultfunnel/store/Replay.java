package org.faultfunnel.store;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.History;
import org.faultfunnel.result.ResultColumn;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.simulation.Kernel;
import org.faultfunnel.store.parquet.ColumnCells;
import org.faultfunnel.theory.Guarantee;

/**
 * A stored run, simulated again without Spark.
 *
 * @param storedNumerics the numerics version that computed the stored row
 * @param differences each column whose bits differ, in words
 * @param corrections the same for the theorem's columns, if another release judged them
 * @param misses each difference beyond the accuracy contract, in words
 */
public record Replay(
    Job job,
    History history,
    int storedNumerics,
    List<String> differences,
    List<String> corrections,
    List<String> misses) {

  public static Replay of(StoredCampaign campaign, long run) throws IOException {
    Loop loop = campaign.job().loop();
    ResultSchema schema = campaign.table().schema();
    RunsTable.Row stored =
        campaign.rows(List.of(run), false).stream()
            .findFirst()
            .orElseThrow(() -> noSuchRun(campaign, run));
    History history = Kernel.scalar(loop).history(stored.result().scenario());
    Map<String, String> differences =
        differences(schema, stored, Guarantee.assessor(loop).apply(history.result()));
    List<String> corrections =
        campaign.manifest().versions().faultfunnel().equals(Release.version())
            ? List.of()
            : Stream.of(ResultColumns.ALPHA, ResultColumns.GUARANTEED)
                .map(differences::remove)
                .filter(Objects::nonNull)
                .toList();
    int numerics = campaign.manifest().versions().numerics();
    List<String> unequal = List.copyOf(differences.values());
    List<String> misses =
        AccuracyContract.missesOfEveryRelease(schema, stored.result(), history.result());
    return new Replay(campaign.job(), history, numerics, unequal, corrections, misses);
  }

  public boolean hasSameNumerics() {
    return storedNumerics == Kernel.numerics(job.loop());
  }

  /** The same numerics version must give the same bits; another must meet the contract. */
  public boolean agrees() {
    return differences.isEmpty() || (!hasSameNumerics() && misses.isEmpty());
  }

  private static Map<String, String> differences(
      ResultSchema schema, RunsTable.Row stored, AssessedRun run) {
    Map<String, String> differences = new LinkedHashMap<>();
    for (ResultColumn column : schema.columns()) {
      String was = shown(Objects.requireNonNull(stored.cells().get(column.name())));
      String now = shown(column.cell(run));
      if (!was.equals(now)) {
        differences.put(
            column.name(), "%s: stored %s, replayed %s".formatted(column.name(), was, now));
      }
    }
    return differences;
  }

  /** A number's text reads back as the same bits, so equal texts mean equal cells. */
  private static String shown(Object cell) {
    String text = ColumnCells.textOf(cell);
    return text.isEmpty() ? "null" : text;
  }

  private static BadInputException noSuchRun(StoredCampaign campaign, long run) {
    String remedy =
        campaign.isDrawn()
            ? "Its runs are 0 to " + (campaign.runs() - 1) + "."
            : "Its runs have the numbers of its scenario table; `faultfunnel export` lists them.";
    return new BadInputException(
        "--run %s: %s has no such run. %s".formatted(run, campaign.folder(), remedy));
  }
}
