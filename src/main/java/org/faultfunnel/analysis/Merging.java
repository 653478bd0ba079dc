package org.faultfunnel.analysis;

import java.util.List;
import java.util.function.BiConsumer;

/** Merges the parts of two scans. */
public final class Merging {
  private Merging() {}

  public static <T> void each(List<T> own, List<T> others, BiConsumer<T, T> merge) {
    for (int index = 0; index < own.size(); index++) {
      merge.accept(own.get(index), others.get(index));
    }
  }
}
