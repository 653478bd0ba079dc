package org.faultfunnel.job.matrix;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.faultfunnel.job.NumberCells;
import org.faultfunnel.job.matrix.StoredValue.NumberArray;
import org.faultfunnel.job.matrix.StoredValue.TextArray;
import org.faultfunnel.job.matrix.StoredValue.Unreadable;
import org.jspecify.annotations.Nullable;

/** One array in NumPy's .npy format, of version 1 to 3. */
final class NpyArray {
  private static final String MAGIC = "\u0093NUMPY";
  private static final Pattern TYPE =
      Pattern.compile("'descr': *'([<>|=]?)(\\w)(\\d{0,6})([^']*)'");
  private static final Pattern ORDER = Pattern.compile("'fortran_order': *(True|False)");
  private static final Pattern SHAPE = Pattern.compile("'shape': *\\(([\\d, L]*)\\)");
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private static final Unreadable DAMAGED =
      new Unreadable("damaged or cut short", "Save it again with numpy.save or savez.");

  private NpyArray() {}

  static boolean matches(byte[] content) {
    return content.length >= MAGIC.length()
        && new String(content, 0, MAGIC.length(), StandardCharsets.ISO_8859_1).equals(MAGIC);
  }

  static StoredValue read(byte[] content) {
    if (!matches(content)) {
      return new Unreadable("not in NumPy's .npy format", "Save it with numpy.save.");
    }
    try {
      ByteBuffer file = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
      int version = file.get(MAGIC.length());
      if (version < 1 || version > 3) {
        return DAMAGED;
      }
      file.position(MAGIC.length() + 2);
      int length = version == 1 ? Short.toUnsignedInt(file.getShort()) : file.getInt();
      String header = new String(content, file.position(), length, StandardCharsets.UTF_8);
      return array(header.replace('"', '\''), file.position(file.position() + length).slice());
    } catch (IndexOutOfBoundsException | BufferUnderflowException | NumberFormatException e) {
      return DAMAGED;
    }
  }

  private static StoredValue array(String header, ByteBuffer data) {
    Matcher type = TYPE.matcher(header);
    Matcher order = ORDER.matcher(header);
    Matcher sizes = SHAPE.matcher(header);
    if (!order.find() || !sizes.find()) {
      return DAMAGED;
    }
    if (!type.find()) {
      return new Unreadable("an array of records", "Save each matrix as a plain array.");
    }
    List<Integer> shape =
        NUMBER.matcher(sizes.group(1)).results().map(n -> Integer.parseInt(n.group())).toList();
    data.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    String kind = type.group(2);
    IntToDoubleFunction numbers = numbers(kind + type.group(3) + type.group(4), data);
    if (numbers == null && !kind.matches("[US]")) {
      return unsupported(kind, kind + type.group(3) + type.group(4));
    }
    int width = Integer.parseInt(type.group(3)) * (kind.equals("U") ? Integer.BYTES : 1);
    int count = StoredValue.count(shape);
    if ((long) count * width > data.remaining() || (width == 0 && count > Short.MAX_VALUE)) {
      return DAMAGED;
    }
    if ((long) count * width < data.remaining()) {
      return new Unreadable(
          "followed by more data", "Save one array to a file, or several with numpy.savez.");
    }
    if (numbers == null) {
      String utf32 = data.order().equals(ByteOrder.BIG_ENDIAN) ? "UTF-32BE" : "UTF-32LE";
      Charset charset = Charset.forName(kind.equals("S") ? "UTF-8" : utf32);
      return new TextArray(
          IntStream.range(0, count)
              .mapToObj(i -> charset.decode(data.slice(i * width, width)).toString().trim())
              .toList());
    }
    boolean isFortran = order.group(1).equals("True");
    return new NumberArray(
        shape,
        index -> numbers.applyAsDouble(width * position(index, shape, isFortran)),
        index -> false);
  }

  private static Unreadable unsupported(String kind, String type) {
    return switch (kind) {
      case "c" ->
          new Unreadable(
              "complex", "A model holds only real numbers; if they are, save the array's .real.");
      case "O" ->
          new Unreadable(
              "a pickled Python object, which is never loaded",
              "Save plain arrays, such as numpy.asarray(sys.A, dtype=float).");
      default ->
          new Unreadable("of NumPy's type '%s'".formatted(type), "Save it with .astype(float).");
    };
  }

  /** Reads the number at an offset in bytes. */
  private static @Nullable IntToDoubleFunction numbers(String type, ByteBuffer data) {
    return switch (type) {
      case "f8" -> data::getDouble;
      case "f4" -> data::getFloat;
      case "f2" -> offset -> NumberCells.float16(data.getShort(offset));
      case "i8" -> offset -> (double) data.getLong(offset);
      case "i4" -> data::getInt;
      case "i2" -> data::getShort;
      case "i1" -> data::get;
      case "u8" -> offset -> Double.parseDouble(Long.toUnsignedString(data.getLong(offset)));
      case "u4" -> offset -> (double) Integer.toUnsignedLong(data.getInt(offset));
      case "u2" -> offset -> Short.toUnsignedInt(data.getShort(offset));
      case "u1" -> offset -> Byte.toUnsignedInt(data.get(offset));
      case "b1" -> offset -> data.get(offset) == 0 ? 0 : 1;
      default -> null;
    };
  }

  private static int position(int[] index, List<Integer> shape, boolean isFortran) {
    int position = 0;
    for (int i = 0; i < index.length; i++) {
      int axis = isFortran ? index.length - 1 - i : i;
      position = position * shape.get(axis) + index[axis];
    }
    return position;
  }
}
