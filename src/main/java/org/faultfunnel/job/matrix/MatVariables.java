package org.faultfunnel.job.matrix;

import static org.faultfunnel.job.matrix.MatElements.HEADER_BYTES;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.matrix.StoredValue.CellArray;
import org.faultfunnel.job.matrix.StoredValue.NumberArray;
import org.faultfunnel.job.matrix.StoredValue.StructArray;
import org.faultfunnel.job.matrix.StoredValue.TextArray;
import org.faultfunnel.job.matrix.StoredValue.Unreadable;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.ObjectStruct;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** The variables in a MAT file of version 5, 6 or 7, which share one layout. */
record MatVariables(String location) {
  private static final String SAVE = "save('model.mat', '-v7')";
  private static final String DAMAGED = "damaged or cut short, or in a rare form";
  private static final String SAVE_AGAIN = "Save it again with " + SAVE + ".";

  static StoredVariable read(byte[] content, String location) {
    checkHeader(content, location);
    MatVariables file = new MatVariables(location);
    MatElements elements;
    try {
      elements = new MatElements(content, location);
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw file.damaged();
    }
    Map<String, StoredValue> decoded = new HashMap<>();
    Function<String, StoredValue> variables =
        name -> decoded.computeIfAbsent(name, key -> file.variable(elements, key, true));
    return StoredVariable.file(location, false, StructArray.single(elements.names(), variables));
  }

  static boolean isOctaveText(String text) {
    return text.startsWith("# Created by Octave") || text.startsWith("# name: ");
  }

  static BadInputException otherFormat(String location, String format) {
    return new BadInputException(
        "%s: this file is %s. In MATLAB or Octave, save it with %s.", location, format, SAVE);
  }

  private static void checkHeader(byte[] content, String location) {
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
  }

  private StoredValue variable(MatElements elements, String name, boolean withObjects) {
    try {
      Mat5Reader reader = Mat5.newReader(Sources.wrap(elements.alone(name)));
      return decode(
          (withObjects ? reader : reader.disableSubsystemProcessing()).readMat().getArray(0));
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      // The library believes the sizes that a damaged file states. It also fails on some objects,
      // which need not keep the matrices beside them from being read.
      return withObjects ? variable(elements, name, false) : new Unreadable(DAMAGED, SAVE_AGAIN);
    }
  }

  private StoredValue decode(Array array) {
    List<Integer> shape = IntStream.of(array.getDimensions()).boxed().toList();
    if (array instanceof ObjectStruct object) {
      return guarded(() -> MatlabObjects.decode(object, this::decode));
    }
    if (array instanceof Struct struct) {
      return new StructArray(
          shape, struct.getFieldNames(), (name, i) -> decode(struct.get(name, i)), false);
    }
    if (array instanceof Cell cell) {
      return new CellArray(shape, i -> decode(cell.get(i)));
    }
    if (array instanceof Char text) {
      IntFunction<String> row = i -> row(text, i);
      return guarded(
          () -> new TextArray(IntStream.range(0, text.getNumRows()).mapToObj(row).toList()));
    }
    if (array instanceof Matrix matrix) {
      return numbers(matrix, shape);
    }
    return new Unreadable("a function or a Java object", "Save plain matrices.");
  }

  private NumberArray numbers(Matrix matrix, List<Integer> shape) {
    ToDoubleFunction<int[]> real =
        i -> i.length == 2 ? matrix.getDouble(i[0], i[1]) : matrix.getDouble(i);
    ToDoubleFunction<int[]> imaginary =
        i -> i.length == 2 ? matrix.getImaginaryDouble(i[0], i[1]) : matrix.getImaginaryDouble(i);
    return new NumberArray(
        shape,
        index -> guarded(() -> real.applyAsDouble(index)),
        index -> matrix.isComplex() && guarded(() -> imaginary.applyAsDouble(index)) != 0);
  }

  private static String row(Char text, int row) {
    StringBuilder characters = new StringBuilder();
    IntStream.range(0, text.getNumCols()).forEach(i -> characters.append(text.getChar(row, i)));
    return characters.toString().trim();
  }

  private <T> T guarded(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (RuntimeException e) {
      throw damaged();
    }
  }

  private BadInputException damaged() {
    return new BadInputException("%s: the file is %s. %s", location, DAMAGED, SAVE_AGAIN);
  }
}
