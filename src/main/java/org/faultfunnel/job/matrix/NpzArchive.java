package org.faultfunnel.job.matrix;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.Limit;
import org.faultfunnel.job.matrix.StoredValue.StructArray;

/** The arrays in NumPy's .npz format: a zip archive of .npy files. */
final class NpzArchive {
  private static final int END_SIGNATURE = 0x06054b50;
  private static final int END_BYTES = 22;
  private static final int ENTRY_COUNT_OFFSET = 10;

  private NpzArchive() {}

  static StoredVariable read(byte[] content, String location) {
    Map<String, byte[]> arrays = new LinkedHashMap<>();
    int entries = 0;
    long unpacked = 0;
    // Only the directory at the end has the sizes of an archive that was written to a stream.
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(content)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        unpacked += entry.getSize();
        Limit.UNPACKED_BYTES.check(unpacked, location);
        arrays.put(entry.getName().replaceFirst("\\.npy$", ""), unpack(zip, entry));
        entries++;
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged(location);
    }
    // The library takes a damaged entry for the end, and what is lost may be a sample time.
    if (entries != statedEntries(content)) {
      throw damaged(location);
    }
    if (arrays.keySet().containsAll(List.of("format", "shape", "data"))) {
      throw new BadInputException(
          location + ": this is a sparse matrix of SciPy's. Save its .toarray() with numpy.save.");
    }
    return StoredVariable.file(
        location,
        true,
        StructArray.single(
            List.copyOf(arrays.keySet()),
            name -> NpyArray.read(Objects.requireNonNull(arrays.get(name)))));
  }

  private static byte[] unpack(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    try (CheckedInputStream input =
        new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      byte[] bytes = new byte[(int) entry.getSize()];
      if (input.readNBytes(bytes, 0, bytes.length) < bytes.length
          || input.getChecksum().getValue() != entry.getCrc()) {
        throw new IOException(entry.getName() + " fails its checksum");
      }
      return bytes;
    }
  }

  private static int statedEntries(byte[] content) {
    ByteBuffer file = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    for (int end = content.length - END_BYTES; end >= 0; end--) {
      if (file.getInt(end) == END_SIGNATURE) {
        return Short.toUnsignedInt(file.getShort(end + ENTRY_COUNT_OFFSET));
      }
    }
    return -1;
  }

  private static BadInputException damaged(String location) {
    return new BadInputException(
        location
            + ": the file is damaged or cut short, or no .npz archive. Save it with numpy.savez.");
  }
}
