package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManagedDriverTest {
  private final StringWriter err = new StringWriter();

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aVerdictIsNoCrash(int status) {
    Main.endUnderManager(status, new PrintWriter(err));

    assertThat(err.toString()).startsWith("Exit status " + status + " becomes 0");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void aFailureStaysOne(int status) {
    assertThatThrownBy(() -> Main.endUnderManager(status, new PrintWriter(err)))
        .hasMessageContaining("status " + status);
  }
}
