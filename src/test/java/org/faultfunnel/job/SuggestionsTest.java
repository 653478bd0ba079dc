package org.faultfunnel.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestionsTest {
  private static final List<String> NAMES = List.of("p", "roll", "rudder1", "rudder2");

  @ParameterizedTest
  @CsvSource({
    "P, p",
    "rlol, roll",
    "rol, roll",
    "ruder2, rudder2",
    "RUDDER_2, rudder2",
    "q,",
    "yaw,"
  })
  void suggestsOnlyWhatIsNear(String typed, String meant) {
    assertThat(Suggestions.nearest(typed, NAMES)).isEqualTo(Optional.ofNullable(meant));
  }

  @Test
  void cutsALongListShort() {
    List<String> many = IntStream.range(0, 35).mapToObj(i -> "x" + i).toList();
    assertThat(Suggestions.unknown("state", "roll", many))
        .startsWith("unknown state 'roll'. Allowed: x0, x1,")
        .endsWith("x29 and 5 more.");
  }
}
