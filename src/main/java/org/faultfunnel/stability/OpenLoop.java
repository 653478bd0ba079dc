package org.faultfunnel.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.theory.linear.ZeroOrderHold;

/**
 * A {@link Linearisation} as one system, with its commands reduced to as many signals w as are
 * independent: u = spread·w and w = read·(x, z). Then a delay costs only so many states a period,
 * however many actuators share the signals.
 */
final class OpenLoop {
  /** In 1/s. A mode that grows more slowly is neutral, such as a heading that nothing steers. */
  static final double NEUTRAL = 1e-6;

  private static final double INDEPENDENT = 1e-10;

  /** 2⁶⁰ steps outlast the slowest decay that {@link #NEUTRAL} admits. */
  private static final int MOST_SQUARINGS = 60;

  /** Some of the commands, with a factor on them and their delay in seconds. */
  record Path(BitSet inputs, double gain, double delay) {}

  /**
   * What w drives (x, z) by. On a computer: {@code recent} for the w of so many ticks ago, and
   * {@code older} for the one before.
   */
  record Drive(SimpleMatrix recent, SimpleMatrix older, int ticks) {}

  final double period;
  final double delay;

  /** Takes (x, z) to its derivative or, on a computer, to the next tick. */
  final SimpleMatrix dynamics;

  final SimpleMatrix read;
  private final SimpleMatrix spread;
  private final SimpleMatrix a;
  private final SimpleMatrix b;

  OpenLoop(Linearisation loop) {
    period = loop.period();
    delay = loop.delay();
    a = loop.a();
    b = loop.b();
    int size = loop.commands().getNumCols();
    dynamics = new SimpleMatrix(size, size);
    dynamics.insertIntoThis(0, 0, isSampled() ? ZeroOrderHold.exp(a.scale(period)) : a);
    dynamics.insertIntoThis(a.getNumRows(), 0, loop.ofLaw());
    SimpleMatrix commands = loop.commands();
    SimpleMatrix scaled =
        commands.elementOp(
            (int i, int j, double entry) -> entry == 0 ? 0 : entry / commands.getColumn(j).normF());
    int[] independent = independentRows(scaled);
    read = rows(commands, independent);
    spread = scaled.mult(rows(scaled, independent).pseudoInverse());
  }

  boolean isSampled() {
    return period > 0;
  }

  /** The number of states of the closed loop. */
  int size() {
    return dynamics.getNumRows()
        + (isSampled() ? (1 + (int) (delay / period)) * read.getNumRows() : 0);
  }

  Drive drive(Path path) {
    SimpleMatrix input =
        b.mult(
            spread.elementOp(
                (int i, int j, double entry) -> path.inputs().get(i) ? path.gain() * entry : 0));
    SimpleMatrix recent = new SimpleMatrix(dynamics.getNumRows(), read.getNumRows());
    SimpleMatrix older = recent.copy();
    if (!isSampled()) {
      recent.insertIntoThis(0, 0, input);
      return new Drive(recent, older, 0);
    }
    int ticks = (int) (path.delay() / period);
    double arrival = Math.max(0, path.delay() - ticks * period);
    ZeroOrderHold after = ZeroOrderHold.of(a, input, period - arrival);
    recent.insertIntoThis(0, 0, after.input());
    older.insertIntoThis(
        0, 0, after.transition().mult(ZeroOrderHold.of(a, input, arrival).input()));
    return new Drive(recent, older, ticks);
  }

  /**
   * Whether no mode grows, with these paths closed. Some power of the transition matrix then has a
   * norm below 1. Unlike a search for eigenvalues, that test cannot fail on the repeated ones of
   * delays and equal servos.
   */
  boolean isStable(Path... paths) {
    SimpleMatrix closed = closed(Arrays.stream(paths).map(this::drive).toList());
    double step = isSampled() ? period : 1 / (1 + closed.normF());
    SimpleMatrix power =
        (isSampled() ? closed : ZeroOrderHold.exp(closed.scale(step)))
            .scale(Math.exp(-NEUTRAL * step));
    for (int i = 0; i < MOST_SQUARINGS && power.normF() >= 1 && power.normF() < 1e100; i++) {
      power = power.mult(power);
    }
    return power.normF() < 1;
  }

  /**
   * In 1/s: the real part of the root that grows fastest. A computer's root z is log(z) / period.
   */
  double growth(Path path) {
    return Modes.of(closed(List.of(drive(path)))).stream()
        .mapToDouble(root -> isSampled() ? Math.log(root.norm()) / period : root.getReal())
        .max()
        .orElse(Double.NaN);
  }

  /** On a computer, (x, z) is followed by the w of each earlier tick that still acts. */
  private SimpleMatrix closed(List<Drive> drives) {
    int own = dynamics.getNumRows();
    int signals = read.getNumRows();
    int kept = isSampled() ? 1 + drives.stream().mapToInt(Drive::ticks).max().orElse(0) : 0;
    int size = own + kept * signals;
    // From the state to the w of now, and of each earlier tick.
    SimpleMatrix history = new SimpleMatrix((kept + 1) * signals, size);
    history.insertIntoThis(0, 0, read);
    IntStream.range(0, kept * signals).forEach(i -> history.set(signals + i, own + i, 1));
    IntFunction<SimpleMatrix> ticksAgo =
        ticks -> history.rows(ticks * signals, (ticks + 1) * signals);
    SimpleMatrix top = new SimpleMatrix(own, size);
    top.insertIntoThis(0, 0, dynamics);
    for (Drive drive : drives) {
      top = top.plus(drive.recent().mult(ticksAgo.apply(drive.ticks())));
      top = isSampled() ? top.plus(drive.older().mult(ticksAgo.apply(drive.ticks() + 1))) : top;
    }
    return isSampled() ? top.concatRows(history.rows(0, kept * signals)) : top;
  }

  /** By Gram and Schmidt. At least one, so that no matrix is empty. */
  private static int[] independentRows(SimpleMatrix matrix) {
    List<SimpleMatrix> basis = new ArrayList<>();
    IntStream.Builder chosen = IntStream.builder();
    for (int i = 0; i < matrix.getNumRows(); i++) {
      SimpleMatrix rest = matrix.getRow(i);
      for (SimpleMatrix direction : basis) {
        rest = rest.plus(-rest.dot(direction), direction);
      }
      if (rest.normF() > INDEPENDENT * matrix.getRow(i).normF()) {
        basis.add(rest.divide(rest.normF()));
        chosen.add(i);
      }
    }
    return basis.isEmpty() ? new int[] {0} : chosen.build().toArray();
  }

  private static SimpleMatrix rows(SimpleMatrix matrix, int[] indices) {
    return Arrays.stream(indices)
        .mapToObj(matrix::getRow)
        .reduce(SimpleMatrix::concatRows)
        .orElseThrow();
  }
}
