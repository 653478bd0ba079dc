package org.faultfunnel.model.scenario;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Quantity;

/** A fault or a common cause, as a fault tree has it: it occurs independently of all else. */
public record BasicEvent(String name, double probability, List<Fault> faults)
    implements Serializable {
  /**
   * Faults, then common causes, in the job file's order. A set of events is a set of indices into
   * this list.
   */
  public static List<BasicEvent> of(Loop loop) {
    Map<String, List<Fault>> groups =
        loop.faults().stream()
            .collect(Collectors.groupingBy(Fault::event, LinkedHashMap::new, Collectors.toList()));
    return groups.values().stream()
        .map(all -> new BasicEvent(all.get(0).event(), all.get(0).probability(), List.copyOf(all)))
        .toList();
  }

  /** Whether some runs have it and some do not. */
  public boolean isUncertain() {
    return 0 < probability && probability < 1;
  }

  /** Whether it is the same in every run that has it. */
  public boolean isFixed() {
    return faults.stream()
        .flatMap(fault -> fault.fields().values().stream())
        .allMatch(quantity -> quantity instanceof Quantity.Fixed);
  }
}
