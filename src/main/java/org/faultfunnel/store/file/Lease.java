package org.faultfunnel.store.file;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.math.NumberUtils;
import org.faultfunnel.job.BadInputException;

/**
 * A lock for file systems that have none. A writer keeps rewriting a file; a newcomer starts its
 * own, then watches those of the others, and gives way if one changes. That needs no common clock
 * and no atomic creation. Two that start together may both give way.
 */
final class Lease implements Closeable {
  private static final String PATIENCE_SETTING = "spark.faultfunnel.leaseSeconds";
  private static final String DEFAULT_PATIENCE = "30";
  private static final String HEARTBEAT = "heartbeat";
  private static final int BEATS_IN_PATIENCE = 10;
  private static final int READ_ATTEMPTS = 3;

  private final Location all;
  private final Location scratch;
  private final long pause;
  private final CountDownLatch ended = new CountDownLatch(1);
  private final Thread heart = new Thread(this::keepBeating, "results lease");

  private Lease(Location all, Location scratch, long pause) {
    this.all = all;
    this.scratch = scratch;
    this.pause = pause;
  }

  /** {@code own} is a new child of {@code all}, the folder of all writers' scratch folders. */
  static Lease take(Location root, Location all, Location own, ProgressListener progress)
      throws IOException {
    Lease lease = new Lease(all, own, Math.round(1000 * patience(root) / BEATS_IN_PATIENCE));
    lease.beat();
    lease.heart.setDaemon(true);
    lease.heart.start();
    try {
      if (lease.anotherLives(progress)) {
        throw FolderLock.busy(root);
      }
      return lease;
    } catch (IOException | RuntimeException e) {
      lease.close();
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    ended.countDown();
    try {
      heart.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    scratch.deleteTree();
    all.deleteIfEmpty();
  }

  /** In seconds. A SparkSession's settings come with the location. */
  private static double patience(Location root) {
    String given =
        root.setting(PATIENCE_SETTING)
            .orElse(SparkSettings.given().getOrDefault(PATIENCE_SETTING, DEFAULT_PATIENCE));
    double seconds = NumberUtils.toDouble(given, Double.NaN);
    if (!(seconds > 0 && Double.isFinite(seconds))) {
      throw new BadInputException(
          "%s=%s: give a positive number of seconds.".formatted(PATIENCE_SETTING, given));
    }
    return seconds;
  }

  private boolean anotherLives(ProgressListener progress) throws IOException {
    Map<String, String> first = otherBeats();
    if (first.isEmpty()) {
      return false;
    }
    progress.note("Waiting to see whether the folder's last writer is still at work");
    for (int look = 0; look < BEATS_IN_PATIENCE; look++) {
      if (hasEndedAfterPause()) {
        throw new InterruptedIOException("Interrupted.");
      }
      if (!first.entrySet().containsAll(otherBeats().entrySet())) {
        return true;
      }
    }
    return false;
  }

  private Map<String, String> otherBeats() throws IOException {
    Map<String, String> beats = new HashMap<>();
    for (Location other : all.children()) {
      if (!other.name().equals(scratch.name()) && other.isFolder()) {
        beats.put(other.name(), lastBeat(other.child(HEARTBEAT)));
      }
    }
    return beats;
  }

  private static String lastBeat(Location heartbeat) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        return heartbeat.readText();
      } catch (FileNotFoundException e) {
        return "";
      } catch (IOException e) { // An object store fails the read of a file that is being replaced.
        if (attempt == READ_ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  private void keepBeating() {
    while (!hasEndedAfterPause()) {
      try {
        if (scratch.exists()) {
          beat();
        }
      } catch (IOException | UncheckedIOException e) {
        // The next beat may succeed. If none does, the owner's own writes fail and say why.
      }
    }
  }

  private void beat() throws IOException {
    byte[] fresh = UUID.randomUUID().toString().getBytes(StandardCharsets.UTF_8);
    scratch.child(HEARTBEAT).write(output -> output.write(fresh));
  }

  private boolean hasEndedAfterPause() {
    try {
      return ended.await(pause, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }
}
