package org.faultfunnel.codegen;

import java.util.List;
import org.faultfunnel.expression.Operation;

/** How values and operations are spelt in generated Java, whose memory is the array {@code m}. */
sealed interface Dialect {
  /** The lanes that one operation computes. */
  int width();

  /** Fields that the generated class needs. */
  String declarations();

  String type();

  String load(String array, String index);

  String store(String index, String value);

  String broadcast(String scalar);

  String apply(Operation operation, List<String> operands);

  /** An exact literal. Only numbers ever reach generated source; no name from a job does. */
  static String literal(double value) {
    return Double.isFinite(value)
        ? "(" + Double.toHexString(value) + ")"
        : "(" + (Double.isNaN(value) ? 0 : Math.signum(value)) + " / 0.0)";
  }

  /** Plain doubles. */
  record Scalar() implements Dialect {
    @Override
    public int width() {
      return 1;
    }

    @Override
    public String declarations() {
      return "";
    }

    @Override
    public String type() {
      return "double";
    }

    @Override
    public String load(String array, String index) {
      return array + "[" + index + "]";
    }

    @Override
    public String store(String index, String value) {
      return "m[" + index + "] = " + value + ";";
    }

    @Override
    public String broadcast(String scalar) {
      return scalar;
    }

    @Override
    public String apply(Operation operation, List<String> operands) {
      String pattern =
          switch (operation) {
            case ADD -> "%s + %s";
            case SUBTRACT -> "%s - %s";
            case MULTIPLY -> "%s * %s";
            case DIVIDE -> "%s / %s";
            case NEGATE -> "-%s";
            case ABS -> "Math.abs(%s)";
            case SQRT -> "Math.sqrt(%s)";
            case FUSED -> "Math.fma(%s, %s, %s)";
            case SELECT -> "%s < %s ? %s : %s";
            case FROM_EXPONENT -> "Double.longBitsToDouble(Double.doubleToRawLongBits(%s) << 52)";
            case TO_EXPONENT ->
                "Double.longBitsToDouble(Double.doubleToRawLongBits(%s) >>> 52 | 0x4330000000000000L)";
            default -> throw new IllegalArgumentException(operation + " is no instruction");
          };
      return pattern.formatted(operands.toArray());
    }
  }

  /** The JDK's Vector API. */
  record Vector(int width) implements Dialect {
    private static final String PACKAGE = "jdk.incubator.vector.";

    @Override
    public String declarations() {
      return """
          static final %1$sVectorSpecies S = %1$sDoubleVector.SPECIES_%2$d;
          static final %1$sVectorSpecies L = %1$sLongVector.SPECIES_%2$d;
          """
          .formatted(PACKAGE, 64 * width);
    }

    @Override
    public String type() {
      return PACKAGE + "DoubleVector";
    }

    @Override
    public String load(String array, String index) {
      return type() + ".fromArray(S, " + array + ", " + index + ")";
    }

    @Override
    public String store(String index, String value) {
      return "(" + value + ").intoArray(m, " + index + ");";
    }

    @Override
    public String broadcast(String scalar) {
      return type() + ".broadcast(S, " + scalar + ")";
    }

    @Override
    public String apply(Operation operation, List<String> operands) {
      String pattern =
          switch (operation) {
            case ADD -> "%s.lanewise(@ADD, %s)";
            case SUBTRACT -> "%s.lanewise(@SUB, %s)";
            case MULTIPLY -> "%s.lanewise(@MUL, %s)";
            case DIVIDE -> "%s.lanewise(@DIV, %s)";
            case NEGATE -> "%s.lanewise(@NEG)";
            case ABS -> "%s.lanewise(@ABS)";
            case SQRT -> "%s.lanewise(@SQRT)";
            case FUSED -> "%s.lanewise(@FMA, %s, %s)";
            case SELECT -> "%4$s.blend(%3$s, %1$s.compare(@LT, %2$s))";
            case FROM_EXPONENT -> onBits(".lanewise(@LSHL, 52L)");
            case TO_EXPONENT -> onBits(".lanewise(@LSHR, 52L).lanewise(@OR, 0x4330000000000000L)");
            default -> throw new IllegalArgumentException(operation + " is no instruction");
          };
      return "("
          + type()
          + ") "
          + pattern.replace("@", PACKAGE + "VectorOperators.").formatted(operands.toArray());
    }

    /**
     * With the species named. Otherwise the JIT needs a profile to know the vector's class, and
     * boxes it if it happens to have none.
     */
    private static String onBits(String operations) {
      return "(("
          + PACKAGE
          + "LongVector) %s.reinterpretShape(L, 0))"
          + operations
          + ".reinterpretShape(S, 0)";
    }
  }
}
