package org.faultfunnel.campaign;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.spark.api.java.JavaSparkContext;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.store.Manifest;
import org.faultfunnel.store.PartContent;
import org.faultfunnel.store.ResultsFolder;
import org.faultfunnel.store.StoredCampaign;
import org.faultfunnel.store.UserTable;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.parquet.PartStamp;
import org.faultfunnel.store.parquet.RowBatch;
import org.faultfunnel.store.parquet.RunRange;

/**
 * Reads every stored part to its end, so that damage, or a part of another campaign, is found
 * before anything relies on it.
 */
final class PartCheck {
  /** A part that cannot be kept, with a sentence that names it and says why. */
  record Flaw(RunRange part, String description) implements Serializable {}

  interface TableSource {
    Optional<UserTable> find() throws IOException;
  }

  /** What a task found among its parts. */
  private record Findings(List<Flaw> flaws, List<RunRange> unstamped) implements Serializable {}

  private PartCheck() {}

  static List<Flaw> flaws(JavaSparkContext context, StoredCampaign campaign) throws IOException {
    return flaws(context, campaign.content(), campaign.runs(), () -> formerTable(campaign));
  }

  /** {@code table} gives the user's scenarios, and is asked only if some part has no stamp. */
  static List<Flaw> flaws(
      JavaSparkContext context, PartContent content, long runs, TableSource table)
      throws IOException {
    ResultsFolder folder = content.folder();
    List<Flaw> flaws = new ArrayList<>();
    List<RunRange> placed = new ArrayList<>();
    for (RunRange part : folder.listParts()) {
      long next = placed.isEmpty() ? 0 : placed.get(placed.size() - 1).end();
      if (part.start() < next || part.end() > runs || part.size() < 1) {
        flaws.add(new Flaw(part, folder.part(part) + " is no part of this campaign."));
      } else {
        placed.add(part);
      }
    }
    if (placed.isEmpty()) {
      return flaws;
    }
    List<RunRange> unstamped = new ArrayList<>();
    for (Findings found :
        SparkTasks.shared(context, placed, own -> check(content, own)).collect()) {
      for (Flaw flaw : found.flaws()) {
        confirm(content, flaw);
        flaws.add(flaw);
      }
      unstamped.addAll(found.unstamped());
    }
    if (!content.drawn() && !unstamped.isEmpty()) {
      Optional<UserTable> found = table.find();
      if (found.isPresent()) {
        flaws.addAll(compare(content, unstamped, found.get()));
      }
    }
    return flaws;
  }

  /** The table that the campaign ran, if it is still in its place and unchanged. */
  private static Optional<UserTable> formerTable(StoredCampaign campaign) {
    Manifest manifest = campaign.manifest();
    try {
      String location = Objects.requireNonNull(manifest.scenarioTable());
      return Optional.of(UserTable.check(location, campaign.job().loop()))
          .filter(table -> table.sha256().equals(manifest.scenarioSha256()));
    } catch (IOException | BadInputException e) {
      return Optional.empty();
    }
  }

  /** Only the driver can read a user's table. */
  private static List<Flaw> compare(PartContent content, List<RunRange> parts, UserTable table)
      throws IOException {
    List<Flaw> flaws = new ArrayList<>();
    try (UserTable.Rows rest = table.open()) {
      long next = 0;
      for (RunRange part : parts) {
        for (; next < part.start(); next++) {
          rest.next();
        }
        next = part.end();
        Iterator<Scenario> own =
            LongStream.range(0, part.size()).<Scenario>mapToObj(row -> rest.next()).iterator();
        try {
          content.requireScenarios(part, part.size(), own);
        } catch (PartStamp.ForeignException e) {
          flaws.add(flaw(part, e));
          own.forEachRemaining(skipped -> {});
        }
      }
    }
    return flaws;
  }

  /** A flawed part gets deleted, so a failure to reach it must not count as damage. */
  private static void confirm(PartContent content, Flaw flaw) throws IOException {
    Location file = content.folder().part(flaw.part());
    try (InputStream input = file.open()) {
      input.transferTo(OutputStream.nullOutputStream());
    } catch (ChecksumException e) {
      return;
    } catch (IOException e) {
      throw new IOException(
          "Cannot read %s: %s. If it is lost for good, delete it, and `run` computes it again."
              .formatted(file, e.getMessage()),
          e);
    }
    if (check(content, List.of(flaw.part())).flaws().isEmpty()) {
      throw new IOException(
          flaw.description()
              + " The driver can read it. Try again; on a cluster, all machines must share the folder.");
    }
  }

  private static Findings check(PartContent content, List<RunRange> parts) {
    Findings found = new Findings(new ArrayList<>(), new ArrayList<>());
    for (RunRange part : parts) {
      Location file = content.folder().part(part);
      try {
        readToEnd(content, part);
        if (!content.folder().requireOwnStamp(file)) {
          content.requireDraws(part, part.size());
          content.requireResults(part, part.size());
          found.unstamped().add(part);
        }
      } catch (UncheckedIOException e) {
        found.flaws().add(flaw(part, Objects.requireNonNull(e.getCause())));
      } catch (IOException e) {
        found.flaws().add(flaw(part, e));
      } catch (RuntimeException e) { // No checksum covers the footer, with the columns' types.
        found.flaws().add(flaw(part, new IOException(file + " is damaged: " + e.getMessage(), e)));
      }
    }
    return found;
  }

  private static void readToEnd(PartContent content, RunRange part) throws IOException {

    try (Stream<RowBatch> batches = content.folder().read(part, name -> true)) {
      long next = part.start();
      for (Iterator<RowBatch> rest = batches.iterator(); rest.hasNext(); ) {
        RowBatch batch = rest.next();
        if (!content.table().matches(batch.names())
            || (content.drawn() && batch.integers(ResultColumns.RUN)[0] != next)) {
          throw new IOException(
              content.folder().part(part) + " holds other rows than its name says.");
        }
        next += batch.size();
      }
    }
  }

  private static Flaw flaw(RunRange part, IOException failure) {
    return new Flaw(part, String.valueOf(failure.getMessage()).replaceFirst("\\.?$", "."));
  }
}
