package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.faultfunnel.job.reader.EditedJobs.set;

import org.faultfunnel.model.job.Requirement;
import org.junit.jupiter.api.Test;

class DerivedInRequirementsTest {
  private static final String JOB =
      SampleJobs.cart(
          "model:",
          """
            least: drag/10
            listed: floor(drag)
            alpha: 2*drag
          signals: {wave: sin(t)}
          tables: {floor: {breakpoints: [0, 2], values: [0, 1]}}
          model:""");

  private static Requirement read(String holds) {
    return set(JOB + "requirements: [{holds: " + holds + ", failure-probability: 0.1}]")
        .requirements()
        .get(0);
  }

  @Test
  void aDerivedParameterIsWrittenOut() {
    Requirement requirement = read("margin_0 > least + listed");
    assertThat(requirement.name()).isEqualTo("margin_0 > least + listed");
    assertThat(requirement.right().names()).containsExactly("drag");
    assertThat(requirement.right().evaluate(name -> 1)).isCloseTo(0.6, within(1e-15));
  }

  @Test
  void whatHasNoOneValueIsRefused() {
    assertThatThrownBy(() -> read("margin_0 > wave")).hasMessageContaining("Add a monitor");
    assertThatThrownBy(() -> read("alpha > 0")).hasMessageContaining("ambiguous");
    assertThatThrownBy(() -> read("margin_0 > laest"))
        .hasMessageContaining("Did you mean 'least'?");
  }
}
