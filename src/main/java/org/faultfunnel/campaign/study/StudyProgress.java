package org.faultfunnel.campaign.study;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.faultfunnel.store.file.ProgressListener;

/**
 * Joins the progress of cases that run side by side into that of one campaign. Stored runs are left
 * out, since they take no time and would pass for speed.
 */
final class StudyProgress {
  private final ProgressListener listener;
  private final long runsOfCase;
  private final int cases;
  private final Map<String, Long> done = new HashMap<>();
  private final Map<String, Long> stored = new HashMap<>();
  private int finished;

  StudyProgress(ProgressListener listener, long runsOfCase, int cases) {
    this.listener = listener;
    this.runsOfCase = runsOfCase;
    this.cases = cases;
  }

  ProgressListener of(String name) {
    return new ProgressListener() {
      @Override
      public void advance(long own, long missing) {
        count(name, own, missing);
      }

      @Override
      public void warn(String message) {
        tell(each -> each.warn(name + ": " + message));
      }

      @Override
      public void note(String message) {
        tell(each -> each.note(name + ": " + message));
      }
    };
  }

  synchronized void finish(CaseResult result, boolean wasStored) {
    stored.putIfAbsent(result.name(), runsOfCase);
    listener.note(
        "Case %s of %s, %s: %s%s"
            .formatted(
                ++finished,
                cases,
                result.name(),
                result.verdict().headline(),
                wasStored ? ", as stored" : ""));
  }

  private synchronized void count(String name, long runs, long missing) {
    done.put(name, runs);
    stored.put(name, runsOfCase - missing);
    listener.advance(sum(done), runsOfCase * cases - sum(stored));
  }

  private static long sum(Map<String, Long> runs) {
    return runs.values().stream().mapToLong(Long::longValue).sum();
  }

  private synchronized void tell(Consumer<ProgressListener> message) {
    message.accept(listener);
  }
}
