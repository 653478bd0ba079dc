package org.faultfunnel.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.sampling.Sampler;

/** Shorthands for the kernel's tests. */
final class Runs {
  private Runs() {}

  /** ẋ = a x + δ with y = x, and then the given keys. */
  static Loop firstOrder(String a, String keys) {
    return JobReader.parse(
            """
        format: 1
        name: First order
        model: {states: [x], inputs: [drive], outputs: [y], A: [[%s]], B: [[1]], C: [[1]]}
        sampling: {runs: 1}
        """
                    .formatted(a)
                + keys)
        .loop();
  }

  /** A job among the test resources' inputs. */
  static Job input(String name) {
    return JobReader.read(Path.of("src/test/resources/inputs", name));
  }

  static RunResult first(Loop loop) {
    return one(Kernel.scalar(loop), draw(loop, 1).get(0));
  }

  static List<Scenario> draw(Loop loop, int count) {
    return LongStream.range(0, count).mapToObj(new Sampler(loop, 1)::draw).toList();
  }

  static Scenario scenario(double... values) {
    return new Scenario(0, values, 1);
  }

  static List<RunResult> all(Kernel kernel, List<Scenario> scenarios) {
    List<RunResult> results = new ArrayList<>();
    kernel.simulate(scenarios.iterator()).forEachRemaining(results::add);
    return results;
  }

  static RunResult one(Kernel kernel, Scenario scenario) {
    return all(kernel, List.of(scenario)).get(0);
  }

  /** Every value of a result, so that equal lists mean equal bits. */
  static List<Object> bits(RunResult result) {
    List<Object> all =
        new ArrayList<>(
            List.of(
                result.scenario().run(),
                String.valueOf(result.reason()),
                result.violationTime(),
                result.stopReached(),
                result.steps()));
    for (double[] values :
        List.of(
            result.margins(),
            result.gains(),
            result.commandPeaks(),
            result.inputPeaks(),
            result.ratePeaks(),
            result.monitored().least(),
            result.monitored().greatest(),
            result.monitored().rms(),
            result.trim(),
            result.finalState())) {
      for (double value : values) {
        all.add(value);
      }
    }
    return all;
  }
}
