package org.faultfunnel.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.check.JobWarnings;
import org.faultfunnel.job.table.CsvScenarios;
import org.faultfunnel.job.table.TableScenarios;
import org.faultfunnel.job.table.XlsxScenarios;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.store.file.HadoopSettings;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.file.ShippedFiles;
import org.faultfunnel.store.parquet.ParquetScenarios;
import org.faultfunnel.store.parquet.RunRange;
import org.jspecify.annotations.Nullable;

/**
 * A user's scenario table, of which every row has been checked. It is streamed, never held.
 *
 * @param columns the scenario columns that it sets
 * @param labels the names of its ids and notes
 * @param sha256 of its scenarios and their labels, however the file spells them
 */
public record UserTable(
    Place location,
    Loop loop,
    long rows,
    Set<String> columns,
    List<String> labels,
    String sha256,
    List<String> warnings) {
  private static final Pattern WITH_SHEET = Pattern.compile("(?i)(.*?\\.xls[xm])#(.+)");

  // How files begin, in hexadecimal.
  private static final String PARQUET = "50415231";
  private static final String ZIP = "504b0304";
  private static final String OLD_OFFICE = "d0cf11e0";

  /**
   * A file or folder, and the sheet if the user named one. It prints as {@link #check} takes it.
   */
  record Place(Location file, @Nullable String sheet) {
    @Override
    public String toString() {
      return sheet == null ? file.toString() : file + "#" + sheet;
    }
  }

  /** Another pass over the checked rows. */
  public static final class Rows implements Iterator<Scenario>, Closeable {
    private final TableScenarios scenarios;
    private long taken;

    private Rows(TableScenarios scenarios) {
      this.scenarios = scenarios;
    }

    @Override
    public boolean hasNext() {
      return scenarios.hasNext();
    }

    @Override
    public Scenario next() {
      taken++;
      return scenarios.next();
    }

    /** Passes over the rows before the range, which must lie ahead. */
    public Iterator<Scenario> in(RunRange range) {
      while (taken < range.start()) {
        next();
      }
      return LongStream.range(0, range.size()).mapToObj(row -> next()).iterator();
    }

    @Override
    public void close() throws IOException {
      scenarios.close();
    }
  }

  /** {@code name} is a path or URI, which for a workbook may end in # and the name of a sheet. */
  public static UserTable check(String name, Loop loop) throws IOException {
    Matcher parts = WITH_SHEET.matcher(name);
    String sheet = parts.matches() && !locate(name).exists() ? parts.group(2) : null;
    Location location = locate(sheet == null ? name : parts.group(1));
    if (!location.exists()) {
      throw new BadInputException(
          "--scenarios " + name + ": there is no such file or folder. Check the table's path.");
    }
    try (TableScenarios rows = open(location, sheet, loop)) {
      long count = 0;
      MessageDigest digest = DigestUtils.getSha256Digest();
      UnfinishedOnsets onsets = new UnfinishedOnsets(loop);
      for (; rows.hasNext(); count++) {
        Scenario scenario = rows.next();
        add(scenario, digest);
        onsets.add(scenario);
      }
      if (count == 0) {
        throw new BadInputException(location + ": the table has no rows. Give one for each run.");
      }
      new TreeSet<>(rows.columns())
          .forEach(column -> DigestUtils.updateDigest(digest, column + "\n"));
      Place place = new Place(location, sheet);
      String sha256 = HexFormat.of().formatHex(digest.digest());
      List<String> warnings = new ArrayList<>(rows.warnings());
      warnings.addAll(onsets.warnings());
      JobWarnings.frozenWeight(loop, rows.columns()).ifPresent(warnings::add);
      return new UserTable(place, loop, count, rows.columns(), rows.labels(), sha256, warnings);
    } catch (UncheckedIOException e) {
      throw new BadInputException(
          String.valueOf(Objects.requireNonNull(e.getCause()).getMessage()));
    } catch (IOException e) {
      throw new BadInputException("--scenarios " + name + ": " + e.getMessage());
    }
  }

  public Rows open() throws IOException {
    return new Rows(open(location.file(), location.sheet(), loop));
  }

  private static Location locate(String name) throws IOException {
    return Location.of(ShippedFiles.given().locate(name, HadoopSettings.SITE));
  }

  /** Manifests hold the hash, so that of a table without labels must never change. */
  private static void add(Scenario scenario, MessageDigest digest) {
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * (1 + scenario.values().length));
    bytes.putLong(scenario.run());
    Arrays.stream(scenario.values()).mapToLong(Double::doubleToLongBits).forEach(bytes::putLong);
    digest.update(bytes.array());
    for (Map.Entry<String, String> label : scenario.labels().entrySet()) {
      String text = label.getValue();
      DigestUtils.updateDigest(digest, label.getKey() + " " + text.length() + " " + text);
    }
  }

  /** The content tells the format, whatever the file is called. */
  private static TableScenarios open(Location location, @Nullable String sheet, Loop loop)
      throws IOException {
    String start = location.isFolder() ? PARQUET : start(location);
    if (start.equals(OLD_OFFICE)) {
      throw new BadInputException(
          location
              + ": this is an old .xls workbook, or one with a password. Save it as .xlsx without a"
              + " password, or as CSV.");
    }
    if (start.equals(ZIP) || sheet != null) {
      try (InputStream input = location.open()) {
        return XlsxScenarios.open(loop, input, location.toString(), sheet);
      }
    }
    return start.equals(PARQUET) ? new ParquetScenarios(loop, location) : csv(location, loop);
  }

  private static String start(Location file) throws IOException {
    try (InputStream input = file.open()) {
      return HexFormat.of().formatHex(input.readNBytes(4));
    }
  }

  private static TableScenarios csv(Location location, Loop loop) throws IOException {
    InputStream input = location.open();
    try {
      return new CsvScenarios(loop, input, location.toString());
    } catch (IOException | RuntimeException e) {
      input.close();
      throw e;
    }
  }
}
