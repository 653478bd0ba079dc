package org.faultfunnel.reference.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.faultfunnel.model.Loop;
import org.faultfunnel.reference.ReferenceCase;
import org.junit.jupiter.api.Test;

class ErrorCascadeTest {
  /** e_0 = 0.6 in a radius of 1, so k_0 = 1 / 0.64, and e_1 = 0.5 + 0.6 k_0 in a radius of 3.3. */
  @Test
  void findsWhereTheErrorsStart() {
    Loop loop = ReferenceCase.named("starts-outside").job().loop();
    LoopInstance instance = LoopInstance.of(loop, new double[] {0.6, 0.5, 0});
    assertThat(
            new ErrorCascade(instance, PlantModel.of(instance))
                .at(0, instance.initialState())
                .ratios())
        .containsExactly(new double[] {0.6, 1.4375 / 3.3}, within(1e-14));
  }
}
