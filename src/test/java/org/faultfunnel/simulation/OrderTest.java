package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.faultfunnel.codegen.Memory;
import org.faultfunnel.model.Loop;
import org.junit.jupiter.api.Test;

/** The integrator at fixed steps, on a loop with a closed form. */
class OrderTest {
  /** With φ = 0 the gain is 1, so ẋ = −x − (x − sin t), and x = (2 sin t − cos t + e^(−2t))/5. */
  private static final Loop LINEAR =
      Runs.firstOrder(
          "-1",
          """
      duration: 4
      reference: {y: sin(t)}
      controller:
        funnels: [phi: 1e-9]
      """);

  private static final double EXACT = (2 * Math.sin(4) - Math.cos(4) + Math.exp(-8)) / 5;

  @Test
  void halvingTheStepDividesTheErrorByThirtyTwo() {
    Integrator integrator = new Integrator(LINEAR, Settings.ofWidth(1).withLooseness(1e12));

    double order = Math.log(errorWith(integrator, 32) / errorWith(integrator, 64)) / Math.log(2);

    assertThat(order).isCloseTo(5, within(0.15));
  }

  private static double errorWith(Integrator integrator, int steps) {
    Ports ports = new Ports(integrator);
    Memory memory = integrator.backend.newMemory();
    new Lane(integrator, ports, memory, 0, Watcher.NONE).start(Runs.scenario(), 1);
    for (int step = 0; step < steps; step++) {
      memory.set(ports.wish, 0, 4.0 / steps);
      integrator.attempt(memory);
    }
    assertThat(memory.get(ports.time, 0)).isEqualTo(4);
    return Math.abs(memory.get(ports.state[0], 0) - EXACT);
  }
}
