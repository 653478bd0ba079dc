package org.faultfunnel.result;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.faultfunnel.model.Loop;

/** The result columns of one loop or results folder, in the stored order. */
public record ResultSchema(List<ResultColumn> columns, AccuracyContract contract)
    implements Serializable {
  /** All that this release computes. */
  public static ResultSchema of(Loop loop) {
    List<ResultColumn> columns = new ArrayList<>();
    for (ColumnFamily family : ColumnFamily.values()) {
      List<String> members = family.source.members().apply(loop);
      for (int index = 0; index < members.size(); index++) {
        columns.add(new ResultColumn(family, index, family.column(members.get(index))));
      }
    }
    return new ResultSchema(List.copyOf(columns), AccuracyContract.of(loop));
  }

  /** The columns of these {@link #families} alone. */
  public ResultSchema only(List<String> families) {
    return new ResultSchema(
        columns.stream().filter(each -> families.contains(each.family().pattern)).toList(),
        contract);
  }

  /** As manifests and the docs spell them, such as {@code margin_<i>}. */
  public List<String> families() {
    return columns.stream().map(column -> column.family().pattern).distinct().toList();
  }

  public List<String> names() {
    return columns.stream().map(ResultColumn::name).toList();
  }

  /** The members of these families, in the stored order. */
  public List<ResultColumn> columnsOf(ColumnFamily... families) {
    return columns.stream().filter(column -> List.of(families).contains(column.family())).toList();
  }

  public List<String> namesOf(ColumnFamily... families) {
    return columnsOf(families).stream().map(ResultColumn::name).toList();
  }

  public Optional<ResultColumn> find(String name) {
    return columns.stream().filter(column -> column.name().equals(name)).findFirst();
  }

  /** The columns that a summary covers. */
  public List<ResultColumn> metrics() {
    return columns.stream().filter(column -> column.family().traits.worse() != null).toList();
  }
}
