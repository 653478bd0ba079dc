package org.faultfunnel.stability;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Bisection;
import org.faultfunnel.expression.Interval;
import org.faultfunnel.model.Loop;
import org.faultfunnel.text.Figures;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The margins of the nominal loop with no fault. They are local: they hold for small motions about
 * the trim.
 */
public final class LoopStability {
  /**
   * States of the closed loop, with those of its delay. Beyond, the analysis would take minutes.
   */
  public static final int LARGEST = 400;

  /** The ranges between neutral gains that are tried on each side of 1. */
  private static final int MOST_RANGES = 30;

  /**
   * A short further delay changes the response too much to be a mere phase. So many periods of it
   * are tried in quarters.
   */
  private static final int TRIED_PERIODS = 4;

  private static final int DELAY_ITERATIONS = 3;

  /** In seconds; a longer margin is none that a flight could use up. */
  private static final double LONGEST_DELAY = 1e4;

  private final OpenLoop loop;
  private final FrequencyResponse response;
  private final int inputs;
  private final Linearisation linear;
  private final @Nullable Interval gainRange;

  private LoopStability(OpenLoop loop, Linearisation linear) {
    this.linear = linear;
    this.loop = loop;
    inputs = linear.b().getNumCols();
    response = new FrequencyResponse(loop);
    gainRange = gainRange(nominal(new BitSet()), allBut(inputs));
  }

  /** Empty if the loop is larger than {@link #LARGEST}, or has no finite slope at its trim. */
  public static Optional<LoopStability> of(Loop loop) {
    Linearisation linear = Linearisation.of(loop);
    if (!Stream.of(linear.a(), linear.b(), linear.ofLaw(), linear.commands())
        .flatMapToDouble(block -> Arrays.stream(block.getDDRM().data))
        .allMatch(slope -> Math.abs(slope) < 1e100)) {
      return Optional.empty();
    }
    OpenLoop open = new OpenLoop(linear);
    return open.size() > LARGEST ? Optional.empty() : Optional.of(new LoopStability(open, linear));
  }

  /** Why these margins may not be those of the flight, each as a clause. */
  public List<String> doubts() {
    return linear.doubts();
  }

  /** The inputs whose feedback has the slope 0 at the trim, as in a dead zone. */
  public List<String> openInputs() {
    return linear.openInputs();
  }

  /** In 1/s, the real part of the closed loop's fastest growing root; empty if it is stable. */
  public OptionalDouble growth() {
    OpenLoop.Path all = nominal(allBut(inputs));
    return loop.isStable(all) ? OptionalDouble.empty() : OptionalDouble.of(loop.growth(all));
  }

  public Margins ofAllCommands() {
    return margins(new BitSet(), allBut(inputs));
  }

  /** The part of {@link #ofAllCommands} that is quick to find. */
  public @Nullable Interval gainRange() {
    return gainRange;
  }

  /** In one command, with the others as they are. */
  public Margins ofActuator(int input) {
    BitSet alone = new BitSet();
    alone.set(input);
    return margins(allBut(input), alone);
  }

  /** In all other commands together. */
  public Margins afterLoss(int input) {
    return margins(new BitSet(), allBut(input));
  }

  private Margins margins(BitSet others, BitSet varied) {
    OpenLoop.Path fixed = nominal(others);
    return new Margins(
        gainRange(fixed, varied),
        loop.isStable(fixed, nominal(varied)) ? Double.valueOf(delayMargin(fixed, varied)) : null);
  }

  /**
   * Stability can change only at a gain that makes some mode neutral, so one test settles each
   * range between two such gains.
   */
  private @Nullable Interval gainRange(OpenLoop.Path fixed, BitSet varied) {
    DoubleStream neutral =
        Stream.concat(
                response.ends(fixed, nominal(varied)).stream(),
                response
                    .crossings(fixed, nominal(varied), value -> value.getImaginary() / value.norm())
                    .stream())
            .flatMap(point -> point.values().stream())
            .filter(value -> Math.abs(value.getImaginary()) < 1e-3 * value.getReal())
            .mapToDouble(value -> Figures.rounded(1 / value.getReal(), 6));
    double[] edges =
        DoubleStream.concat(
                DoubleStream.of(0, Double.POSITIVE_INFINITY),
                neutral.filter(gain -> gain > FrequencyResponse.LEAST))
            .sorted()
            .distinct()
            .toArray();
    IntPredicate isStable =
        range ->
            range >= 0
                && range + 1 < edges.length
                && loop.isStable(
                    fixed,
                    new OpenLoop.Path(varied, within(edges[range], edges[range + 1]), loop.delay));
    int ofOne = (int) Arrays.stream(edges).filter(edge -> edge <= 1).count() - 1;
    OptionalInt found =
        IntStream.rangeClosed(0, 2 * MOST_RANGES)
            .map(i -> ofOne + (i % 2 == 0 ? -i / 2 : (i + 1) / 2))
            .filter(isStable)
            .findFirst();
    if (found.isEmpty()) {
      return null;
    }
    int first = found.getAsInt();
    int last = first;
    while (isStable.test(first - 1)) {
      first--;
    }
    while (isStable.test(last + 1)) {
      last++;
    }
    return new Interval(edges[first], edges[last + 1]);
  }

  private static double within(double low, double high) {
    return low < 1 && 1 < high
        ? 1
        : low == 0 ? high / 2 : Double.isInfinite(high) ? 2 * low : Math.sqrt(low * high);
  }

  /** For a loop that is stable as it is. */
  private double delayMargin(OpenLoop.Path fixed, BitSet varied) {
    if (!loop.isSampled()) {
      return phaseMargin(fixed, nominal(varied));
    }
    DoublePredicate isUnstable =
        further -> !loop.isStable(fixed, new OpenLoop.Path(varied, 1, loop.delay + further));
    for (int quarters = 1; quarters <= 4 * TRIED_PERIODS; quarters++) {
      if (isUnstable.test(quarters * loop.period / 4)) {
        return Bisection.boundary(
            (quarters - 1) * loop.period / 4, quarters * loop.period / 4, 20, isUnstable);
      }
    }
    // Whole periods of delay are exactly a phase, so the fraction of a period moves into the
    // response.
    double margin = 0;
    for (int i = 0; i < DELAY_ITERATIONS && Double.isFinite(margin); i++) {
      double fraction = margin % loop.period;
      double next =
          fraction + phaseMargin(fixed, new OpenLoop.Path(varied, 1, loop.delay + fraction));
      margin = i > 0 && Double.isInfinite(next) ? margin : next;
    }
    return margin;
  }

  /** In seconds: the least delay that turns an eigenvalue of size 1 onto 1. */
  private double phaseMargin(OpenLoop.Path fixed, OpenLoop.Path varied) {
    return response.crossings(fixed, varied, value -> Math.log(value.norm())).stream()
        .flatMapToDouble(
            point ->
                point.values().stream()
                    .mapToDouble(Complex::getArgument)
                    .map(angle -> (angle < 0 ? angle + 2 * Math.PI : angle) / point.frequency()))
        .filter(delay -> delay < LONGEST_DELAY)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private OpenLoop.Path nominal(BitSet commands) {
    return new OpenLoop.Path(commands, 1, loop.delay);
  }

  private BitSet allBut(int input) {
    BitSet all = new BitSet();
    all.set(0, inputs);
    all.clear(input);
    return all;
  }
}
