package org.faultfunnel.reference;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.reference.loop.Dynamics;
import org.faultfunnel.reference.loop.LoopInstance;
import org.faultfunnel.result.RunResult;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** Builds the result of a run of the reference simulator. */
final class ReferenceResult {
  private ReferenceResult() {}

  /**
   * From the greatest values of all that was {@link Dynamics#observe observed}, and the last state.
   */
  static RunResult of(
      LoopInstance instance,
      Dynamics dynamics,
      Scenario scenario,
      @Nullable String reason,
      RunMonitor run,
      BitSet beyondTables) {
    Loop loop = instance.loop();
    int inputs = loop.plant().inputs().size();
    int degree = loop.controller().relativeDegree();
    int gains = loop.controller().gainLevels();
    int monitored = loop.flight().monitors().size();
    double[] greatest = run.peaks();
    double[] ofComputer = dynamics.peaksOfComputer();
    System.arraycopy(ofComputer, 0, greatest, degree, ofComputer.length);
    DoubleBuffer peaks = DoubleBuffer.wrap(greatest);
    IntFunction<double[]> next = count -> DoubleStream.generate(peaks::get).limit(count).toArray();
    return new RunResult(
        scenario,
        reason,
        Arrays.stream(next.apply(degree)).map(ratio -> 1 - ratio).toArray(),
        run.violationTime(),
        next.apply(gains),
        next.apply(inputs),
        next.apply(inputs),
        next.apply(loop.flight().servos().size()),
        new RunResult.Monitored(
            MathArrays.scale(-1, next.apply(monitored)),
            next.apply(monitored),
            run.rootMeanSquares()),
        instance.trimUnknowns(),
        Arrays.copyOf(run.state(), loop.plant().states().size()),
        dynamics.stopReached(),
        run.steps(),
        beyondTables);
  }
}
