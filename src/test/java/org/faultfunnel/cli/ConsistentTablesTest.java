package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.api.CampaignResults;
import org.faultfunnel.campaign.DuckDb;
import org.faultfunnel.statistics.Estimate;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Over random {@link KnownJob}s, no table contradicts another, the stored runs, the verdict or the
 * truth.
 */
class ConsistentTablesTest {
  /** Of the checks against the truth. So strict that none of several hundred misses by chance. */
  private static final double CONFIDENCE = 1 - 1e-5;

  @TempDir Path out;

  static Stream<KnownJob> jobs() {
    return IntStream.rangeClosed(1, Integer.getInteger("faultfunnel.jobs", 16))
        .mapToObj(KnownJob::random);
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void allTablesAgree(KnownJob job, @TempDir Path folder) throws Exception {
    Invocation run =
        Invocation.onThreads(
            "run", Files.writeString(folder.resolve("job.yaml"), job.yaml()), "--out", out);

    List<String> kinds = new ArrayList<>();
    for (int requirement = 0; requirement < job.limits().size(); requirement++) {
      kinds.add(checkVerdict(job, requirement));
      checkSingleFaults(job, requirement);
      checkCauses(job, requirement);
    }
    String worst =
        kinds.contains("FAIL") ? "FAIL" : kinds.contains("INCONCLUSIVE") ? "INCONCLUSIVE" : "PASS";
    run.expecting(Map.of("PASS", 0, "FAIL", 1, "INCONCLUSIVE", 3).get(worst));
    assertThat(CampaignResults.open(out.toString()).verdict()).isEqualTo(worst);
    assertThat(run.out()).contains("Verdict: " + worst);
    assertThat(out.resolve("report.html")).content().contains("<strong>" + worst);
    String columns =
        "select array_to_string(faults, ','), probability, lower, upper, example_run from ";
    assertThat(DuckDb.query(columns + table("cut_sets")))
        .isEqualTo(DuckDb.query(columns + table("causes") + " where requirement = 'R0'"));
  }

  private String checkVerdict(KnownJob job, int requirement) throws SQLException {
    List<Object> row =
        DuckDb.query(
                "select verdict, failed, lower, upper from %s where name = 'R%s'"
                    .formatted(table("requirements"), requirement))
            .get(0);
    assertThat(row.get(1)).isEqualTo(stored(job, requirement, "true").get(0));
    double truth = job.probability(requirement);
    if (row.get(0).equals("PASS")) {
      assertThat((double) row.get(3)).isLessThanOrEqualTo(job.allowed());
      assertThat(truth).isLessThanOrEqualTo(job.allowed());
    } else if (row.get(0).equals("FAIL")) {
      assertThat((double) row.get(2)).isGreaterThan(job.allowed());
      assertThat(truth).isGreaterThan(job.allowed());
    }
    return (String) row.get(0);
  }

  private void checkSingleFaults(KnownJob job, int requirement) throws SQLException {
    List<List<Object>> rows = evidence("single_faults", "coalesce(fault, '')", requirement);
    Map<Object, List<Object>> causes =
        evidence("causes", "array_to_string(faults, ',')", requirement).stream()
            .collect(Collectors.toMap(row -> row.get(0), row -> row));
    assertThat(rows).hasSize(job.reaches().size() + 1);
    boolean failsWithoutFault = hasFailed(rows.get(0));
    for (List<Object> row : rows) {
      checkRow(job, requirement, row);
      if (causes.containsKey(row.get(0))) {
        assertThat(causes.get(row.get(0))).isEqualTo(row);
      } else if (hasFailed(row)) {
        assertThat(failsWithoutFault && !row.get(0).equals(""))
            .as("%s fails, and is no cause", row)
            .isTrue();
      }
    }
  }

  private void checkCauses(KnownJob job, int requirement) throws SQLException {
    List<List<Object>> causes = evidence("causes", "array_to_string(faults, ',')", requirement);
    for (List<Object> row : causes) {
      checkRow(job, requirement, row);
      assertThat(hasFailed(row)).as("%s is a cause", row).isTrue();
      assertThat(faults(row))
          .allMatch(fault -> job.reaches().get(fault.charAt(1) - '0') > 0, "is not harmless");
    }
    // Every failing run has a listed cause, and every example is a failing run with its faults.
    String explained =
        causes.stream()
            .map(row -> has(faults(row)))
            .collect(
                Collectors.joining(" or ", "not (false or ", causes.isEmpty() ? "false)" : ")"));
    assertThat(stored(job, requirement, explained).get(0)).isEqualTo(0L);
    for (List<Object> row :
        DuckDb.query(
            "select array_to_string(faults, ','), example_run from %s where requirement = 'R%s' and example_run is not null"
                .formatted(table("causes"), requirement))) {
      assertThat(stored(job, requirement, has(faults(row)) + " and run = " + row.get(1)))
          .containsExactly(1L, 1L);
    }
  }

  private void checkRow(KnownJob job, int requirement, List<Object> row) throws SQLException {
    List<String> faults = faults(row);
    String hasJust =
        IntStream.range(0, job.reaches().size())
            .mapToObj(KnownJob::fault)
            .map(fault -> fault + "_time is " + (faults.contains(fault) ? "not null" : "null"))
            .collect(Collectors.joining(" and "));
    assertThat(row.subList(1, 3)).as("%s", row).isEqualTo(stored(job, requirement, hasJust));
    double truth = job.conditional(requirement, faults);
    Estimate strict = Estimate.binomial((long) row.get(3), (long) row.get(4), CONFIDENCE);
    assertThat(truth).as("%s", row).isBetween(strict.lower(), strict.upper());
    if (truth > 0) {
      assertThat(row.get(6)).as("%s claims an impossibility", row).isNotEqualTo(0.0);
    } else {
      assertThat(hasFailed(row)).isFalse();
    }
  }

  private List<List<Object>> evidence(String table, String faults, int requirement)
      throws SQLException {
    return DuckDb.query(
        "select %s, stored_failed, stored_runs, failed, tries, sought_failed, coalesce(conditional, -1), lower, upper from %s where requirement = 'R%s'"
            .formatted(faults, table(table), requirement));
  }

  /** The failing runs, and all runs, among the stored ones that meet a condition. */
  private List<Object> stored(KnownJob job, int requirement, String among) throws SQLException {
    String fails = requirement == 0 ? "margin_0 <= 0" : "final_x >= " + job.limits().get(1);
    return DuckDb.query(
            "select count(*) filter (%s), count(*) from %s where %s"
                .formatted(fails, table("runs"), among))
        .get(0);
  }

  private static boolean hasFailed(List<Object> row) {
    return (long) row.get(3) + (long) row.get(5) > 0;
  }

  private static List<String> faults(List<Object> row) {
    return Pattern.compile(",")
        .splitAsStream((String) row.get(0))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private static String has(List<String> faults) {
    return faults.stream()
        .map(fault -> " and " + fault + "_time is not null")
        .collect(Collectors.joining("", "(true", ")"));
  }

  private String table(String name) {
    return "'%s/%s/*.parquet'".formatted(out, name);
  }
}
