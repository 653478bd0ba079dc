package org.faultfunnel.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.faultfunnel.model.Loop;
import org.faultfunnel.result.AccuracyContract;

/**
 * The version of a loop's results, which is raised whenever their bits change. A loop that a change
 * does not touch keeps its version, so that its stored campaigns can still be extended.
 *
 * <ul>
 *   <li>3 solves large systems otherwise.
 *   <li>4 follows the nominal trim, limits steps by passages, watches a computer's tables, holds a
 *       continuous loop in turbulence to the tolerance of explicit steps, and repeats more
 *       violations of an ideal loop with monitors.
 * </ul>
 *
 * <p>Only the assembled system tells which of these touch a loop, so the answer is kept.
 *
 * @param corrections why results from before version 4 may be wrong
 */
record Numerics(int version, List<String> corrections) {
  private static final int OF_CORRECTIONS = 4;

  private static final Map<Loop, Numerics> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

  static Numerics of(Loop loop) {
    return KNOWN.computeIfAbsent(loop, absent -> of(new ClosedLoop(loop)));
  }

  Optional<String> correctionSince(int stored) {
    return stored >= OF_CORRECTIONS || corrections.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The stored runs have numerics %d, which could %s."
                .formatted(stored, String.join(", and could ", corrections)));
  }

  private static Numerics of(ClosedLoop loop) {
    List<String> corrections = new ArrayList<>();
    if (!loop.system.passages().isEmpty()) {
      corrections.add("step over a narrow feature of a table or formula");
    }
    if (!loop.poles.isEmpty()) {
      corrections.add("pass a monitor's pole unnoticed");
    }
    if (loop.trim != null) {
      corrections.add("start from a trim that does not connect with the nominal one");
    }
    boolean hasChanged =
        !corrections.isEmpty()
            || loop.tables.watchesComputer()
            || (loop.funnels.contract() == AccuracyContract.IDEAL && !loop.monitors.isEmpty())
            || (!loop.isSampled() && loop.mayStepExplicitly);
    return new Numerics(hasChanged ? OF_CORRECTIONS : loop.system.isLarge() ? 3 : 2, corrections);
  }
}
