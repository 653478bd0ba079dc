package org.faultfunnel.reference;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.job.table.ScenarioFiles;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.ColumnFamily;
import org.faultfunnel.result.Ending;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultColumn;
import org.faultfunnel.result.ResultLayout;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;

/** A folder with a job, a table of scenarios, and their results from an independent program. */
public record ReferenceCase(Path folder) {
  private static final Path RESOURCES = Path.of("src", "test", "resources").toAbsolutePath();

  /**
   * An ill-conditioned value. It is read as −∞: a margin that is violated, and too deep for the
   * contract.
   */
  private static final String UNKNOWN = "?";

  /** The columns that are judged after a violation, unless they are ill-conditioned. */
  private static final Set<ColumnFamily> AFTER_VIOLATION =
      Set.of(
          ColumnFamily.MONITOR_MIN,
          ColumnFamily.MONITOR_MAX,
          ColumnFamily.MONITOR_RMS,
          ColumnFamily.INPUT_PEAK,
          ColumnFamily.RATE_PEAK);

  /** The ideal loops. */
  public static List<ReferenceCase> all() {
    return Stream.of("reference", "oracle-cases", "large-cases")
        .flatMap(group -> in(RESOURCES.resolve(group)).stream())
        .toList();
  }

  /** Loops with the parts of a real aircraft. */
  public static List<ReferenceCase> ofFlight() {
    return in(RESOURCES.resolve("flight-cases"));
  }

  public static ReferenceCase named(String name) {
    return Stream.concat(all().stream(), ofFlight().stream())
        .filter(each -> each.toString().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(name + " is not one of " + all()));
  }

  public Job job() {
    return JobReader.read(folder.resolve("job.yaml"));
  }

  public List<Scenario> scenarios() {
    return ScenarioFiles.readAll(job().loop(), folder.resolve("scenarios.csv"));
  }

  /** The right results, in the order of the scenarios. Their step counts are 0. */
  public List<RunResult> expected() {
    Loop loop = job().loop();
    Map<Long, Map<String, String>> rows = expectedRows();
    return scenarios().stream().map(each -> result(loop, each, rows.get(each.run()))).toList();
  }

  private Map<Long, Map<String, String>> expectedRows() {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (Reader reader = Files.newBufferedReader(folder.resolve("expected.csv"));
        CSVParser table = format.parse(reader)) {
      return table.stream()
          .collect(Collectors.toMap(row -> Long.valueOf(row.get("run")), row -> row.toMap()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Each breach of the {@link AccuracyContract}, in words. The results may come in any order, but
   * every run of the case must be there exactly once.
   */
  public List<String> disagreements(List<RunResult> results) {
    List<Long> found = results.stream().map(result -> result.scenario().run()).toList();
    List<Scenario> scenarios = scenarios();
    List<String> misses = new ArrayList<>();
    if (results.size() != scenarios.size()) {
      misses.add(results.size() + " results, expected " + scenarios.size());
    }
    scenarios.stream()
        .filter(each -> !found.contains(each.run()))
        .forEach(each -> misses.add("run " + each.run() + ": missing"));
    misses.addAll(misses(results));
    return misses;
  }

  /** The same for some of the runs. */
  List<String> misses(List<RunResult> results) {
    Loop loop = job().loop();
    ResultSchema schema = ResultSchema.of(loop);
    Map<Long, Map<String, String>> rows = expectedRows();
    List<String> misses = new ArrayList<>();
    for (RunResult result : results) {
      Map<String, String> row = filled(rows.get(result.scenario().run()), result);
      for (ResultColumn column : schema.columns()) {
        if (AFTER_VIOLATION.contains(column.family()) && UNKNOWN.equals(row.get(column.name()))) {
          row.put(column.name(), Double.toString(column.number(AssessedRun.unassessed(result))));
        }
      }
      misses.addAll(AccuracyContract.misses(schema, result(loop, result.scenario(), row), result));
    }
    return misses;
  }

  /**
   * A tracking margin that is ill-conditioned cannot read as −∞ if an inner violation is a right
   * outcome.
   */
  private static Map<String, String> filled(Map<String, String> row, RunResult actual) {
    Map<String, String> filled = new HashMap<>(row);
    if (row.get("outcome").equals(UNKNOWN) && actual.outcome() == Outcome.INNER_VIOLATED) {

      filled.put("margin_0", Double.toString(actual.margins()[0]));
    } else if (row.get("outcome").equals("inner-violated") && row.get("margin_0").equals(UNKNOWN)) {
      filled.put("margin_0", Double.toString(actual.margins()[0] > 0 ? actual.margins()[0] : 1));
    }

    return filled;
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }

  /** A row of a results table, given as text by column. */
  public static RunResult result(Loop loop, Scenario scenario, Map<String, String> row) {
    return new RunResult(
        new ResultLayout(loop),
        scenario,
        Ending.of(row.get("reason")),
        column ->
            column.type() == ColumnFamily.Type.NUMBER ? number(column, row.get(column.name())) : 0);
  }

  private static double number(ResultColumn column, String text) {
    if (column.family() == ColumnFamily.VIOLATION_TIME
        && (text.isEmpty() || text.equals(UNKNOWN))) {
      return Double.NaN;
    }
    return text.equals(UNKNOWN) ? Double.NEGATIVE_INFINITY : Double.parseDouble(text);
  }

  private static List<ReferenceCase> in(Path group) {
    try (Stream<Path> folders = Files.list(group)) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("job.yaml")))
          .sorted()
          .map(ReferenceCase::new)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The largest difference as a share of its tolerance; infinite if the outcome is wrong. */
  public static double worstShare(Loop loop, RunResult expected, RunResult actual) {
    return AccuracyContract.differences(ResultSchema.of(loop), expected, actual).stream()
        .mapToDouble(AccuracyContract.Difference::share)
        .max()
        .orElse(
            AccuracyContract.misses(ResultSchema.of(loop), expected, actual).isEmpty()
                ? 0
                : Double.POSITIVE_INFINITY);
  }
}
