package org.faultfunnel.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecodingTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAndWithoutAMark(String encoding) {
    // Long enough that characters straddle the ends of buffers.
    String text = "name: φ – 𝜑 é\r\n".repeat(3000);
    Charset charset = Charset.forName(encoding);
    assertThat(TextDecoding.decode(text.getBytes(charset), "f")).isEqualTo(text);
    assertThat(TextDecoding.decode(("\ufeff" + text).getBytes(charset), "f")).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "ab", "abc"})
  void readsFilesShorterThanAMark(String text) {
    assertThat(TextDecoding.decode(text.getBytes(UTF_8), "f")).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void refusesACodePageAtItsLine(String ending) {
    byte[] bytes = (("plain" + ending).repeat(5000) + "café au lait").getBytes(ISO_8859_1);
    assertThatThrownBy(() -> TextDecoding.decode(bytes, "f"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("f:5001: the byte 0xE9 is not UTF-8");
  }

  @Test
  void refusesAFileCutInsideACharacter() {
    assertThatThrownBy(() -> TextDecoding.decode(Arrays.copyOf("abφ".getBytes(UTF_8), 3), "f"))
        .hasMessageStartingWith("f:1: the byte 0xCF");
  }

  @Test
  void refusesWhatIsNotText() {
    assertThatThrownBy(() -> TextDecoding.decode(new byte[] {'P', 'K', 3, 4, 20}, "f"))
        .hasMessageContaining("workbook");
    assertThatThrownBy(() -> TextDecoding.decode("run\n1\n\0\0".getBytes(UTF_8), "f"))
        .hasMessageStartingWith("f:3: a zero byte");
  }
}
