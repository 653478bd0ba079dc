package org.faultfunnel.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.Ending;
import org.faultfunnel.result.ResultLayout;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.simulation.Kernel;

/** Random plants and shorthands for this package's tests. */
final class Cases {
  private Cases() {}

  static Loop loop(String keys) {
    return JobReader.parse("format: 1\nname: Case\nsampling: {runs: 1}\n" + keys).loop();
  }

  static List<Scenario> draw(Loop loop, int count) {
    return LongStream.range(0, count).mapToObj(new Sampler(loop, 1)::draw).toList();
  }

  static List<AssessedRun> simulate(Loop loop, List<Scenario> scenarios) {
    List<AssessedRun> runs = new ArrayList<>();
    Kernel.scalar(loop)
        .simulate(scenarios.iterator(), new Guarantee(loop)::assess)
        .forEachRemaining(runs::add);
    return runs;
  }

  /** A result that rules nothing out. */
  static RunResult uneventful(Loop loop, Scenario scenario) {
    return new RunResult(
        new ResultLayout(loop),
        scenario,
        Ending.ON_TIME,
        column ->
            switch (column.family()) {
              case VIOLATION_TIME -> Double.NaN;
              case STOP_REACHED, BEYOND_TABLE -> 0;
              default -> 1;
            });
  }

  /**
   * Chains of integrators with two internal states, which are stable for a positive damping and
   * unstable for a negative one. There are p + 2 inputs; {@code leak} lets them drive η directly.
   */
  static String model(Random random, int degree, int outputs, double damping, double leak) {
    int chain = degree * outputs;
    int states = chain + 2;
    SimpleMatrix a = new SimpleMatrix(states, states);
    SimpleMatrix b = new SimpleMatrix(states, outputs + 2);
    for (int i = 0; i < chain - outputs; i++) {
      a.set(i, i + outputs, 1);
    }
    for (int i = chain - outputs; i < states; i++) {
      for (int j = 0; j < states; j++) {
        a.set(i, j, random.nextDouble(-0.4, 0.4) - (i >= chain && i == j ? damping : 0));
      }
      for (int j = 0; j < outputs + 2; j++) {
        double own = i < chain && i % outputs == j % outputs ? 1 : 0;
        b.set(i, j, own + random.nextDouble(-0.3, 0.3) * (i < chain ? 1 : leak));
      }
    }
    // A shear hides the form, and leaves the zeros where they are.
    SimpleMatrix shear = SimpleMatrix.identity(states);
    shear.set(states - 1, chain - 1, random.nextDouble(-1, 1));
    return "model: {states: %s, inputs: %s, outputs: %s, A: %s, B: %s, C: %s}\n"
        .formatted(
            names("x", states),
            names("u", outputs + 2),
            names("y", outputs),
            text(shear.mult(a).mult(shear.invert())),
            text(shear.mult(b)),
            text(SimpleMatrix.identity(states).rows(0, outputs)));
  }

  static String faults(int inputs) {
    return """
        faults:
          - {actuator: %1$s, type: decay, probability: 0.3, time: {uniform: [0, 4]}, remaining: {uniform: [0.2, 0.9]}}
          - {actuator: %1$s, type: loss, probability: 0.2, time: {uniform: [0, 4]}}
          - {actuator: u0, type: lock, probability: 0.2, time: {uniform: [0, 4]}}
          - {actuator: u1, type: bias, probability: 0.5, time: {uniform: [0, 4]}, offset: {uniform: [-1, 1]}}
        """
        .formatted(names("u", inputs));
  }

  private static String names(String stem, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> stem + i)
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private static String text(SimpleMatrix matrix) {
    return Arrays.deepToString(matrix.toArray2());
  }
}
