package org.faultfunnel.store.parquet;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.faultfunnel.store.file.Location;
import org.jspecify.annotations.Nullable;

/** The {@link Manifest#stamp} of the campaign that made a file, in its Parquet metadata. */
public final class PartStamp {
  private static final String KEY = "faultfunnel.stamp";

  private PartStamp() {}

  public static Map<String, String> asMetadata(@Nullable String stamp) {
    return stamp == null ? Map.of() : Map.of(KEY, stamp);
  }

  /** Empty for a file of release 0.1, which only {@link PartContent} can vouch for. */
  public static Optional<String> read(Location file) throws IOException {
    try (ParquetFileReader reader =
        ParquetFileReader.open(
            file.asParquetInput(), HadoopReadOptions.builder(file.configuration()).build())) {
      return Optional.ofNullable(reader.getFileMetaData().getKeyValueMetaData().get(KEY));
    } catch (IOException | RuntimeException e) {
      throw new IOException(file + " cannot be read as Parquet: " + e.getMessage(), e);
    }
  }

  /** A file that is sound in itself, but of another campaign. */
  public static final class ForeignException extends IOException {
    private static final long serialVersionUID = 1;

    public ForeignException(Location file, String evidence) {
      super("%s is from another campaign: %s.".formatted(file, evidence));
    }
  }
}
