package org.faultfunnel.job.matrix;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.InflaterInputStream;
import org.faultfunnel.job.Limit;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a MAT file into one file for each variable, so that a saved workspace may hold anything
 * beside the model.
 */
final class MatElements {
  static final int HEADER_BYTES = 128;

  private static final int SUBSYSTEM_OFFSET = 116;
  private static final int TAG_BYTES = 8;
  private static final int ARRAY = 14;
  private static final int COMPRESSED = 15;

  /** Enough for an array's flags, dimensions and name. */
  private static final int HEAD_BYTES = 4096;

  private record Element(int start, int end, boolean isCompressed) {}

  private final byte[] content;
  private final ByteBuffer file;
  private final Map<String, Element> variables = new LinkedHashMap<>();

  /** Holds the properties of all of MATLAB's objects. */
  private @Nullable Element subsystem;

  /** Bounds the unpacked size, and tests the checksums, which the library stops short of. */
  MatElements(byte[] content, String location) throws IOException {
    this.content = content;
    ByteOrder order =
        content[HEADER_BYTES - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    file = ByteBuffer.wrap(content).order(order);
    Map<Element, byte[]> heads = new LinkedHashMap<>();
    byte[] scratch = new byte[1 << 16];
    long unpacked = 0;
    for (int start = HEADER_BYTES; !isPadding(start); ) {
      Element element = elementAt(start);
      try (InputStream bytes = open(element)) {
        byte[] head = bytes.readNBytes(HEAD_BYTES);
        heads.put(element, head);
        for (int count = head.length; count >= 0; count = bytes.read(scratch)) {
          unpacked += count;
          Limit.UNPACKED_BYTES.check(unpacked, location);
        }
      }
      start = element.end();
    }
    heads.forEach(
        (element, head) -> {
          if (element.start() == file.getLong(SUBSYSTEM_OFFSET)) {
            subsystem = element;
          } else {
            // A later variable replaces an earlier one of its name, as when the file is loaded.
            variables.put(MatRepair.name(ByteBuffer.wrap(head).order(file.order())), element);
          }
        });
  }

  List<String> names() {
    return new ArrayList<>(variables.keySet());
  }

  /** A MAT file with this variable alone. */
  byte[] alone(String name) throws IOException {
    byte[] unpacked;
    try (InputStream bytes = open(Objects.requireNonNull(variables.get(name)))) {
      unpacked = bytes.readAllBytes();
    }
    int length = MatRepair.repair(ByteBuffer.wrap(unpacked).order(file.order()));
    int objects = subsystem == null ? 0 : subsystem.end() - subsystem.start();
    return ByteBuffer.allocate(HEADER_BYTES + length + objects)
        .order(file.order())
        .put(content, 0, HEADER_BYTES)
        .putLong(SUBSYSTEM_OFFSET, subsystem == null ? 0 : HEADER_BYTES + length)
        .put(unpacked, 0, length)
        .put(content, subsystem == null ? 0 : subsystem.start(), objects)
        .array();
  }

  private Element elementAt(int start) throws IOException {
    boolean isCompressed = file.getInt(start) == COMPRESSED;
    long end = start + TAG_BYTES + Integer.toUnsignedLong(file.getInt(start + Integer.BYTES));
    if (!isCompressed && !isBoundary(end)) {
      ByteBuffer rest = ByteBuffer.allocate(content.length - start).order(file.order());
      end = (long) start + MatRepair.repair(rest.put(content, start, rest.capacity()).flip());
    }
    if (end > content.length) {
      throw new IOException("cut short");
    }
    return new Element(start, (int) end, isCompressed);
  }

  private boolean isBoundary(long position) {
    return position == content.length
        || (position + TAG_BYTES <= content.length
            && List.of(ARRAY, COMPRESSED).contains(file.getInt((int) position)));
  }

  private boolean isPadding(int start) {
    int rest = content.length - start;
    return rest < TAG_BYTES
        && new String(content, start, rest, StandardCharsets.ISO_8859_1).matches("[\\x00\\s]*");
  }

  private InputStream open(Element element) {
    int start = element.start() + (element.isCompressed() ? TAG_BYTES : 0);
    InputStream bytes = new ByteArrayInputStream(content, start, element.end() - start);
    return element.isCompressed() ? new InflaterInputStream(bytes) : bytes;
  }
}
