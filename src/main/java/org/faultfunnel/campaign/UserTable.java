package org.faultfunnel.campaign;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.codec.digest.DigestUtils;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.CsvScenarios;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Scenario;

/**
 * A user's scenario table, of which every row has been checked. It is streamed, never held.
 *
 * @param columns the scenario columns that it sets
 * @param sha256 of its scenarios, however the file spells them
 */
record UserTable(
    Location location,
    Loop loop,
    long rows,
    Set<String> columns,
    String sha256,
    List<String> warnings) {
  private static final byte[] PARQUET_MAGIC = "PAR1".getBytes(StandardCharsets.US_ASCII);

  /** One pass over a table, whatever its format. */
  interface Rows extends Iterator<Scenario>, AutoCloseable {
    /** The scenario columns that the rows read so far have set. */
    Set<String> columns();

    @Override
    void close() throws IOException;
  }

  static UserTable check(String name, Loop loop) throws IOException {
    Location location = Location.of(ShippedFiles.given().locate(name));
    if (!location.exists()) {
      throw new BadInputException(
          "--scenarios " + name + ": there is no such file or folder. Check the table's path.");
    }
    try (Rows rows = open(location, loop)) {
      long count = 0;
      MessageDigest digest = DigestUtils.getSha256Digest();
      for (; rows.hasNext(); count++) {
        digest.update(bytes(rows.next()));
      }
      if (count == 0) {
        throw new BadInputException(location + ": the table has no rows. Give one for each run.");
      }
      new TreeSet<>(rows.columns())
          .forEach(column -> DigestUtils.updateDigest(digest, column + "\n"));
      return new UserTable(
          location,
          loop,
          count,
          Set.copyOf(rows.columns()),
          HexFormat.of().formatHex(digest.digest()),
          List.of());
    } catch (UncheckedIOException e) {
      throw new BadInputException(
          String.valueOf(Objects.requireNonNull(e.getCause()).getMessage()));
    } catch (IOException e) {
      throw new BadInputException("--scenarios " + name + ": " + e.getMessage());
    }
  }

  Rows open() throws IOException {
    return open(location, loop);
  }

  private static byte[] bytes(Scenario scenario) {
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * (1 + scenario.values().length));
    bytes.putLong(scenario.run());
    Arrays.stream(scenario.values()).mapToLong(Double::doubleToLongBits).forEach(bytes::putLong);
    return bytes.array();
  }

  private static Rows open(Location location, Loop loop) throws IOException {
    return isParquet(location) ? new ParquetScenarios(loop, location) : csv(location, loop);
  }

  private static boolean isParquet(Location location) throws IOException {
    if (location.isFolder()) {
      return true;
    }
    try (InputStream input = location.open()) {
      return Arrays.equals(input.readNBytes(PARQUET_MAGIC.length), PARQUET_MAGIC);
    }
  }

  private static Rows csv(Location location, Loop loop) throws IOException {
    InputStream input = location.open();
    try {
      return new CsvRows(new CsvScenarios(loop, input, location.toString()));
    } catch (IOException | RuntimeException e) {
      input.close();
      throw e;
    }
  }

  private record CsvRows(CsvScenarios csv) implements Rows {
    @Override
    public boolean hasNext() {
      return csv.hasNext();
    }

    @Override
    public Scenario next() {
      return csv.next();
    }

    @Override
    public Set<String> columns() {
      return new HashSet<>(csv.table().suppliedColumns());
    }

    @Override
    public void close() throws IOException {
      csv.close();
    }
  }
}
