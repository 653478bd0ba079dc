package org.faultfunnel.job.matrix;

import java.util.List;

/** The names along one side of a matrix. {@code kind} is "state", "input" or "output". */
public record MatrixAxis(String kind, List<String> names) {
  /** A side whose length the file decides. */
  public static final MatrixAxis OPEN = new MatrixAxis("entry", List.of());

  boolean isOpen() {
    return names.isEmpty();
  }
}
