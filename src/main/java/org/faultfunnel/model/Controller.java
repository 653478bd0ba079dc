package org.faultfunnel.model;

import java.io.Serializable;
import java.util.List;

/**
 * The funnel controller: one funnel for each of e_0 to e_(r−1), and u = −k_(r−1)·scale·K·e_(r−1).
 */
public record Controller(List<Funnel> funnels, Weight weight, double weightScale, double gainLimit)
    implements Serializable {
  public static final double DEFAULT_GAIN_LIMIT = 1e4;

  public Controller {
    funnels = List.copyOf(funnels);
  }

  public int relativeDegree() {
    return funnels.size();
  }
}
