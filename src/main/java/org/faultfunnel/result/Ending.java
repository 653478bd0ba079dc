package org.faultfunnel.result;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** How a run ended. */
public sealed interface Ending extends Serializable {
  Ending ON_TIME = new OnTime();

  /** Given up for this reason, or on time if there is none. */
  static Ending of(@Nullable String reason) {
    return reason == null || reason.isEmpty() ? ON_TIME : new GivenUp(reason);
  }

  /** Whether the run's values are final. Otherwise they are only what it had seen so far. */
  boolean isComplete();

  /** At T, or later where the job observes late faults. */
  record OnTime() implements Ending {
    @Override
    public boolean isComplete() {
      return true;
    }
  }

  /** The reason completes the sentence "The run …". */
  record GivenUp(String reason) implements Ending {
    @Override
    public boolean isComplete() {
      return false;
    }
  }
}
