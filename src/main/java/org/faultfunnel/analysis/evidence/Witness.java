package org.faultfunnel.analysis.evidence;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import org.faultfunnel.model.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** A scenario that failed, with the faults that it has beside those of every run. */
public record Witness(BitSet faults, Source source, Scenario scenario) implements Serializable {
  /** Stored runs first, and then by number. The values part sought scenarios, which have none. */
  static final Comparator<Witness> PREFERRED_FIRST =
      Comparator.comparing(Witness::source)
          .thenComparingLong(each -> each.scenario().run())
          .thenComparing(each -> each.scenario().values(), Arrays::compare);

  /** Its number, if it is a run of the campaign. */
  public @Nullable Long storedRun() {
    return source == Source.STORED ? scenario.run() : null;
  }
}
