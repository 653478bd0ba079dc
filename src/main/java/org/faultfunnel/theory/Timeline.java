package org.faultfunnel.theory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.CustomFault;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.Reliability;
import org.faultfunnel.model.ScenarioLayout;
import org.faultfunnel.sampling.Distributions;
import org.faultfunnel.text.Figures;

/** The nominal model with the job's certain faults, on a grid that is finer where L moves. */
final class Timeline {
  static final int STEPS = 200;
  private static final double LARGEST_CHANGE = 0.05;
  private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
  private static final int HALVINGS = 20;
  private static final int MOST_SNAPSHOTS = 2000;

  private final Snapshot.Camera camera;
  private final Reliability reliability;
  private final double[] scenario;
  private final double stillFrom;
  private final List<Snapshot> snapshots = new ArrayList<>();

  Timeline(Loop loop, Snapshot.Camera camera) {
    this.camera = camera;
    reliability = new Reliability(loop, camera.degree().degree());
    scenario = reliability.nominalScenario();
    List<ScenarioLayout.Column> columns = new ScenarioLayout(loop).columns();
    for (int i = 0; i < scenario.length; i++) {
      var fault = columns.get(i).fault();
      if (fault != null
          && fault.probability() == 1
          && columns.get(i).quantity() instanceof Quantity.Drawn drawn) {
        scenario[i] = Distributions.quantile(drawn, 0.5);
      }
    }
    // A written-out function of t may be periodic, and merely flat at T.
    stillFrom =
        loop.duration()
            * (written(loop).anyMatch(SignalChecks::readsTime) ? 0.75 : 1 - 1.5 / STEPS);
    snapshots.add(at(0));
    if (canMove(loop)) {
      // Uneven steps, so that no period of L fits them.
      DoubleStream grid =
          IntStream.rangeClosed(1, STEPS)
              .mapToDouble(
                  step -> loop.duration() * (step - (STEPS - step) * GOLDEN_RATIO % 1 / 2) / STEPS);
      DoubleStream.concat(grid, reliability.landmarks(scenario))
          .sorted()
          .distinct()
          .forEach(time -> extendTo(at(time), HALVINGS));
    }
  }

  List<Snapshot> snapshots() {
    return snapshots;
  }

  /** Whether L is constant by its very form, so that one instant decides. */
  boolean isConstant() {
    return snapshots.size() == 1;
  }

  /** Whether L has stopped moving at T. */
  boolean hasSettled() {
    return snapshots.stream()
        .filter(snapshot -> snapshot.time() >= stillFrom)
        .allMatch(snapshot -> change(snapshot, last()) < Snapshot.GONE / STEPS);
  }

  Snapshot last() {
    return snapshots.get(snapshots.size() - 1);
  }

  /** The earliest snapshot with the least value. */
  Snapshot least(ToDoubleFunction<Snapshot> value) {
    return snapshots.stream().min(Comparator.comparingDouble(value)).orElseThrow();
  }

  /** The end of a sentence about this snapshot. */
  String when(Snapshot snapshot) {
    return isConstant() ? "" : " at t = " + Figures.precise(snapshot.time()) + " s";
  }

  private Snapshot at(double time) {
    return camera.at(time, reliability.at(scenario, time));
  }

  private void extendTo(Snapshot next, int halvings) {
    Snapshot last = last();
    boolean changesSign = last.reliability().elementMult(next.reliability()).elementMin() < 0;
    if (halvings > 0
        && snapshots.size() < MOST_SNAPSHOTS
        && (changesSign || change(last, next) > LARGEST_CHANGE)) {
      extendTo(at((last.time() + next.time()) / 2), halvings - 1);
      extendTo(next, halvings - 1);
    } else {
      snapshots.add(next);
    }
  }

  private static double change(Snapshot from, Snapshot to) {
    SimpleMatrix difference = to.reliability().minus(from.reliability());
    return difference.elementMaxAbs();
  }

  private static boolean canMove(Loop loop) {
    return loop.faults().stream().anyMatch(fault -> fault.probability() == 1)
        || written(loop).anyMatch(SignalChecks::readsTime);
  }

  /** The factors of L that the job gives as expressions. */
  private static Stream<Expression> written(Loop loop) {
    return Stream.concat(
        loop.customFaults().stream().map(CustomFault::gain),
        Stream.ofNullable(loop.mixing())
            .flatMap(mixing -> mixing.rows().stream())
            .flatMap(List::stream));
  }
}
