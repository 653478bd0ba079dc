package org.faultfunnel.model.job;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.faultfunnel.model.Loop;

/**
 * A validated job: the loop to simulate, how to sample it, and what it must achieve.
 *
 * @param units by the name of a signal or parameter. They only label the report.
 */
public record Job(
    String name,
    Loop loop,
    Sampling sampling,
    List<Requirement> requirements,
    Encounters encounters,
    Map<String, String> units)
    implements Serializable {
  public Job {
    requirements = List.copyOf(requirements);
    units = Collections.unmodifiableMap(new TreeMap<>(units));
  }

  public Job(String name, Loop loop, Sampling sampling, List<Requirement> requirements) {
    this(name, loop, sampling, requirements, Encounters.UNSTATED, Map.of());
  }

  /** Whether rates or severities make a run stand for a flight. */
  public boolean countsFlightHours() {
    return loop.faults().stream().anyMatch(fault -> fault.rate() != null)
        || requirements.stream().anyMatch(each -> each.severity() != null);
  }

  public Job withSampling(Sampling other) {
    return new Job(name, loop, other, requirements, encounters, units);
  }
}
