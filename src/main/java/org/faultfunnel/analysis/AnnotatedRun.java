package org.faultfunnel.analysis;

import java.util.List;
import org.faultfunnel.model.FaultTarget;
import org.faultfunnel.result.History;

/**
 * A run that is shown in full.
 *
 * @param why what singles it out, such as "Deepest violation"
 * @param words its parameters and faults, a sentence each
 */
public record AnnotatedRun(String why, History history, List<String> words, List<Mark> marks) {
  /** A fault's onset. */
  public record Mark(double time, FaultTarget target, String fault) {}
}
