package org.faultfunnel.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** An integrator that follows a sine with its one motor, and so is violated if it loses it. */
final class SmallJob {
  static final String TEXT =
      """
      format: 1
      name: One motor
      model: {name: cart, states: [x], inputs: [motor], outputs: [y], A: [[0]], B: [[1]], C: [[1]]}
      duration: 3
      reference: {y: sin(t)}
      controller:
        funnels:
          - radius: 0.2
      faults:
        - {actuator: motor, type: loss, probability: 0.3, time: {uniform: [0, 1]}}
      sampling: {runs: 40}
      """;

  private SmallJob() {}

  static Path in(Path folder) throws IOException {
    return Files.writeString(folder.resolve("cart.yaml"), TEXT);
  }
}
