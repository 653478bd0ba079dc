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
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.analysis.Criterion;
import org.faultfunnel.analysis.StratumTally;
import org.faultfunnel.model.job.Condition;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.BasicEvents;
import org.faultfunnel.sampling.Allocation;
import org.faultfunnel.sampling.Plan;
import org.faultfunnel.sampling.Round;
import org.faultfunnel.sampling.Strata;
import org.faultfunnel.statistics.Estimator;
import org.faultfunnel.statistics.Stratified;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.parquet.RowBatch;
import org.faultfunnel.store.parquet.RunRange;
import org.faultfunnel.store.parquet.TableColumn;
import org.faultfunnel.store.parquet.TableReader;

/**
 * Draws by strata of faults, round by round. A round's plan is stored in {@code plan/}, with one
 * row a stratum, before any of its runs. It follows from the earlier rounds alone, so a lost one
 * comes out the same again.
 *
 * @param stored the rounds that the folder held, as far as the first that is lost
 */
record StratifiedDesign(ResultsFolder folder, Job job, Plan stored) implements SamplingDesign {
  private static final String SHARE = "share";

  static StratifiedDesign read(ResultsFolder folder, Job job, long runs) throws IOException {
    Plan plan = new Plan(Strata.of(new BasicEvents(job.loop())), job.sampling().seed());
    while (plan.end() < runs) {
      Optional<Plan> longer = withStoredRound(folder, plan);
      if (longer.isEmpty()) {
        break;
      }
      plan = longer.get();
    }
    return new StratifiedDesign(folder, job, plan);
  }

  @Override
  public void complete(List<RunRange> gaps, Workers workers) throws IOException {
    Plan plan = new Plan(stored.strata(), job.sampling().seed());
    Condition condition =
        Objects.requireNonNullElse(job.sampling().followed(), Criterion.NO_VIOLATION);
    Criterion followed = new Criterion(condition, job.loop(), List.of());
    StratumTally seen = new StratumTally(plan, followed);
    long tallied = 0;
    while (plan.end() < job.sampling().runs()) {
      Plan past = plan;
      Optional<Plan> longer = withStoredRound(folder, past);
      if (longer.isPresent()) {
        plan = longer.get();
      } else {
        RunRange untallied = new RunRange(tallied, past.end());
        List<RunRange> parts = folder.listParts().stream().filter(untallied::contains).toList();
        if (!parts.isEmpty()) {
          seen.merge(workers.scan(parts, () -> new StratumTally(past, followed)));
        }
        tallied = past.end();
        plan = Allocation.extend(past, seen::of);
        writeLastRound(workers.writer(), plan);
      }
      List<RunRange> own = new RunRange(past.end(), plan.end()).overlaps(gaps);
      if (!own.isEmpty()) {
        workers.simulate(draws(plan), workers.split(own));
      }
    }
  }

  @Override
  public Estimator estimator(long runs) throws IOException {
    Optional<String> loss = lostPlan(runs);
    if (loss.isPresent()) {
      throw ResultsFolder.needsRepair(loss.get());
    }
    return new Stratified(stored, runs);
  }

  @Override
  public ScenarioSource.Drawn draws() {
    return draws(stored);
  }

  @Override
  public Optional<String> lostPlan(long runs) {
    Location next = file(folder, stored.rounds().size());
    return stored.end() < runs
        ? Optional.of(next + " is missing, damaged or from another campaign.")
        : Optional.empty();
  }

  private ScenarioSource.Drawn draws(Plan plan) {
    return new ScenarioSource.Drawn(job, plan.end(), (sampler, run) -> sampler.draw(run, plan));
  }

  /** Empty if the next round's file is missing, damaged or from another campaign. */
  private static Optional<Plan> withStoredRound(ResultsFolder folder, Plan plan)
      throws IOException {
    Location file = file(folder, plan.rounds().size());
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

  private void writeLastRound(FolderWriter writer, Plan plan) throws IOException {
    int index = plan.rounds().size() - 1;
    Round round = plan.rounds().get(index);
    Strata strata = plan.strata();
    BasicEvents events = new BasicEvents(job.loop());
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
        file(folder, index), columns, IntStream.range(0, strata.size()).boxed().toList());
  }

  private static Location file(ResultsFolder folder, int round) {
    String name = String.format(Locale.ROOT, "round-%02d.parquet", round);
    return folder.root().child(ResultsFolder.PLAN).child(name);
  }
}
