package org.faultfunnel.job;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.ObjectStruct;
import us.hebi.matlab.mat.types.Opaque;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** The matrices in a MAT file of version 5, 6 or 7, which share one layout. */
final class MatVariables {
  private static final int HEADER_BYTES = 128;
  private static final int TAG_BYTES = 8;
  private static final int COMPRESSED = 15;
  private static final String SAVE = "save('model.mat', 'A', 'B', 'C', 'D', '-v7')";

  private final byte[] content;
  private final String location;

  MatVariables(byte[] content, String location) {
    this.content = content;
    this.location = location;
    String header =
        new String(content, 0, Math.min(content.length, HEADER_BYTES), StandardCharsets.ISO_8859_1);
    // Early writers of version 7.3 call it 7.0, and Octave's -hdf5 has no MAT header.
    if (header.startsWith("MATLAB 7.3") || header.contains("HDF5") || header.startsWith("HDF", 1)) {
      throw otherFormat(location, "of version 7.3 (HDF5)");
    }
    if (isOctaveText(header)) {
      throw otherFormat(location, "in Octave's text format");
    }
    if (!header.startsWith("IM", HEADER_BYTES - 2) && !header.startsWith("MI", HEADER_BYTES - 2)) {
      throw otherFormat(location, "not a MAT file of version 5 to 7");
    }
    checkElements(header.endsWith("IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
  }

  static boolean isOctaveText(String text) {
    return text.startsWith("# Created by Octave") || text.startsWith("# name: ");
  }

  static BadInputException otherFormat(String location, String format) {
    return new BadInputException(
        "%s: this file is %s. In MATLAB or Octave, save it with %s."
            .formatted(location, format, SAVE));
  }

  /** The variable, or the field of a struct, such as {@code sys.A}. */
  StoredMatrix matrix(String path) {
    List<String> known = new ArrayList<>();
    Array array =
        find(path, known).orElseThrow(() -> refuse(Suggestions.unknown("variable", path, known)));
    refuseObject(array, path);
    if (array instanceof Struct struct) {
      throw refuse(
          "'%s' is a struct; name one of its fields (%s), as in %s.A."
              .formatted(path, Value.shorten(String.join(", ", struct.getFieldNames())), path));
    }
    if (!(array instanceof Matrix matrix) || array.getNumDimensions() != 2) {
      throw refuse("'%s' is not a matrix of numbers with two dimensions.".formatted(path));
    }
    return new StoredMatrix(
        "'%s' in %s".formatted(path, location),
        matrix.getNumRows(),
        matrix.getNumCols(),
        (row, column) -> entry(matrix, path, row, column));
  }

  boolean has(String path) {
    return find(path, new ArrayList<>()).isPresent();
  }

  /** Leaves in {@code known} the names at the level where the search ended. */
  private Optional<Array> find(String path, List<String> known) {
    List<String> parts = List.of(path.split("\\.", -1));
    Optional<Array> found = variable(parts.get(0), known);
    for (int i = 1; i < parts.size() && found.isPresent(); i++) {
      String parent = String.join(".", parts.subList(0, i));
      refuseObject(found.get(), parent);
      if (!(found.get() instanceof Struct struct) || struct.getNumElements() != 1) {
        throw refuse("'%s' is not a single struct, so it has no '%s'.".formatted(parent, path));
      }
      known.clear();
      struct.getFieldNames().forEach(field -> known.add(parent + "." + field));
      found = Optional.of(parts.get(i)).filter(struct.getFieldNames()::contains).map(struct::get);
    }
    return found;
  }

  /** Other variables are skipped, so a saved workspace may hold anything beside the model. */
  private Optional<Array> variable(String name, List<String> known) {
    try {
      MatFile file =
          Mat5.newReader(Sources.wrap(content))
              .disableSubsystemProcessing()
              .setEntryFilter(
                  header -> {
                    known.add(header.getName());
                    return header.getName().equals(name);
                  })
              .readMat();
      for (MatFile.Entry entry : file.getEntries()) {
        if (entry.getName().equals(name)) {
          return Optional.of(entry.getValue());
        }
      }
      return Optional.empty();
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      // The library believes the sizes that a damaged file states.
      throw damaged();
    }
  }

  private double entry(Matrix matrix, String path, int row, int column) {
    double number;
    boolean isComplex;
    try {
      number = matrix.getDouble(row, column);
      isComplex = matrix.isComplex() && matrix.getImaginaryDouble(row, column) != 0;
    } catch (RuntimeException e) {
      throw damaged();
    }
    if (isComplex || !Double.isFinite(number)) {
      throw refuse(
          "%s(%s,%s) is %s; a model holds only finite real numbers."
              .formatted(path, row + 1, column + 1, isComplex ? "complex" : number));
    }
    return number;
  }

  private void refuseObject(Array array, String path) {
    if (array instanceof Opaque || array instanceof ObjectStruct) {
      throw refuse(
          "'%s' is an object. For an ss model, run [A, B, C, D] = ssdata(%s); %s."
              .formatted(path, path, SAVE));
    }
  }

  /** Bounds the unpacked size, and tests the checksums, which the library stops short of. */
  private void checkElements(ByteOrder order) {
    ByteBuffer file = ByteBuffer.wrap(content).order(order).position(HEADER_BYTES);
    byte[] scratch = new byte[1 << 16];
    long unpacked = 0;
    while (file.remaining() >= TAG_BYTES) {
      int type = file.getInt();
      int size = file.getInt();
      if (size < 0 || size > file.remaining()) {
        throw damaged();
      }
      if (type == COMPRESSED) {
        try (InputStream element =
            new InflaterInputStream(new ByteArrayInputStream(content, file.position(), size))) {
          for (int count = 0; count >= 0; count = element.read(scratch)) {
            unpacked += count;
            Limit.UNPACKED_BYTES.check(unpacked, location);
          }
        } catch (IOException e) {
          throw damaged();
        }
      }
      file.position(file.position() + size);
    }
  }

  private BadInputException damaged() {
    return refuse(
        "the file is damaged or cut short, or in a rare form. Save it again with " + SAVE + ".");
  }

  private BadInputException refuse(String problem) {
    return new BadInputException(location + ": " + problem);
  }
}
