package org.faultfunnel.model;

import java.io.Serializable;
import java.util.List;

/** What occurs in a run or does not, independently of all else. Cut sets are sets of events. */
public record Event(String name, double probability, List<Fault> faults) implements Serializable {
  /** In the job file's order. A set of events is a set of indices into this list. */
  public static List<Event> of(Loop loop) {
    return loop.faults().stream()
        .map(fault -> new Event(fault.name(), fault.probability(), List.of(fault)))
        .toList();
  }

  /** Whether it is the same in every run that has it. */
  public boolean isFixed() {
    return faults.stream()
        .flatMap(fault -> fault.fields().values().stream())
        .allMatch(quantity -> quantity instanceof Quantity.Fixed);
  }
}
