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
import java.util.stream.Stream;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.spark.api.java.JavaSparkContext;
import org.faultfunnel.model.ResultColumns;

/** Reads every stored part to its end, so that damage is found before anything relies on it. */
final class PartCheck {
  /** A part that cannot be kept, with a sentence that names it and says why. */
  record Flaw(RunRange part, String description) implements Serializable {}

  private PartCheck() {}

  static List<Flaw> flaws(JavaSparkContext context, StoredCampaign campaign) throws IOException {
    return flaws(
        context,
        campaign.folder(),
        campaign.manifest().runs(),
        RunsTable.names(campaign.job().loop()),
        campaign.isDrawn());
  }

  /** {@code columns} are those that each part must have; {@code drawn} parts have known indices. */
  static List<Flaw> flaws(
      JavaSparkContext context,
      ResultsFolder folder,
      long runs,
      List<String> columns,
      boolean drawn)
      throws IOException {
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
    if (!placed.isEmpty()) {
      List<Flaw> suspected =
          context
              .parallelize(placed, Math.min(placed.size(), context.defaultParallelism()))
              .flatMap(part -> check(folder, part, columns, drawn).iterator())
              .collect();
      for (Flaw flaw : suspected) {
        confirm(folder, flaw, columns, drawn);
        flaws.add(flaw);
      }
    }
    return flaws;
  }

  /** A flawed part gets deleted, so a failure to reach it must not count as damage. */
  private static void confirm(ResultsFolder folder, Flaw flaw, List<String> columns, boolean drawn)
      throws IOException {
    Location file = folder.part(flaw.part());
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
    if (check(folder, flaw.part(), columns, drawn).isEmpty()) {
      throw new IOException(
          flaw.description()
              + " The driver can read it. Try again; on a cluster, all machines must share the folder.");
    }
  }

  private static List<Flaw> check(
      ResultsFolder folder, RunRange part, List<String> columns, boolean drawn) {
    try (Stream<Batch> batches = folder.read(part, name -> true)) {
      long next = part.start();
      for (Iterator<Batch> rest = batches.iterator(); rest.hasNext(); ) {
        Batch batch = rest.next();
        if (!batch.names().containsAll(columns)
            || (drawn && batch.integers(ResultColumns.RUN)[0] != next)) {
          throw new IOException(folder.part(part) + " holds other rows than its name says.");
        }
        next += batch.size();
      }
      return List.of();
    } catch (UncheckedIOException e) {
      return flaw(part, Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      return flaw(part, e);
    } catch (RuntimeException e) { // No checksum covers the footer, which gives the columns' types.
      return flaw(part, new IOException(folder.part(part) + " is damaged: " + e.getMessage(), e));
    }
  }

  private static List<Flaw> flaw(RunRange part, IOException failure) {
    return List.of(new Flaw(part, String.valueOf(failure.getMessage()).replaceFirst("\\.?$", ".")));
  }
}
