package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongUnaryOperator;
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

  @Test
  void aSlowStartPromisesNoHours() {
    // Three runs in ten seconds, and then a minute's work.
    assertThat(log(60_003, second -> second <= 10 ? second / 3 : 3 + 1000 * (second - 10)))
        .contains("0%, 3 runs, 0.4 runs/s\n", " s left")
        .doesNotContain(" h ");
  }

  @Test
  void aPauseForAReportDoesNotPassForTheSpeed() {
    // Half is done in 40 s. The count then creeps for a minute.
    assertThat(
            log(
                80_000,
                second -> second <= 40 ? 1000 * second : second <= 100 ? 40_000 + second : 80_000))
        .doesNotContain(" h ");
  }

  @Test
  void aLongCampaignGetsItsEstimateAfterAMinute() {
    assertThat(log(36_000, second -> second))
        .containsPattern(" 6\\d runs, 1 runs/s, 9 h 5[89] min left");
  }

  private static String log(long total, LongUnaryOperator doneAtSecond) {
    StringWriter err = new StringWriter();
    AtomicLong second = new AtomicLong();
    ProgressDisplay display =
        new ProgressDisplay(
            new Console(new StringWriter(), new PrintWriter(err), false),
            () -> second.get() * 1_000_000_000);
    for (; doneAtSecond.applyAsLong(second.get()) < total; second.incrementAndGet()) {
      display.advance(doneAtSecond.applyAsLong(second.get()), total);
    }
    return err.toString();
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
