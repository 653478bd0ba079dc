package org.faultfunnel.job.matrix;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.job.matrix.StoredValue.StructArray;
import org.faultfunnel.job.matrix.StoredValue.TextArray;
import org.faultfunnel.job.matrix.StoredValue.Unreadable;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.ObjectStruct;
import us.hebi.matlab.mat.types.Opaque;
import us.hebi.matlab.mat.types.Struct;

/** MATLAB's ss and string objects, as their public properties show them. */
record MatlabObjects(Function<Array, StoredValue> decoder) {
  private static final List<String> MATRICES = List.of("a", "b", "c", "d", "e");

  /** The first number of a reference to an object. */
  private static final int REFERENCE = 0xdd000000;

  private static final int CHARACTERS_IN_A_WORD = Long.BYTES / Character.BYTES;

  static StoredValue decode(ObjectStruct object, Function<Array, StoredValue> decoder) {
    String type = object.getClassName();
    if (!(object instanceof Opaque)) {
      return unreadable("an object of class %s from Octave or an early MATLAB".formatted(type));
    }
    if (type.equals("string") && object.getFieldNames().contains("any")) {
      return strings(object.getMatrix("any"));
    }
    return type.equals("ss")
        ? new MatlabObjects(decoder).stateSpace(object)
        : unreadable("an object of class " + type);
  }

  private static Unreadable unreadable(String what) {
    String remedy =
        "For a linear model without delays, run [A, B, C, D, Ts] = ssdata(%s);"
            + " save('model.mat', 'A', 'B', 'C', 'D', 'Ts', '-v7').";
    return new Unreadable(what + ", which cannot be read", path -> remedy.formatted(path));
  }

  /** An array of models is one object with an array of data. */
  private StoredValue stateSpace(Struct object) {
    if (!object.getFieldNames().contains("Data_")
        || !(object.<Array>get("Data_") instanceof Struct data)
        || !data.getFieldNames().containsAll(List.of("a", "b", "c", "d", "Ts", "Delay"))
        || !(data.<Array>get("Delay", 0) instanceof Struct)) {
      return unreadable("an ss object in an unknown layout");
    }
    List<Map<String, StoredValue>> models = new ArrayList<>();
    for (int i = 0; i < data.getNumElements(); i++) {
      Struct delay = data.get("Delay", i);
      // Internal delays add rows and columns to the stored matrices, even when they are 0.
      if (delay.getFieldNames().contains("Internal")
          && delay.<Array>get("Internal").getNumElements() > 0) {
        return new Unreadable(
            "an ss object with an InternalDelay, and a job's model has no delays",
            "Turn them into states with pade(%s, 2), and save that."::formatted);
      }
      models.add(properties(object, data, i));
    }
    return new StructArray(
        IntStream.of(data.getDimensions()).boxed().toList(),
        List.copyOf(models.get(0).keySet()),
        (name, i) -> models.get(i).getOrDefault(name, StoredValue.EMPTY),
        true);
  }

  private Map<String, StoredValue> properties(Struct object, Struct data, int model) {
    Map<String, StoredValue> properties = new LinkedHashMap<>();
    MATRICES.forEach(
        name -> properties.put(name.toUpperCase(Locale.ROOT), property(data, name, model)));
    Stream.of("Ts", "StateName", "Offsets")
        .forEach(name -> properties.put(name, property(data, name, model)));
    Struct delay = data.get("Delay", model);
    delay.getFieldNames().forEach(name -> properties.put(name + "Delay", property(delay, name, 0)));
    Stream.of("TimeUnit", "InputName", "OutputName")
        .forEach(name -> properties.put(name, property(object, name, 0)));
    return properties;
  }

  /** Releases differ in which properties they hide behind a trailing _. */
  private StoredValue property(Struct struct, String name, int index) {
    return Stream.of(name + "_", name)
        .filter(struct.getFieldNames()::contains)
        .flatMap(field -> Stream.ofNullable(struct.<Array>get(field, index)))
        .filter(value -> !isDefault(value))
        .findFirst()
        .map(decoder)
        .orElse(StoredValue.EMPTY);
  }

  /** The library resolves a reference unless it is the class's default, an empty string. */
  private static boolean isDefault(Array value) {
    return value instanceof Matrix matrix
        && matrix.getType() == MatlabType.UInt32
        && matrix.getNumElements() > 0
        && matrix.getInt(0) == REFERENCE;
  }

  /** The words are a version, the number of axes, the shape, each length, and UTF-16 text. */
  private static StoredValue strings(Matrix words) {
    if (words.getLong(0) != 1) {
      return unreadable("a string in an unknown layout");
    }
    int lengths = 2 + words.getInt(1);
    int count = IntStream.range(2, lengths).map(words::getInt).reduce(1, Math::multiplyExact);
    List<String> texts = new ArrayList<>();
    int next = (lengths + count) * CHARACTERS_IN_A_WORD;
    for (int i = 0; i < count; i++) {
      StringBuilder text = new StringBuilder();
      // A missing string has the length -1.
      for (long left = words.getLong(lengths + i); left > 0; left--, next++) {
        long word = words.getLong(next / CHARACTERS_IN_A_WORD);
        text.append((char) (word >>> (Character.SIZE * (next % CHARACTERS_IN_A_WORD))));
      }
      texts.add(text.toString().strip());
    }
    return new TextArray(texts);
  }
}
