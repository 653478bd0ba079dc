package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class DisplayTest {
  @Test
  void aLogGetsAFewPlainLines() {
    assertThat(twelveSeconds(false))
        .isEqualTo(
            """
            Simulating 12,000 runs
            41%, 5,000 runs, 1,000 runs/s, 7.0 s left
            83%, 10,000 runs, 1,000 runs/s, 2.0 s left
            """);
  }

  @Test
  void aTerminalGetsOneLineThatIsRedrawnAndThenCleared() {
    assertThat(twelveSeconds(true))
        .contains("\r\033[K[########--------] 50%, 6,000 runs, 1,000 runs/s, 6.0 s left\r")
        .doesNotContain("\n")
        .endsWith("\r\033[K");
  }

  private static String twelveSeconds(boolean terminal) {
    StringWriter err = new StringWriter();
    AtomicLong clock = new AtomicLong();
    Console console = new Console(new StringWriter(), new PrintWriter(err), terminal);
    ProgressDisplay display = new ProgressDisplay(console, clock::get);
    for (long done = 0; done <= 12_000; done += 1000) {
      display.advance(done, 12_000);
      clock.addAndGet(1_000_000_000);
    }
    return err.toString();
  }
}
