package org.faultfunnel.campaign.tasks;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.spark.SparkEnv;
import org.faultfunnel.codegen.FusedMultiplyAdd;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.file.ProgressListener;
import org.slf4j.LoggerFactory;

/**
 * Warns of executors without hardware FMA. Spark passes a task's messages on only when it ends,
 * which on such a machine may take days. So each leaves a file that the driver looks for.
 */
public final class SlowExecutors {
  private static final String NOTES = "without-fma";
  private static final long NANOSECONDS_BETWEEN_LOOKS = TimeUnit.SECONDS.toNanos(2);

  private final Location notes;
  private final ProgressListener progress;
  private final Set<String> named = new HashSet<>();
  private long lastLook = System.nanoTime();

  public SlowExecutors(Location scratch, ProgressListener progress) {
    this.notes = scratch.child(NOTES);
    this.progress = progress;
  }

  /** Asks the executors that are there now, for work whose tasks leave no notes. */
  public static void ask(Tasks tasks, ProgressListener progress) {
    if (!tasks.isLocal()) {
      List<Integer> cores = IntStream.range(0, tasks.cores()).boxed().toList();
      List<List<String>> answers = tasks.each(cores, core -> ownIdIfSlow());
      warn(answers.stream().flatMap(List::stream).distinct().toList(), progress);
    }
  }

  /** A task calls this before it simulates. */
  public static void leaveNote(Location scratch) {
    for (String id : ownIdIfSlow()) {
      try {
        scratch.child(NOTES).child(id).write(output -> {});
      } catch (IOException e) { // HDFS refuses while another task of this executor writes it.
        LoggerFactory.getLogger(SlowExecutors.class).debug("Cannot leave a note", e);
      }
    }
  }

  public void lookNowAndThen() {
    if (System.nanoTime() - lastLook >= NANOSECONDS_BETWEEN_LOOKS) {
      look();
    }
  }

  public void look() {
    lastLook = System.nanoTime();
    try {
      warn(notes.children().stream().map(Location::name).filter(named::add).toList(), progress);
    } catch (IOException e) { // A warning is not worth a campaign, and the next look may succeed.
      LoggerFactory.getLogger(SlowExecutors.class).debug("Cannot list the notes", e);
    }
  }

  private static List<String> ownIdIfSlow() {
    String id = SparkEnv.get().executorId();
    return FusedMultiplyAdd.isEmulated() ? List.of(id) : List.of();
  }

  private static void warn(List<String> ids, ProgressListener progress) {
    if (!ids.isEmpty()) {
      progress.warn(
          FusedMultiplyAdd.lackedBy(
              (ids.size() == 1 ? "executor " : "each of the executors ") + String.join(", ", ids)));
    }
  }
}
