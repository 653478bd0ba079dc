package org.faultfunnel.report;

import java.util.List;
import org.faultfunnel.campaign.Results;

/**
 * A report's charts, as HTML that is already escaped. What is not drawn is empty.
 *
 * @param runs the plots of the first few stories
 */
public record Pictures(
    String spreads, String effects, List<String> runs, String convergence, String scripts) {
  static final Pictures NONE = new Pictures("", "", List.of(), "", "");

  static Pictures of(Results results, int stories) {
    return NONE;
  }
}
