package org.faultfunnel.simulation.watch;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Application;
import org.faultfunnel.expression.Evaluation;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.LookupTable;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Loop;
import org.faultfunnel.solver.Solution;
import org.faultfunnel.solver.system.Clock;
import org.faultfunnel.solver.system.Passage;
import org.jspecify.annotations.Nullable;

/** Notes which lookup tables a run reads beyond their breakpoints, where their values are held. */
public final class TableWatch {
  /**
   * An argument this far out, as a share of half its breakpoints' span, may be the solver's error.
   */
  private static final double TOLERANCE = 1e-6;

  /** One argument of one use of a table. */
  private record Axis(int table, Application lookup, int index) {
    Node argument() {
      return lookup.arguments().get(index);
    }

    /** From −1 at the first breakpoint to 1 at the last. */
    Node position() {
      return argument().plus(-centre()).times(1 / halfSpan());
    }

    boolean isBeyond(double argument) {
      return Math.abs(argument - centre()) > halfSpan() * (1 + TOLERANCE);
    }

    private double centre() {
      return breakpoints().get(0) + halfSpan();
    }

    private double halfSpan() {
      return (breakpoints().get(breakpoints().size() - 1) - breakpoints().get(0)) / 2;
    }

    private List<Double> breakpoints() {
      return ((Expression.Lookup) lookup.source()).table().breakpoints().get(index);
    }
  }

  /** The axes whose arguments are evaluated at one time of a run. */
  private record Snapshot(List<Axis> axes, Evaluation arguments) {
    Snapshot(List<Axis> axes) {
      this(axes, new Evaluation(axes.stream().map(Axis::argument).toList()));
    }

    void mark(Solution solution, BitSet beyond) {
      double[] values = axes.isEmpty() ? new double[0] : solution.now(arguments);
      IntStream.range(0, values.length)
          .filter(i -> axes.get(i).isBeyond(values[i]))
          .forEach(i -> beyond.set(axes.get(i).table()));
    }
  }

  private final Snapshot atStart;
  private final Snapshot atEnd;
  private final Map<Passage.Corners, List<Axis>> inFlight;
  private final Map<Node, List<Axis>> atTicks;
  private final @Nullable Clock computer;

  /**
   * @param flown the uses that the solver evaluates
   * @param once those of the trim, and of what is computed once a run
   * @param sampled those of the computer, whose clock watches their {@link #positions}
   */
  public TableWatch(
      Loop loop,
      Passages passages,
      List<Application> flown,
      List<Application> once,
      List<Application> sampled,
      @Nullable Clock computer) {
    this.computer = computer;
    Map<Boolean, List<Axis>> byLinearity =
        axes(loop, flown)
            .collect(Collectors.partitioningBy(axis -> passages.isKnownInAdvance(axis.argument())));
    // What is linear in time has its extremes at the two ends.
    atEnd = new Snapshot(byLinearity.getOrDefault(true, List.of()));
    atStart = new Snapshot(Stream.concat(atEnd.axes().stream(), axes(loop, once)).toList());
    inFlight =
        byLinearity.getOrDefault(false, List.of()).stream()
            .collect(Collectors.groupingBy(axis -> Passages.ofTable(axis.lookup(), axis.index())));
    atTicks = axes(loop, sampled).collect(Collectors.groupingBy(Axis::position));
  }

  /** What a clock must watch of the tables among these uses. */
  public static Stream<Node> positions(Loop loop, List<Application> uses) {
    return axes(loop, uses).map(Axis::position);
  }

  public boolean watchesComputer() {
    return !atTicks.isEmpty();
  }

  /** By the tables' places in the plant. */
  public BitSet atStart(Solution solution) {
    BitSet beyond = new BitSet();
    atStart.mark(solution, beyond);
    return beyond;
  }

  /** Adds those that a pass has left since its start. */
  public void mark(Solution solution, BitSet beyond) {
    atEnd.mark(solution, beyond);
    inFlight.forEach(
        (corners, axes) -> {
          double[] range = solution.range(corners);
          axes.stream()
              .filter(
                  axis ->
                      range[0] <= range[1] && (axis.isBeyond(range[0]) || axis.isBeyond(range[1])))
              .forEach(axis -> beyond.set(axis.table()));
        });
    atTicks.forEach(
        (position, axes) -> {
          if (solution.peak(Objects.requireNonNull(computer), position) > 1 + TOLERANCE) {
            axes.forEach(axis -> beyond.set(axis.table()));
          }
        });
  }

  private static Stream<Axis> axes(Loop loop, List<Application> uses) {
    List<String> tables = loop.plant().tables().stream().map(LookupTable::name).toList();
    return uses.stream()
        .flatMap(
            use ->
                use.source() instanceof Expression.Lookup lookup
                        && tables.contains(lookup.table().name())
                    ? IntStream.range(0, use.arguments().size())
                        .mapToObj(
                            index -> new Axis(tables.indexOf(lookup.table().name()), use, index))
                    : Stream.empty());
  }
}
