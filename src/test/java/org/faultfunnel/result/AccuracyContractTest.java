package org.faultfunnel.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.reference.ReferenceCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row gives the expected run as changes to a held one, and the actual as changes to that. */
class AccuracyContractTest {
  private static final ReferenceCase CASE = ReferenceCase.named("open-funnels");
  private static final Loop LOOP = CASE.job().loop();
  private static final String HELD =
      "violation_time= margin_0=0.2 margin_1=0.1 gain_0=3 gain_1=5 command_peak_drive1=10"
          + " command_peak_drive2=10 input_peak_drive1=6 input_peak_drive2=0 final_position=-9"
          + " final_speed=0";

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          '', margin_0=0.20009, margin_0=0.20011, margin_0 is 0.20011
          '', margin_1=0.09991, margin_1=0.09989, margin_1
          '', gain_1=5.0099, gain_1=5.0101, gain_1
          '', command_peak_drive2=9.981, command_peak_drive2=9.979, command_peak_drive2
          '', input_peak_drive1=6.0119, input_peak_drive1=6.0121, input_peak_drive1
          '', input_peak_drive2=0.9e-6, input_peak_drive2=1.1e-6, input_peak_drive2
          '', final_position=-9.0099, final_position=-9.0101, final_position
          '', final_speed=0.00099, final_speed=NaN, final_speed is NaN
          '', '', reason=budget, 'unresolved, expected held'
          '', '', margin_0=-0.0001 violation_time=2, 'violated, expected held'
          margin_0=-2 violation_time=2, margin_0=-2.0209, margin_0=-2.0211, margin_0
          margin_0=-2 violation_time=2, violation_time=2.0019, violation_time=2.0021, violation_time
          margin_0=-2 violation_time=2, gain_1=99 margin_1=-7, violation_time=, violation_time
          margin_0=-2 violation_time=2 reason=budget, margin_0=-5, violation_time=3, violation_time
          margin_1=-2 violation_time=2, margin_0=0.2029, margin_0=0.2031, margin_0
          margin_1=-2 violation_time=2, final_speed=1, margin_1=0.1, 'held, expected inner-violated'
          margin_0=0.0009, margin_0=-0.0001 violation_time=2, reason=budget, unresolved
          margin_1=0.00009, margin_1=-0.00001 violation_time=2, reason=budget, unresolved
          margin_1=0.00011, margin_1=0.00002, margin_1=-0.00001 violation_time=2, inner-violated
          """)
  void drawsTheLineBetween(String expected, String accepted, String refused, String complaint) {
    RunResult right = result(expected);
    RunResult near = result(expected + " " + accepted);
    RunResult far = result(expected + " " + refused);
    assertThat(AccuracyContract.misses(ResultSchema.of(LOOP), right, near)).isEmpty();
    assertThat(ReferenceCase.worstShare(LOOP, right, near)).isLessThanOrEqualTo(1);
    assertThat(AccuracyContract.misses(ResultSchema.of(LOOP), right, far))
        .singleElement()
        .asString()
        .startsWith("run 7: " + complaint);
    assertThat(ReferenceCase.worstShare(LOOP, right, far)).isGreaterThan(1);
  }

  @Test
  void aGrazeOfAnInnerFunnelExcusesNoViolationOfTheOuterOne() {
    RunResult grazing = result("margin_1=0.00009");
    RunResult violated = result("margin_0=-1 violation_time=2");
    assertThat(AccuracyContract.misses(ResultSchema.of(LOOP), grazing, violated))
        .containsExactly("run 7: violated, expected held");
  }

  @Test
  void eitherTimeIsRightAfterAGraze() {
    RunResult grazing = result("margin_1=-0.00009 violation_time=2");
    RunResult later = result("margin_1=-0.00001 violation_time=5");
    assertThat(AccuracyContract.misses(ResultSchema.of(LOOP), grazing, later)).isEmpty();
  }

  @Test
  void aCaseWantsEachOfItsRunsOnce() {
    List<RunResult> results = new ArrayList<>(CASE.expected());
    assertThat(CASE.disagreements(results)).isEmpty();
    results.add(results.get(0));
    assertThat(CASE.disagreements(results)).containsExactly("17 results, expected 16");
    results.remove(3);
    assertThat(CASE.disagreements(results)).containsExactly("run 3: missing");
    results.set(results.size() - 1, result(""));
    assertThat(CASE.disagreements(results)).anyMatch(miss -> miss.startsWith("run 7: margin_0"));
  }

  private static RunResult result(String changes) {
    Map<String, String> row = new HashMap<>();
    for (String cell : (HELD + " " + changes).trim().split(" +", -1)) {
      row.put(cell.substring(0, cell.indexOf('=')), cell.substring(cell.indexOf('=') + 1));
    }
    return ReferenceCase.result(LOOP, new Scenario(7, new double[0], 1), row);
  }
}
