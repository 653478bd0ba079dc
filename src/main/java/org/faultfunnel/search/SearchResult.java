package org.faultfunnel.search;

import java.math.BigInteger;
import java.util.List;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.History;
import org.jspecify.annotations.Nullable;

/**
 * What a search found, and how much it looked at.
 *
 * @param worst null if no run gave the objective a value
 * @param tried how many of the {@code combinations} of events were simulated
 * @param unresolved runs that were given up without a violation; they cannot be the worst
 * @param undefined other runs, whose objective was not a number
 * @param setAside the first scenarios of those two kinds
 * @param cut whether some unbounded range was cut at {@link SearchSpace#TAIL}
 */
public record SearchResult(
    @Nullable Worst worst,
    int simulations,
    int tried,
    BigInteger combinations,
    int unresolved,
    int undefined,
    List<Scenario> setAside,
    boolean cut) {
  /** The run with the most extreme value of the objective. */
  public record Worst(double value, History history) {}
}
