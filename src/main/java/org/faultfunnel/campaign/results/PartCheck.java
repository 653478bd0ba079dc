package org.faultfunnel.campaign.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.ChecksumException;
import org.faultfunnel.campaign.tasks.Tasks;
import org.faultfunnel.store.ForeignFileException;
import org.faultfunnel.store.PartContent;
import org.faultfunnel.store.ResultsFolder;
import org.faultfunnel.store.SamplingDesign;
import org.faultfunnel.store.UserTable;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.parquet.RunRange;

/**
 * Reads every stored part to its end, so that damage, or a part of another campaign, is found
 * before anything relies on it.
 */
public final class PartCheck {
  /** A part that cannot be kept, with a sentence that names it and says why. */
  public record Flaw(RunRange part, String description) implements Serializable {}

  /** What a task found among its parts. */
  private record Checked(List<Flaw> flaws, List<RunRange> unstamped) implements Serializable {}

  private PartCheck() {}

  /** Parts beyond the first {@code runs} count as flawed. */
  public static List<Flaw> flaws(Tasks tasks, PartContent content, SamplingDesign design, long runs)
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
    for (Checked found : tasks.each(tasks.shares(placed), own -> check(content, own))) {
      for (Flaw flaw : found.flaws()) {
        confirm(content, flaw);
        flaws.add(flaw);
      }
      unstamped.addAll(found.unstamped());
    }
    Optional<UserTable> table = unstamped.isEmpty() ? Optional.empty() : design.userTable();
    if (table.isPresent()) {
      flaws.addAll(compare(content, unstamped, table.get()));
    }
    return flaws;
  }

  /** Only the driver can read a user's table. */
  private static List<Flaw> compare(PartContent content, List<RunRange> parts, UserTable table)
      throws IOException {
    List<Flaw> flaws = new ArrayList<>();
    try (UserTable.Rows rest = table.open()) {
      for (RunRange part : parts) {
        try {
          content.requireScenarios(part, part.size(), rest.in(part));
        } catch (ForeignFileException e) {
          flaws.add(flaw(part, e));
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

  private static Checked check(PartContent content, List<RunRange> parts) {
    Checked found = new Checked(new ArrayList<>(), new ArrayList<>());
    for (RunRange part : parts) {
      Location file = content.folder().part(part);
      try {
        content.requireWhole(part);
        if (!content.folder().requireOwnStamp(file)) {
          content.requireDraws(part, part.size());
          content.requireResults(part, part.size());
          found.unstamped().add(part);
        }
      } catch (IOException e) {
        found.flaws().add(flaw(part, e));
      } catch (RuntimeException e) { // No checksum covers the footer, with the columns' types.
        found.flaws().add(flaw(part, new IOException(file + " is damaged: " + e.getMessage(), e)));
      }
    }
    return found;
  }

  private static Flaw flaw(RunRange part, IOException failure) {
    return new Flaw(part, String.valueOf(failure.getMessage()).replaceFirst("\\.?$", "."));
  }
}
