package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import org.faultfunnel.campaign.DuckDb;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.job.Requirement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The causes of real flight loops, against what an outside reader counts in the stored runs. */
class StoredCausesTest {
  @TempDir Path out;

  @Test
  void everyFaultThatOftenFailsAloneIsACause() throws Exception {
    Invocation.onThreads("run", "jobs/b737-flight.yaml", "--runs", 10_000, "--out", out)
        .expecting(0);

    Job job = JobReader.read(Path.of("jobs/b737-flight.yaml"));
    int checked = 0;
    for (Requirement requirement : job.requirements()) {
      for (List<Object> alone : failuresAlone(job, requirement)) {
        if ((long) alone.get(1) >= 5) {
          double share = (double) (long) alone.get(1) / (double) (long) alone.get(2);
          List<List<Object>> listed =
              DuckDb.query(
                  "select lower <= %s and %1$s <= upper, stored_failed, stored_runs from '%s/causes/*.parquet' where requirement = '%s' and faults = ['%s']"
                      .formatted("'" + share + "'::double", out, requirement.name(), alone.get(0)));
          assertThat(listed)
              .as("%s: %s", requirement.name(), alone)
              .containsExactly(List.of(true, alone.get(1), alone.get(2)));
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(15);
  }

  @Test
  void aRareFailureWithNoFaultHidesNoCause() throws Exception {
    Invocation run =
        Invocation.onThreads(
            "run", "src/test/resources/inputs/hidden-causes/job.yaml", "--out", out);

    assertThat(run.expecting(1).out()).contains("aileron2_latent alone");
    String ofCatastrophic =
        "from '%s/causes/*.parquet' where requirement like 'CAT%%'".formatted(out);
    assertThat(
            DuckDb.query(
                "select stored_failed, stored_runs "
                    + ofCatastrophic
                    + " and faults = ['aileron2_latent']"))
        .containsExactly(List.of(189L, 1373L));
    assertThat(
            DuckDb.query(
                "select stored_failed, stored_runs, probability > 0 "
                    + ofCatastrophic
                    + " and \"order\" = 0"))
        .containsExactly(List.of(1L, 6086L, true));
  }

  /** For each fault: its name, and the failing runs and all runs that have it alone. */
  private List<List<Object>> failuresAlone(Job job, Requirement requirement) throws SQLException {
    String faults =
        job.loop().faults().stream()
            .map(fault -> "if(%s_time is null, null, '%1$s')".formatted(fault.name()))
            .collect(Collectors.joining(", "));
    String holds = requirement.condition().replace("max(", "greatest(").replace("pi", "pi()");
    return DuckDb.query(
        """
        select faults[1], count(*) filter (not (%s)), count(*)
        from (select list_filter([%s], lambda each: each is not null) as faults, * from '%s/runs/*.parquet')
        where len(faults) = 1 group by all
        """
            .formatted(holds, faults, out));
  }
}
