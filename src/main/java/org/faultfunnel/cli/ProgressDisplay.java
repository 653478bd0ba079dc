package org.faultfunnel.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import org.faultfunnel.store.file.ProgressListener;
import org.faultfunnel.text.Figures;
import org.jspecify.annotations.Nullable;

/** A bar on a terminal; elsewhere a plain line now and then. */
final class ProgressDisplay implements ProgressListener, AutoCloseable {
  private static final int BAR_WIDTH = 16;
  private static final String CLEAR_LINE = "\r\033[K";
  private static final double SECONDS_BETWEEN_LINES = 5;

  /** The rate is taken over this last share of the time, which leaves the slow start behind. */
  private static final double RECENT_SHARE = 0.5;

  /** Samples lie at least this share of the time apart, which bounds their number. */
  private static final double SAMPLE_SHARE = 0.01;

  /**
   * Until the code is compiled, runs are up to a thousand times slower. So for this long, in s, the
   * time left is given only if it is at most {@link #EARLY_REACH} times the time so far.
   */
  private static final double WARM_UP = 60;

  private static final double EARLY_REACH = 4;

  private record Sample(double seconds, long done) {}

  private final Console console;
  private final LongSupplier nanoseconds;
  private final Deque<Sample> recent = new ArrayDeque<>();
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private long began;
  private @Nullable Long lastReview;
  private double nextLine = SECONDS_BETWEEN_LINES;

  ProgressDisplay(Console console, LongSupplier nanoseconds) {
    this.console = console;
    this.nanoseconds = nanoseconds;
  }

  void announce(String text) {
    console.err().print(console.terminal() ? CLEAR_LINE + text : text + "\n");
    console.err().flush();
  }

  @Override
  public void advance(long done, long total) {
    if (recent.isEmpty()) {
      began = nanoseconds.getAsLong();
      announce("Simulating " + Figures.runs(total));
    }
    Sample now = new Sample((double) (nanoseconds.getAsLong() - began) / 1e9, done);
    double rate = rate(now);
    if (done == total) {
      close();
    } else if (console.terminal()) {
      int filled = (int) (BAR_WIDTH * done / total);
      String bar = "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled);
      announce("[" + bar + "] " + line(now, total, rate));
    } else if (now.seconds() >= nextLine) {
      announce(line(now, total, rate));
      // A long campaign must not flood its log.
      nextLine = now.seconds() + Math.max(SECONDS_BETWEEN_LINES, now.seconds() / 10);
    }
  }

  @Override
  public void reviewing(String step) {
    long now = nanoseconds.getAsLong();
    if (lastReview == null) {
      announce("Finding causes, auditing, and writing the report");
      lastReview = now;
    } else if (console.terminal() || (double) (now - lastReview) / 1e9 >= SECONDS_BETWEEN_LINES) {
      announce(step);
      lastReview = now;
    }
  }

  @Override
  public void warn(String message) {
    if (warned.add(message)) {
      note("Warning: " + message);
    }
  }

  @Override
  public void note(String message) {
    close();
    console.err().println(message);
  }

  /** Takes the bar off the screen. */
  @Override
  public void close() {
    if (console.terminal()) {
      announce("");
    }
  }

  /**
   * In runs per second; NaN at the first call. It is never below the mean, since the count stands
   * still while a round is planned or a study's case makes its report.
   */
  private double rate(Sample now) {
    while (recent.size() > 1 && recent.getFirst().seconds() < now.seconds() * (1 - RECENT_SHARE)) {
      recent.removeFirst();
    }
    Sample then = recent.isEmpty() ? now : recent.getFirst();
    if (recent.isEmpty() || recent.getLast().seconds() < now.seconds() * (1 - SAMPLE_SHARE)) {
      recent.addLast(now);
    }
    double lately = (double) (now.done() - then.done()) / (now.seconds() - then.seconds());
    double mean = now.seconds() > 0 ? (double) now.done() / now.seconds() : Double.NaN;
    return lately > mean ? lately : mean;
  }

  private static String line(Sample now, long total, double rate) {
    long done = now.done();
    String line = 100 * done / total + "%, " + Figures.runs(done);
    if (!(rate > 0)) {
      return line;
    }
    String speed = rate < 10 ? Figures.number(rate) : Figures.count(Math.round(rate));
    double left = (double) (total - done) / rate;
    return now.seconds() < WARM_UP && left > EARLY_REACH * now.seconds()
        ? "%s, %s runs/s".formatted(line, speed)
        : "%s, %s runs/s, %s left".formatted(line, speed, Figures.duration(left));
  }
}
