package org.faultfunnel.job.matrix;

import java.util.List;
import java.util.stream.IntStream;
import org.faultfunnel.text.Figures;

/** What a job takes from a matrix in a file. Indices count from 0. */
record MatrixPart(
    StoredMatrix whole, List<Integer> rows, List<Integer> columns, SiblingVariables neighbours) {
  static List<Integer> all(int size) {
    return IntStream.range(0, size).boxed().toList();
  }

  /** As they would be written in the job. */
  List<List<String>> entries() {
    return rows.stream().map(this::row).toList();
  }

  private List<String> row(int row) {
    return columns.stream().map(column -> Figures.exact(whole.entries().at(row, column))).toList();
  }
}
