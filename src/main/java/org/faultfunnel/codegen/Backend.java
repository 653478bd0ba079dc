package org.faultfunnel.codegen;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Routines compiled for one vector width. Every width and form gives the same bits. */
public final class Backend {
  /** Generated code of more instructions than this would take the JIT longer than it saves. */
  private static final int LARGEST_GENERATED = 40_000;

  /** Enough vectors that reading an instruction costs little beside running it. */
  private static final int TAPE_VECTORS = 4;

  private static final String VECTOR_MODULE = "jdk.incubator.vector";

  /** Whether routines become Java methods or a tape. */
  public enum Form {
    BY_SIZE,
    TAPE
  }

  private final int slots;
  private final int lanes;
  private final int instructions;
  private final Map<Double, Integer> constants;
  private final double[] tableData;
  private final Machine allLanes;
  private final Machine oneLane;
  private final String name;

  /**
   * Compiles the routines. The rare ones are always scalar, since vector code is slow until the JIT
   * has seen it often.
   *
   * @param tableData that of the routines' graph
   * @param width doubles a vector: 2, 4 or 8, or 1 for code without the Vector API
   */
  public Backend(
      List<Routine> frequent, List<Routine> rare, double[] tableData, int width, Form form) {
    Dialect dialect = width == 1 ? new Dialect.Scalar() : new Dialect.Vector(width);
    int used =
        Stream.concat(frequent.stream(), rare.stream()).mapToInt(Routine::slots).max().orElse(0);
    this.tableData = tableData;
    instructions = size(frequent);
    boolean tape = form == Form.TAPE || instructions > LARGEST_GENERATED;
    lanes = tape ? TAPE_VECTORS * width : width;
    TapeEncoder encoder = new TapeEncoder(lanes, used);
    allLanes =
        tape
            ? new Tape(frequent, dialect, lanes, encoder)
            : JavaSource.compile(frequent, dialect, lanes);
    oneLane =
        tape || size(rare) > LARGEST_GENERATED
            ? new Tape(rare, new Dialect.Scalar(), 1, encoder)
            : JavaSource.compile(rare, new Dialect.Scalar(), lanes);
    slots = encoder.slots();
    constants = encoder.constants();
    name = (width == 1 ? "scalar" : "vector-" + 64 * width) + (tape ? "-tape" : "");
  }

  /** Why this JVM cannot run vector code well, if it cannot. */
  public static Optional<String> obstacle() {
    if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()) {
      return Optional.of("the JVM was started without --add-modules=" + VECTOR_MODULE);
    }
    return hardwareWidth() < 2
        ? Optional.of("the JVM finds no vector unit in this processor")
        : Optional.empty();
  }

  /** The widest vector that this JVM runs well, in doubles. */
  public static int preferredWidth() {
    return obstacle().isPresent() ? 1 : Math.min(8, hardwareWidth());
  }

  /** For example {@code vector-512} or {@code scalar}. */
  public String name() {
    return name;
  }

  /** Those of the frequent routines, at any width. */
  public int instructions() {
    return instructions;
  }

  public Memory newMemory() {
    Memory memory = new Memory(slots, lanes, tableData, allLanes, oneLane);
    constants.forEach(
        (value, slot) ->
            IntStream.range(0, lanes)
                .forEach(lane -> memory.set(new Cell(slot, false), lane, value)));
    return memory;
  }

  private static int size(List<Routine> routines) {
    return routines.stream().mapToInt(Routine::size).sum();
  }

  /** By reflection, so that the sources compile without the incubating module. */
  private static int hardwareWidth() {
    try {
      Object species =
          Class.forName(VECTOR_MODULE + ".DoubleVector").getField("SPECIES_PREFERRED").get(null);
      return (Integer)
          Class.forName(VECTOR_MODULE + ".VectorSpecies").getMethod("length").invoke(species);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The Vector API of this JVM is not the expected one", e);
    }
  }
}
