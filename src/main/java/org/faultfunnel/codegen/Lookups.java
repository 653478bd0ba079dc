package org.faultfunnel.codegen;

import java.util.Locale;
import org.faultfunnel.expression.Operation;
import org.faultfunnel.expression.TableData;

/**
 * The calls that read tables, lane by lane. It is public because generated code calls it.
 *
 * <p>A call's frame starts at the index {@code at}, its cells are {@code lanes} apart, and {@code
 * count} lanes are computed.
 */
public final class Lookups {
  private Lookups() {}

  public static void element(double[] memory, int at, int lanes, int count) {
    for (int i = at; i < at + count; i++) {
      memory[i] = TableData.element(memory, memory[i + lanes]);
    }
  }

  public static void segment(double[] memory, int at, int lanes, int count) {
    for (int i = at; i < at + count; i++) {
      memory[i] =
          TableData.segment(
              memory, memory[i + lanes], memory[i + 2 * lanes], memory[i + 3 * lanes]);
    }
  }

  /** The statement that makes such a call in generated code. */
  static String call(Operation lookup, String at, int lanes, int count) {
    return "%s.%s(m, %s, %s, %s);\n"
        .formatted(
            Lookups.class.getName(), lookup.name().toLowerCase(Locale.ROOT), at, lanes, count);
  }
}
