package org.faultfunnel.model;

import java.io.Serializable;
import java.util.List;

/** A validated job: the loop to simulate, how to sample it, and what it must achieve. */
public record Job(String name, Loop loop, Sampling sampling, List<Requirement> requirements)
    implements Serializable {
  public Job {
    requirements = List.copyOf(requirements);
  }

  /** Whether rates or severities make a run stand for a flight. */
  public boolean countsFlightHours() {
    return loop.faults().stream().anyMatch(fault -> fault.rate() != null)
        || requirements.stream().anyMatch(each -> each.severity() != null);
  }

  public Job withSampling(Sampling other) {
    return new Job(name, loop, other, requirements);
  }
}
