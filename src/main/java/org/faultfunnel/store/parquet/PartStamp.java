package org.faultfunnel.store.parquet;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.faultfunnel.store.file.Location;
import org.jspecify.annotations.Nullable;

/**
 * A hash of what decides a campaign's rows, which each of its Parquet files has in its metadata.
 */
public final class PartStamp {
  private static final String KEY = "faultfunnel.stamp";

  private PartStamp() {}

  public static Map<String, String> asMetadata(@Nullable String stamp) {
    return stamp == null ? Map.of() : Map.of(KEY, stamp);
  }

  /** Empty for a file of release 0.1, which can be vouched for only by its rows. */
  public static Optional<String> of(TableReader file) {
    return Optional.ofNullable(file.metadata().get(KEY));
  }

  /** A file that is sound in itself, but of another campaign. */
  public static final class ForeignException extends IOException {
    private static final long serialVersionUID = 1;

    public ForeignException(Location file, String evidence) {
      super("%s is from another campaign: %s.".formatted(file, evidence));
    }
  }
}
