package org.faultfunnel.analysis.band;

import java.util.List;

/**
 * A campaign's signals over time, at {@link #SLICES} + 1 evenly spaced times.
 *
 * @param sampled the runs that give the percentiles
 * @param errors the size of the tracking error, one for each group of outputs
 * @param radii of their funnels, which may depend on drawn parameters
 */
public record Bands(
    int sampled, List<Band> errors, List<Band> radii, List<Band> inputs, List<Band> monitors) {
  public static final Bands NONE = new Bands(0, List.of(), List.of(), List.of(), List.of());
  public static final int SLICES = 120;

  /** One signal. */
  public record Band(List<Section> sections) {}

  /**
   * At one time; all NaN where no run got so far. The extremes are those of the slice around it.
   */
  public record Section(
      double least,
      double q05,
      double q25,
      double median,
      double q75,
      double q95,
      double greatest) {}
}
