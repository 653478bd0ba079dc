package org.faultfunnel.campaign;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.faultfunnel.model.ResultColumns;

/** Reads every stored part to its end, so that damage is found before anything relies on it. */
final class PartCheck {
  /** A part that cannot be kept, with a sentence that names it and says why. */
  record Flaw(RunRange part, String description) implements Serializable {}

  private PartCheck() {}

  /** {@code columns} are those that each part must have; {@code drawn} parts have known indices. */
  static List<Flaw> flaws(
      JavaSparkContext context, ResultsFolder folder, long runs, List<String> columns, boolean drawn)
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
      flaws.addAll(
          context
              .parallelize(placed, Math.min(placed.size(), context.defaultParallelism()))
              .flatMap(part -> check(folder, part, columns, drawn).iterator())
              .collect());
    }
    return flaws;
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
    }
  }

  private static List<Flaw> flaw(RunRange part, IOException failure) {
    return List.of(new Flaw(part, String.valueOf(failure.getMessage()).replaceFirst("\\.?$", ".")));
  }
}
