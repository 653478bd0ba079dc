package org.faultfunnel.job.reader;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faultfunnel.expression.LookupTable;
import org.faultfunnel.expression.Operator;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.job.Limit;
import org.faultfunnel.job.matrix.MatlabLiteral;
import org.faultfunnel.job.matrix.ModelSources;
import org.faultfunnel.job.scope.DeclaredNames;
import org.faultfunnel.job.scope.JobKeys;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.text.Figures;

/** Reads {@code tables}, of the model and of the job. */
final class LookupTableReader {
  private static final List<String> KEYS =
      List.of(JobKeys.BREAKPOINTS, JobKeys.OF_TWO.get(0), JobKeys.OF_TWO.get(1), JobKeys.VALUES);

  private final InputFiles files;
  private long entries;

  private LookupTableReader(InputFiles files) {
    this.files = files;
  }

  static List<LookupTable> read(List<YamlSection> sections, InputFiles files) {
    LookupTableReader reader = new LookupTableReader(files);
    Map<String, YamlValue> declared = new LinkedHashMap<>();
    for (YamlSection section : sections) {
      section.forEach(
          (name, value) -> {
            if (Operator.function(DeclaredNames.free(name, value)).isPresent()) {
              throw value.refuse("'%s' is a built-in function; give the table another name.", name);
            }
            YamlValue earlier = declared.put(name, value);
            if (earlier != null) {
              throw value.refuse(
                  "the model has a table '%s' too (%s:%s); rename one of them.",
                  name, earlier.location(), earlier.line());
            }
          });
    }
    return declared.entrySet().stream()
        .map(entry -> reader.table(entry.getKey(), entry.getValue()))
        .toList();
  }

  private LookupTable table(String name, YamlValue value) {
    YamlSection table = new YamlSection(value).allow("key", KEYS);
    if (table.has(JobKeys.BREAKPOINTS) == JobKeys.OF_TWO.stream().anyMatch(table::has)) {
      throw value.refuse(
          "a table takes 'values', with either 'breakpoints' for one argument, or 'row-breakpoints' and 'column-breakpoints' for two.");
    }
    List<List<Double>> axes =
        (table.has(JobKeys.BREAKPOINTS) ? List.of(JobKeys.BREAKPOINTS) : JobKeys.OF_TWO)
            .stream().map(key -> breakpoints(table, key)).toList();
    int rows = axes.get(0).size();
    if (axes.size() == 1) {
      List<Double> values = vector(table, JobKeys.VALUES);
      if (values.size() != rows) {
        throw table
            .required(JobKeys.VALUES)
            .refuse(
                "there are %s values for %s breakpoints; give one for each.", values.size(), rows);
      }
      return new LookupTable(name, axes, values);
    }
    List<List<Double>> values = numbers(table, JobKeys.VALUES);
    int columns = axes.get(1).size();
    int width =
        values.stream()
            .mapToInt(List::size)
            .filter(size -> size != columns)
            .findFirst()
            .orElse(columns);
    if (values.size() != rows || width != columns) {
      throw table
          .required(JobKeys.VALUES)
          .refuse(
              "the values are %s×%s, but must be %s×%s: a row for each row breakpoint, and a column for each column breakpoint.%s",
              values.size(),
              width,
              rows,
              columns,
              values.size() == columns && width == rows
                  ? " Swap the two lists of breakpoints, and the arguments with them."
                  : "");
    }
    return new LookupTable(name, axes, values.stream().flatMap(List::stream).toList());
  }

  private List<Double> breakpoints(YamlSection table, String key) {
    List<Double> points = vector(table, key);
    if (points.size() < 2) {
      throw table.required(key).refuse("a table needs at least two breakpoints.");
    }
    for (int i = 1; i < points.size(); i++) {
      if (points.get(i) <= points.get(i - 1)) {
        throw table
            .required(key)
            .refuse(
                "breakpoints must rise, but number %s is %s after %s. Sort them with their values, and remove repeats.",
                i + 1, Figures.exact(points.get(i)), Figures.exact(points.get(i - 1)));
      }
    }
    return points;
  }

  /** One row or one column. */
  private List<Double> vector(YamlSection table, String key) {
    List<List<Double>> rows = numbers(table, key);
    if (rows.size() > 1 && rows.stream().anyMatch(row -> row.size() != 1)) {
      throw table
          .required(key)
          .refuse(
              "expected one row or one column of numbers, but found %s×%s. From a file, select one with 'rows' or 'columns'.",
              rows.size(), rows.get(0).size());
    }
    return rows.stream().flatMap(List::stream).toList();
  }

  /** By rows. A plain list is one row. */
  private List<List<Double>> numbers(YamlSection table, String key) {
    YamlValue written =
        new ModelSources(table, files)
            .matrixOfAnySize(
                key,
                (rows, columns, position) ->
                    Limit.TABLE_ENTRIES.check(entries + rows * columns, position));
    YamlValue value = MatlabLiteral.asLists(written);
    List<YamlValue> items = value.items("a list of numbers");
    List<List<Double>> rows =
        (items.stream().anyMatch(YamlValue::isList) ? items : List.of(value))
            .stream().map(LookupTableReader::row).toList();
    entries += rows.stream().mapToLong(List::size).sum();
    Limit.TABLE_ENTRIES.check(entries, written.position());
    return rows;
  }

  private static List<Double> row(YamlValue row) {
    return row.items("a row in [ ]").stream().map(entry -> entry.number() + 0.0).toList();
  }
}
