package org.faultfunnel.campaign;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.faultfunnel.store.file.ProgressListener;

/** Joins the progress of cases that run side by side into that of one campaign. */
final class StudyProgress {
  private final ProgressListener listener;
  private final long runsOfCase;
  private final int cases;
  private final Map<String, Long> done = new HashMap<>();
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
        count(name, runsOfCase - missing + own);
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
    done.put(result.name(), runsOfCase);
    listener.note(
        "Case %s of %s, %s: %s%s"
            .formatted(
                ++finished,
                cases,
                result.name(),
                result.requirements().isEmpty() ? "done" : result.verdict(),
                wasStored ? ", as stored" : ""));
  }

  private synchronized void count(String name, long runs) {
    done.put(name, runs);
    listener.advance(done.values().stream().mapToLong(Long::longValue).sum(), runsOfCase * cases);
  }

  private synchronized void tell(Consumer<ProgressListener> message) {
    message.accept(listener);
  }
}
