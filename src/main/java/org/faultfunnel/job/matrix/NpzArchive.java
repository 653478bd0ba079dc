package org.faultfunnel.job.matrix;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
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
    int unpacked = 0;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(content))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byte[] bytes = zip.readNBytes(Limit.UNPACKED_BYTES.most - unpacked + 1);
        unpacked += bytes.length;
        Limit.UNPACKED_BYTES.check(unpacked, location);
        arrays.put(entry.getName().replaceFirst("\\.npy$", ""), bytes);
        entries++;
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(location);
    }
    // The stream takes a damaged entry for the end, and what is lost may be a sample time.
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
