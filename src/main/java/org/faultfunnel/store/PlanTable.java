package org.faultfunnel.store;

import static org.faultfunnel.store.parquet.TableColumn.flag;
import static org.faultfunnel.store.parquet.TableColumn.integer;
import static org.faultfunnel.store.parquet.TableColumn.number;
import static org.faultfunnel.store.parquet.TableColumn.texts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.model.Events;
import org.faultfunnel.model.Job;
import org.faultfunnel.sampling.Plan;
import org.faultfunnel.sampling.Round;
import org.faultfunnel.sampling.Strata;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.parquet.RowBatch;
import org.faultfunnel.store.parquet.TableColumn;
import org.faultfunnel.store.parquet.TableReader;

/** {@code plan/}: one file for each round of a stratified campaign, with one row a stratum. */
public final class PlanTable {
  private static final String SHARE = "share";

  private PlanTable() {}

  /** With no round yet. */
  public static Plan empty(Job job) {
    return new Plan(Strata.of(new Events(job.loop())), job.sampling().seed());
  }

  /** All the rounds that these runs need. */
  public static Plan read(ResultsFolder folder, Job job, long runs) throws IOException {
    Plan plan = stored(folder, job, runs);
    if (plan.end() < runs) {
      throw ResultsFolder.needsRepair(loss(folder, plan));
    }
    return plan;
  }

  /** A sentence that names the round which should follow the stored ones. */
  public static String loss(ResultsFolder folder, Plan stored) {
    return next(folder, stored) + " is missing, damaged or from another campaign.";
  }

  /** The rounds that these runs need, as far as the first that is lost. */
  static Plan stored(ResultsFolder folder, Job job, long runs) throws IOException {
    Plan plan = empty(job);
    while (plan.end() < runs) {
      Optional<Plan> longer = withStoredRound(folder, plan);
      if (longer.isEmpty()) {
        break;
      }
      plan = longer.get();
    }
    return plan;
  }

  /** Empty if the next round's file is missing, damaged or from another campaign. */
  public static Optional<Plan> withStoredRound(ResultsFolder folder, Plan plan) throws IOException {
    Location file = next(folder, plan);
    if (!file.exists()) {
      return Optional.empty();
    }
    try (Stream<RowBatch> batches = new TableReader(file, SHARE::equals).batches()) {
      folder.requireOwnStamp(file);
      double[] shares =
          batches.flatMapToDouble(batch -> Arrays.stream(batch.numbers(SHARE))).toArray();
      return shares.length == plan.strata().size()
          ? Optional.of(plan.then(shares))
          : Optional.empty();
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  public static void writeLastRound(FolderWriter writer, Job job, Plan plan) throws IOException {
    int index = plan.rounds().size() - 1;
    Round round = plan.rounds().get(index);
    Strata strata = plan.strata();
    Events events = new Events(job.loop());
    List<TableColumn<Integer>> columns =
        List.of(
            integer("round", row -> index),
            integer("first_run", row -> round.start()),
            integer("last_run", row -> round.end() - 1),
            integer("stratum", row -> row),
            texts("faults", row -> events.names(strata.get(row).given())),
            integer("more", row -> strata.get(row).more()),
            flag("or_more", row -> strata.get(row).orMore()),
            flag("settled", row -> strata.get(row).settled()),
            number("probability", row -> strata.get(row).probability()),
            number(SHARE, round::share),
            number("weight", row -> plan.weight(index, row)));
    writer.writeFile(
        file(writer.folder(), index), columns, IntStream.range(0, strata.size()).boxed().toList());
  }

  private static Location next(ResultsFolder folder, Plan plan) {
    return file(folder, plan.rounds().size());
  }

  private static Location file(ResultsFolder folder, int round) {
    return folder
        .root()
        .child(ResultsFolder.PLAN)
        .child(String.format(Locale.ROOT, "round-%02d.parquet", round));
  }
}
