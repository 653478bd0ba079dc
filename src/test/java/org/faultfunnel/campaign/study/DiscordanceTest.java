package org.faultfunnel.campaign.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.faultfunnel.analysis.Judgement;
import org.junit.jupiter.api.Test;

class DiscordanceTest {
  @Test
  void undecidedRunsWidenTheIntervalAndAreNoFailures() {
    Discordance pairs = new Discordance();
    LongStream.range(0, 30).forEach(run -> pairs.add(run, Judgement.UNDECIDED, Judgement.HOLDS));
    LongStream.range(30, 50).forEach(run -> pairs.add(run, Judgement.HOLDS, Judgement.FAILS));

    assertThat(pairs.onlyCaseFails()).isZero();
    assertThat(pairs.exampleOfBaseline()).contains(30L);
    // If all undecided runs failed, the difference would be 0.1; if none did, −0.2.
    assertThat(pairs.difference(100).upper()).isGreaterThan(0.1);
    assertThat(pairs.difference(100).lower()).isLessThan(-0.2);
  }
}
