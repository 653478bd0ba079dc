package org.faultfunnel.job.matrix;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import org.faultfunnel.text.Figures;

/** What a job takes from a matrix in a file. Indices count from 0. */
record MatrixPart(
    StoredMatrix whole, List<Integer> rows, List<Integer> columns, SiblingVariables neighbours) {
  /** A view, since a file may declare a size that is yet to be refused. */
  static List<Integer> all(int size) {
    return new AbstractList<>() {
      @Override
      public Integer get(int index) {
        return Objects.checkIndex(index, size);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  /** As they would be written in the job. */
  List<List<String>> entries() {
    return rows.stream().map(this::row).toList();
  }

  private List<String> row(int row) {
    return columns.stream().map(column -> Figures.exact(whole.entries().at(row, column))).toList();
  }
}
