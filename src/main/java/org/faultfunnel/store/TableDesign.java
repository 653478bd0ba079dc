package org.faultfunnel.store;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.model.Loop;
import org.faultfunnel.statistics.Estimator;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.parquet.RunRange;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a user's table, which are no random sample.
 *
 * @param given the table that the command names; null where a finished campaign is only read
 */
record TableDesign(Manifest manifest, Loop loop, @Nullable UserTable given)
    implements SamplingDesign {
  @Override
  public void complete(List<RunRange> gaps, Workers workers) throws IOException {
    if (!gaps.isEmpty()) {
      List<RunRange> parts = workers.split(gaps);
      Location scratch = workers.writer().scratch();
      workers.simulate(StagedScenarios.stage(scratch, userTable().orElseThrow(), parts), parts);
    }
  }

  @Override
  public Estimator estimator(long runs) {
    return new Estimator.None();
  }

  @Override
  public ScenarioSource.@Nullable Drawn draws() {
    return null;
  }

  /** The given one, or else the one that the campaign ran, if it is in its place and unchanged. */
  @Override
  public Optional<UserTable> userTable() {
    if (given != null) {
      return Optional.of(given);
    }
    try {
      return Optional.of(UserTable.check(Objects.requireNonNull(manifest.scenarioTable()), loop))
          .filter(table -> table.sha256().equals(manifest.scenarioSha256()));
    } catch (IOException | BadInputException e) {
      return Optional.empty();
    }
  }
}
