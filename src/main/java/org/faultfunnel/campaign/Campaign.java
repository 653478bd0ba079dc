package org.faultfunnel.campaign;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongToIntFunction;
import org.faultfunnel.campaign.results.Results;
import org.faultfunnel.campaign.tasks.Cluster;
import org.faultfunnel.campaign.tasks.Tasks;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.store.FolderWriter;
import org.faultfunnel.store.Manifest;
import org.faultfunnel.store.ResultsFolder;
import org.faultfunnel.store.ResumeCheck;
import org.faultfunnel.store.UserTable;
import org.faultfunnel.store.file.FolderLock;
import org.faultfunnel.store.file.HadoopSettings;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.file.ProgressListener;
import org.jspecify.annotations.Nullable;

/**
 * A job with its scenarios and its results folder, checked by {@link #prepare} and ready to run.
 *
 * @param out the folder as the user named it
 */
public record Campaign(
    Job job,
    @Nullable UserTable table,
    String out,
    ResultsFolder folder,
    boolean overwrite,
    @Nullable String submission) {
  /** As many as the names of parts can number. */
  private static final long MOST_RUNS = 1_000_000_000_000L;

  /**
   * Refuses bad input, without starting Spark or writing anything.
   *
   * @param scenarioTable a path or URI; null to draw the scenarios
   * @param out a path or URI
   */
  public static Campaign prepare(
      Job job, @Nullable String scenarioTable, String out, boolean overwrite) throws IOException {
    return prepare(job, scenarioTable, out, overwrite, HadoopSettings.SITE);
  }

  /** {@code hadoop} applies to {@code out}. */
  public static Campaign prepare(
      Job job, @Nullable String scenarioTable, String out, boolean overwrite, HadoopSettings hadoop)
      throws IOException {
    if (scenarioTable == null && job.sampling().runs() > MOST_RUNS) {
      throw new BadInputException(
          "%s runs are too many. Ask for at most %s.".formatted(job.sampling().runs(), MOST_RUNS));
    }
    ResultsFolder folder = new ResultsFolder(Location.of(out, hadoop));
    UserTable table = scenarioTable == null ? null : UserTable.check(scenarioTable, job.loop());
    Campaign campaign = new Campaign(job, table, out, folder, overwrite, null);
    folder.requireOursOrEmpty();
    if (!overwrite && folder.successor().manifest().filter(Manifest::isComplete).isEmpty()) {
      campaign.requireContinuation();
    }
    return campaign;
  }

  /** The manifest gets this id together with the verdict, also if no run was missing. */
  public Campaign submittedAs(@Nullable String id) {
    return new Campaign(job, table, out, folder, overwrite, id);
  }

  /** Simulates what is missing, then writes the tables and the HTML that {@code page} makes. */
  public Results run(Cluster cluster, ProgressListener progress, Function<Results, String> page)
      throws IOException {
    long began = System.nanoTime();
    if (table != null) {
      table.warnings().forEach(progress::warn);
    }
    Tasks tasks = cluster.startFor(job.loop(), runs());
    return run(tasks, Partitioning.of(job.loop(), runs(), tasks), progress, page, began);
  }

  public long runs() {
    return table != null ? table.rows() : job.sampling().runs();
  }

  /** {@code parts} says into how many parts a number of missing runs is split. */
  public Results run(
      Tasks tasks,
      LongToIntFunction parts,
      ProgressListener progress,
      Function<Results, String> page,
      long began)
      throws IOException {
    try (FolderLock lock = FolderLock.acquire(folder.root(), progress)) {
      FolderWriter writer = new FolderWriter(folder, lock.scratch());
      boolean replace = chooseReplacement(writer.adoptSuccessor());
      FolderWriter target = replace ? new FolderWriter(folder.successor(), lock.scratch()) : writer;
      Results results =
          new CampaignExecution(this, target, tasks, progress).finish(parts, page, began);
      writer.adoptSuccessor();
      return results;
    }
  }

  /** An interrupted campaign continues even with --overwrite, since the same command resumes it. */
  private boolean chooseReplacement(boolean justReplaced) throws IOException {
    if (!overwrite) {
      requireContinuation();
      return false;
    }
    boolean finished = !justReplaced && folder.manifest().filter(Manifest::isComplete).isPresent();
    if (!finished && ResumeCheck.obstacle(folder, job, table).isEmpty()) {
      return false;
    }
    ResultsFolder successor = folder.successor();
    if (successor.manifest().isEmpty() || ResumeCheck.obstacle(successor, job, table).isPresent()) {
      successor.root().deleteTree();
    }
    return true;
  }

  private void requireContinuation() throws IOException {
    Optional<String> obstacle = ResumeCheck.obstacle(folder, job, table);
    if (obstacle.isPresent()) {
      throw refusal(obstacle.get());
    }
  }

  static BadInputException refusal(String obstacle) {
    return new BadInputException(
        obstacle + "Name another folder with --out, or add --overwrite to replace these results.");
  }
}
