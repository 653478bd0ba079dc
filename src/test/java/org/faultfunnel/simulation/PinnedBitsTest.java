package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.faultfunnel.model.Loop;
import org.faultfunnel.reference.ReferenceCase;
import org.faultfunnel.result.RunResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Ties the bits of draws and results to the numerics version, on which resume and replay rely. The
 * hashes are only pinned: they show that nothing changed, and not that anything is right.
 */
class PinnedBitsTest {
  private static final int RUNS = 12;

  @ParameterizedTest
  @CsvFileSource(resources = "/golden/result-bits.csv", numLinesToSkip = 1)
  void bitsChangeOnlyWithTheNumericsVersion(int numerics, String name, String sha256) {
    Loop loop = ReferenceCase.named(name).job().loop();
    List<Object> values = new ArrayList<>();
    for (RunResult result : Runs.all(Kernel.scalar(loop), Runs.draw(loop, RUNS))) {
      Arrays.stream(result.scenario().values()).forEach(values::add);
      values.addAll(Runs.bits(result));
    }
    // Hexadecimal, since the decimal text of a double differs between JDKs.
    values.replaceAll(value -> value instanceof Double number ? Double.toHexString(number) : value);

    assertThat(Kernel.numerics(loop))
        .as("A new numerics version needs its own hashes in result-bits.csv")
        .isEqualTo(numerics);
    assertThat(DigestUtils.sha256Hex(values.toString()))
        .as("The bits of %s changed. If that is meant, raise its Kernel.numerics", name)
        .isEqualTo(sha256);
  }
}
