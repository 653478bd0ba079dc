package org.faultfunnel.store.parquet;

import java.io.IOException;
import java.util.Optional;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.store.file.Location;

/** Formats that keep dead Parquet files beside the live ones, which only their logs tell apart. */
final class VersionedTables {
  /** The names of the folders between such a table's root and its files. */
  private static final String INNER = "data|bucket-\\d+|.+=.*";

  private VersionedTables() {}

  /** Refuses the folder of such a table, and any folder within it. */
  static void refuse(Location folder) throws IOException {
    for (Location root = folder; root != null; ) {
      Optional<String> format = formatOf(root);
      if (format.isPresent()) {
        throw new BadInputException(
            "%s belongs to %s, whose files may hold deleted, replaced or uncommitted rows. Read the"
                + " table with its own library, and save its rows as plain Parquet or CSV.",
            folder, format.get());
      }
      root = root.name().matches(INNER) ? root.parent().orElse(null) : null;
    }
  }

  private static Optional<String> formatOf(Location folder) throws IOException {
    for (Location child : folder.children()) {
      String name = child.name();
      if (name.equals("_delta_log")) {
        return Optional.of("a Delta Lake table");
      } else if (name.startsWith(".hoodie")) {
        return Optional.of("a Hudi table");
      } else if (name.equals("_spark_metadata")) {
        return Optional.of("the output of a Spark stream");
      } else if (name.matches("ducklake-.*\\.parquet")) {
        return Optional.of("a DuckLake table");
      } else if (name.equals("metadata") && holds(child, ".*\\.metadata\\.json(\\.gz)?")) {
        return Optional.of("an Iceberg table");
      } else if (name.equals("snapshot") && holds(child, "snapshot-\\d+")) {
        return Optional.of("a Paimon table");
      }
    }
    return Optional.empty();
  }

  private static boolean holds(Location folder, String pattern) throws IOException {
    return folder.children().stream().anyMatch(file -> file.name().matches(pattern));
  }
}
