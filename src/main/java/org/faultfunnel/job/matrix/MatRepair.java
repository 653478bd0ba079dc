package org.faultfunnel.job.matrix;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * Corrects three counts in an array of a MAT file, which Octave states otherwise than the library
 * demands: the room in a sparse matrix, the length of UTF-8 text, and the bytes of an array that
 * holds short text or an object. Each method throws a runtime exception if the array is damaged.
 */
record MatRepair(ByteBuffer buffer) {
  private static final int ARRAY_TYPE = 14;
  private static final int UTF8_TYPE = 16;

  private static final int CELL = 1;
  private static final int STRUCT = 2;
  private static final int OBJECT = 3;
  private static final int CHARACTERS = 4;
  private static final int SPARSE = 5;
  private static final int FUNCTION = 16;
  private static final int OPAQUE = 17;
  private static final int COMPLEX_FLAG = 0x800;

  private record Data(int type, ByteBuffer bytes) {}

  /** Corrects the array at the start of the buffer, and returns its length in bytes. */
  static int repair(ByteBuffer buffer) {
    new MatRepair(buffer).array();
    return buffer.position();
  }

  /** The name of the array at the start of the buffer. */
  static String name(ByteBuffer buffer) {
    MatRepair reader = new MatRepair(buffer);
    reader.arrayTag();
    if ((reader.next().bytes().getInt(0) & 0xff) != OPAQUE) {
      reader.next();
    }
    return StandardCharsets.UTF_8.decode(reader.next().bytes()).toString().trim();
  }

  private int arrayTag() {
    if (buffer.getInt() != ARRAY_TYPE) {
      throw new IllegalStateException("not an array");
    }
    return buffer.getInt();
  }

  private void array() {
    if (arrayTag() == 0) {
      return;
    }
    int start = buffer.position();
    ByteBuffer flags = next().bytes();
    if ((flags.getInt(0) & 0xff) == OPAQUE) {
      skip(3);
      array();
    } else {
      ByteBuffer dimensions = next().bytes();
      skip(1);
      content(flags, dimensions);
    }
    buffer.putInt(start - Integer.BYTES, buffer.position() - start);
  }

  private void content(ByteBuffer flags, ByteBuffer dimensions) {
    int numberParts = (flags.getInt(0) & COMPLEX_FLAG) == 0 ? 1 : 2;
    switch (flags.getInt(0) & 0xff) {
      case CELL -> arrays(count(dimensions));
      case STRUCT -> fields(count(dimensions));
      case OBJECT -> {
        skip(1);
        fields(count(dimensions));
      }
      case CHARACTERS -> text(dimensions);
      case SPARSE -> {
        int rowIndices = next().bytes().remaining() / Integer.BYTES;
        flags.putInt(Integer.BYTES, Math.max(1, rowIndices));
        skip(1 + numberParts);
      }
      case FUNCTION -> array();
      default -> skip(numberParts);
    }
  }

  private void text(ByteBuffer dimensions) {
    Data text = next();
    if (text.type() == UTF8_TYPE && dimensions.getInt(0) == 1 && text.bytes().hasRemaining()) {
      dimensions.putInt(Integer.BYTES, StandardCharsets.UTF_8.decode(text.bytes()).length());
    }
  }

  private void fields(long structs) {
    int nameBytes = next().bytes().getInt(0);
    int allNameBytes = next().bytes().remaining();
    arrays(nameBytes == 0 ? 0 : structs * (allNameBytes / nameBytes));
  }

  private void arrays(long count) {
    for (long i = 0; i < count; i++) {
      array();
    }
  }

  private static long count(ByteBuffer dimensions) {
    long count = 1;
    while (dimensions.hasRemaining()) {
      count = Math.multiplyExact(count, dimensions.getInt());
    }
    return count;
  }

  private void skip(int elements) {
    for (int i = 0; i < elements; i++) {
      next();
    }
  }

  /** Up to four bytes may share eight with their type and length; more are padded to eight. */
  private Data next() {
    int tag = buffer.getInt();
    boolean isSmall = tag >>> 16 != 0;
    int length = isSmall ? tag >>> 16 : buffer.getInt();
    ByteBuffer bytes = buffer.slice(buffer.position(), length).order(buffer.order());
    buffer.position(buffer.position() + (isSmall ? Integer.BYTES : (length + 7) & ~7));
    return new Data(tag & 0xffff, bytes);
  }
}
