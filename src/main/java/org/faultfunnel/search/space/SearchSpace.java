package org.faultfunnel.search.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.scenario.BasicEvents;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.sampling.Distributions;

/** A job's scenarios, as one unit cube of quantiles for each combination of events. */
public final class SearchSpace {
  /** The probability that is cut from each unbounded end of a range. */
  public static final double TAIL = 1e-6;

  /** Seeds have no order, so a search tries a few. With all of them, it could never refine one. */
  public static final int NOISE_SEEDS = 32;

  /** A column, and its value at each place along an edge of the cube. */
  private record Setting(int column, DoubleUnaryOperator value) {}

  /** The columns that move together. They are {@code free} unless all are constants. */
  private record Coordinate(List<Setting> settings, boolean free) {}

  /** The scenarios with one combination of events. */
  static final class Cube {
    private final double[] constants;
    private final List<Coordinate> axes;

    private Cube(int width, List<Coordinate> all) {
      constants = new double[width];
      Arrays.fill(constants, Double.NaN);
      all.forEach(axis -> set(constants, axis, 0.5));
      axes = all.stream().filter(Coordinate::free).toList();
    }

    int dimension() {
      return axes.size();
    }

    Scenario scenario(double[] point) {
      double[] values = constants.clone();
      IntStream.range(0, point.length).forEach(i -> set(values, axes.get(i), point[i]));
      return new Scenario(0, values, 1);
    }

    private static void set(double[] values, Coordinate axis, double place) {
      for (Setting setting : axis.settings()) {
        values[setting.column()] = setting.value().applyAsDouble(place);
      }
    }
  }

  private final List<ScenarioLayout.Column> columns;
  private final List<Coordinate> always = new ArrayList<>();
  private final List<List<Coordinate>> optional = new ArrayList<>();
  private final List<Integer> optionalEvents = new ArrayList<>();
  private final double tailOfSizes;
  private boolean cut;

  /**
   * {@code tailOfSizes} takes the place of {@link #TAIL} in the fields of faults, but for time and
   * sharpness.
   */
  public SearchSpace(Loop loop, double tailOfSizes) {
    this.tailOfSizes = tailOfSizes;
    ScenarioLayout layout = new ScenarioLayout(loop);
    columns = layout.columns();
    IntStream.range(0, layout.commonColumns()).forEach(i -> always.add(axis(List.of(i))));
    BasicEvents events = new BasicEvents(loop);
    for (int event = 0; event < events.all().size(); event++) {
      double probability = events.all().get(event).probability();
      if (probability >= 1) {
        always.addAll(axes(events.columns(event)));
      } else if (probability > 0) {
        optional.add(axes(events.columns(event)));
        optionalEvents.add(event);
      }
    }
  }

  /** How many events may or may not occur. A combination is a set of indices below this. */
  public int events() {
    return optional.size();
  }

  /** The combination of these uncertain {@link BasicEvents}. */
  public BitSet combination(BitSet events) {
    BitSet combination = new BitSet();
    events.stream().map(optionalEvents::indexOf).forEach(combination::set);
    return combination;
  }

  /** Whether some range has no end of its own, and so was cut. */
  public boolean isCut() {
    return cut;
  }

  Cube cube(BitSet combination) {
    List<Coordinate> axes = new ArrayList<>(always);
    combination.stream().forEach(event -> axes.addAll(optional.get(event)));
    return new Cube(columns.size(), axes);
  }

  /** All faults of an event share one time. */
  private List<Coordinate> axes(int[] event) {
    List<Integer> times = new ArrayList<>();
    List<Coordinate> axes = new ArrayList<>();
    for (int column : event) {
      if (columns.get(column).field() == FaultField.TIME) {
        times.add(column);
      } else {
        axes.add(axis(List.of(column)));
      }
    }
    axes.add(axis(times));
    return axes;
  }

  private Coordinate axis(List<Integer> indices) {
    return new Coordinate(
        indices.stream().map(i -> new Setting(i, edge(columns.get(i)))).toList(),
        indices.stream().anyMatch(i -> columns.get(i).quantity() instanceof Quantity.Drawn));
  }

  private DoubleUnaryOperator edge(ScenarioLayout.Column column) {
    if (column.quantity() instanceof Quantity.Fixed fixed) {
      return place -> fixed.value();
    }
    if (column.isNoiseSeed()) {
      return place -> Math.min(Math.floor(place * NOISE_SEEDS), NOISE_SEEDS - 1);
    }
    Quantity.Drawn drawn = (Quantity.Drawn) column.quantity();
    double[] ends = Distributions.support(drawn);
    boolean positive =
        drawn.family() == Quantity.Family.LOG_NORMAL || column.field() == FaultField.SHARPNESS;
    boolean openBelow = Double.isInfinite(ends[0]) || (positive && ends[0] == 0);
    boolean openAbove = Double.isInfinite(ends[1]);
    cut |= openBelow || openAbove;
    boolean isSize =
        column.field() != null
            && column.field() != FaultField.TIME
            && column.field() != FaultField.SHARPNESS;
    double tail = isSize ? tailOfSizes : TAIL;
    double low = openBelow ? tail : 0;
    double high = openAbove ? 1 - tail : 1;
    DoubleUnaryOperator quantile = Distributions.quantileFunction(drawn);
    return place -> {
      double share = low + place * (high - low);
      return share == 0 ? ends[0] : share == 1 ? ends[1] : quantile.applyAsDouble(share);
    };
  }
}
