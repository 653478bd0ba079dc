package org.faultfunnel.report;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.faultfunnel.analysis.verdict.Verdict.Kind.FAIL;
import static org.faultfunnel.analysis.verdict.Verdict.Kind.INCONCLUSIVE;
import static org.faultfunnel.analysis.verdict.Verdict.Kind.PASS;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.faultfunnel.analysis.audit.Audit;
import org.faultfunnel.analysis.cause.CutSets;
import org.faultfunnel.analysis.evidence.Conditional;
import org.faultfunnel.analysis.evidence.Tries;
import org.faultfunnel.report.words.Table;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.statistics.Estimate;
import org.junit.jupiter.api.Test;

class ReportPageTest {
  private static final String MARKUP = "</title></script><img src=x onerror=alert(1)>";

  @Test
  void theSectionsStandInOrder() {
    assertThat(sections(new MadeUpResults(90, 10).page()))
        .containsExactly(
            "verdict",
            "histories",
            "outcomes",
            "distributions",
            "causes",
            "worst-runs",
            "convergence",
            "assumptions",
            "audit",
            "provenance");
  }

  @Test
  void usersTextStaysText() {
    MadeUpResults results = new MadeUpResults(90, 10).judged(FAIL);
    results.text = MARKUP;
    results.folder = MARKUP;
    results.sets =
        List.of(
            new CutSets.CutSet(
                List.of(MARKUP),
                Estimate.NONE,
                Estimate.NONE,
                new Conditional(Tries.NONE, Tries.NONE, Tries.NONE, false),
                3L));
    assertThat(results.page())
        .doesNotContain("<img src=x")
        .contains("<h1>&lt;/title&gt;&lt;/script&gt;&lt;img src=x onerror=alert(1)&gt;</h1>");
  }

  @Test
  void theWorstVerdictLeads() {
    assertThat(verdict(new MadeUpResults(90, 10).judged(PASS, FAIL, INCONCLUSIVE)))
        .contains("<strong>FAIL</strong>", "1 of 3 requirements fails.");
    assertThat(verdict(new MadeUpResults(90, 10).judged(PASS, INCONCLUSIVE)))
        .contains(
            "<strong>INCONCLUSIVE</strong>",
            "About 1,705 runs in all would settle it, with an even chance.");
    assertThat(verdict(new MadeUpResults(90, 10).judged(PASS))).contains("<strong>PASS</strong>");
    assertThat(verdict(new MadeUpResults(100, 0))).contains("NO VERDICT").doesNotContain("PASS");
  }

  /** The exact bounds for 5 in 1000 are 0.00162542 and 0.01162947. */
  @Test
  void boundsAreRoundedOutwards() {
    assertThat(section(new MadeUpResults(995, 5).page(), "outcomes"))
        .contains("0.001625 to 0.01163");
    assertThat(Table.interval(new Estimate(0.2, 0.12349, 0.30001))).isEqualTo("0.1234 to 0.3001");
  }

  @Test
  void unresolvedRunsQualifyAPass() {
    MadeUpResults results = new MadeUpResults(98, 0).judged(PASS);
    results.counts.put(Outcome.UNRESOLVED, 2L);
    assertThat(verdict(results))
        .contains(
            "<strong>INCONCLUSIVE", "some runs are unresolved", "2 runs did not reach the end");
  }

  @Test
  void aDisagreementComesBeforeTheVerdictAndWithdrawsIt() {
    MadeUpResults results = new MadeUpResults(100, 0).judged(PASS);
    assertThat(results.page()).doesNotContain("audit-alert");
    results.audited = Audit.Status.DISAGREES;
    assertThat(results.page())
        .containsSubsequence("id=\"audit-alert\"", "id=\"verdict\"", "IN DOUBT")
        .doesNotContain("<strong>PASS");
  }

  @Test
  void withNoViolationThereIsNoCutSet() {
    assertThat(section(new MadeUpResults(100, 0).page(), "causes"))
        .contains("No run was violated")
        .doesNotContain("<table");
  }

  @Test
  void withOnlyViolationsNoCommandOrGainIsGiven() {
    assertThat(section(new MadeUpResults(0, 100).page(), "distributions"))
        .contains("No run held", "margin_0", "input_peak_motor")
        .doesNotContain("command_peak", "gain_", "margin_1");
    assertThat(section(new MadeUpResults(100, 0).page(), "distributions"))
        .contains("command_peak_motor", "gain_1", "margin_1");
  }

  @Test
  void aTableGetsCountsAndNoProbability() {
    MadeUpResults results = new MadeUpResults(90, 10).judged(FAIL);
    results.drawn = false;
    results.sets =
        List.of(
            new CutSets.CutSet(
                List.of("lost"),
                Estimate.NONE,
                Estimate.NONE,
                new Conditional(Tries.NONE, Tries.NONE, Tries.NONE, false),
                3L));
    String page = results.page();
    assertThat(section(page, "verdict") + section(page, "outcomes") + section(page, "causes"))
        .contains("claims no probability", "10 of 100 runs")
        .doesNotContain("NaN", "Probability", "Estimate", "Bounds");
  }

  @Test
  void oneRunIsShownAfterItsVerdict() {
    assertThat(sections(new MadeUpResults(1, 0).page()))
        .containsExactly("verdict", "worst-runs", "assumptions", "audit", "provenance");
  }

  @Test
  void aCommandNamesALocalFolderFromThePageAndARemoteOneAsGiven() {
    MadeUpResults results = new MadeUpResults(90, 10);
    assertThat(results.page()).contains("replay <span data-folder=\".\">.</span> --run 7");
    results.folder = "s3a://bucket/it's $HOME";
    assertThat(results.page())
        .contains("replay <span>'s3a://bucket/it'\\''s $HOME'</span> --run 7")
        .doesNotContain("data-folder=");
  }

  @Test
  void manyCutSetsAndLongNamesStayUnderTwoMegabytes() {
    MadeUpResults results = new MadeUpResults(90, 10).judged(FAIL);
    results.text = "long ".repeat(500_000);
    results.sets =
        Collections.nCopies(
            50_000,
            new CutSets.CutSet(
                List.of("a", "b"),
                Estimate.NONE,
                new Estimate(1, NaN, 1),
                new Conditional(Tries.NONE, Tries.NONE, Tries.NONE, false),
                3L));
    String page = results.page();
    assertThat(page.getBytes(UTF_8).length).isLessThan(2_000_000);
    assertThat(section(page, "causes")).contains("49,900 more rows");
  }

  private static String verdict(MadeUpResults results) {
    return section(results.page(), "verdict");
  }

  private static String section(String page, String id) {
    int start = page.indexOf("<section id=\"" + id + "\"");
    return page.substring(start, page.indexOf("</section>", start));
  }

  private static List<String> sections(String page) {
    return Pattern.compile("<section id=\"([^\"]+)\"")
        .matcher(page)
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @Test
  void anAuditThatCheckedNothingIsPointedOut() {
    MadeUpResults results = new MadeUpResults(90, 10);
    assertThat(results.page()).doesNotContain("could check none");
    results.audited = Audit.Status.UNCHECKED;
    assertThat(results.page()).contains("could check none");
  }
}
