package org.faultfunnel.campaign.study;

import static org.faultfunnel.store.parquet.TableColumn.flag;
import static org.faultfunnel.store.parquet.TableColumn.number;
import static org.faultfunnel.store.parquet.TableColumn.optionalInteger;
import static org.faultfunnel.store.parquet.TableColumn.text;
import static org.faultfunnel.store.parquet.TableColumn.texts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.faultfunnel.analysis.verdict.Caveat;
import org.faultfunnel.model.job.Study;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.store.StudyFolder;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.parquet.TableColumn;

/** A study's tables of cases and of comparisons. */
final class StudyTables {
  private record CaseRow(CaseResult result, CaseResult.Judged judged) {
    Study.Case definition() {
      return result.definition();
    }

    /** Those of the whole case, and those of this requirement. */
    List<String> caveats() {
      return result.verdict().caveats().stream()
          .filter(
              each ->
                  each.requirement() == null
                      || each.requirement().equals(judged.requirement().name()))
          .map(Caveat::text)
          .toList();
    }
  }

  private StudyTables() {}

  static void write(StudyResults results, StudyFolder folder, Location scratch) throws IOException {
    List<CaseRow> rows =
        results.cases().stream()
            .flatMap(each -> each.requirements().stream().map(judged -> new CaseRow(each, judged)))
            .toList();
    folder.writeTable(StudyFolder.CASES, caseColumns(results.study()), rows, scratch);
    folder.writeTable(
        StudyFolder.COMPARISONS,
        comparisonColumns(results.study()),
        results.comparisons(),
        scratch);
  }

  private static List<TableColumn<CaseRow>> caseColumns(Study study) {
    List<TableColumn<CaseRow>> columns = new ArrayList<>();
    columns.add(text("case", row -> row.result().name()));
    columns.addAll(sweptColumns(study, CaseRow::definition));
    columns.add(text("requirement", row -> row.judged().requirement().name()));
    columns.add(text("verdict", row -> row.judged().kind().name()));
    columns.addAll(estimateColumns("estimate", row -> row.judged().failure()));
    columns.add(number("limit", row -> row.judged().requirement().limit()));
    columns.add(text("design", row -> row.definition().design()));
    columns.add(text("folder", row -> row.definition().folder()));
    columns.add(text("case_verdict", row -> row.result().verdict().kind().name()));
    columns.add(texts("caveats", CaseRow::caveats));
    return columns;
  }

  private static List<TableColumn<CaseComparison>> comparisonColumns(Study study) {
    List<TableColumn<CaseComparison>> columns = new ArrayList<>();
    columns.add(text("case", row -> row.other().name()));
    columns.add(text("baseline", row -> row.baseline().name()));
    columns.add(text("requirement", CaseComparison::requirement));
    columns.add(
        optionalInteger(
            "only_case_fails", row -> row.pairs() == null ? null : row.pairs().onlyCaseFails()));
    columns.add(
        optionalInteger(
            "only_baseline_fails",
            row -> row.pairs() == null ? null : row.pairs().onlyBaselineFails()));
    columns.addAll(estimateColumns("difference", CaseComparison::difference));
    columns.add(flag("paired", row -> row.pairs() != null));
    columns.addAll(sweptColumns(study, row -> row.other().definition()));
    return columns;
  }

  private static <T> List<TableColumn<T>> estimateColumns(
      String name, Function<T, Estimate> estimate) {
    return List.of(
        number(name, row -> estimate.apply(row).value()),
        number("lower", row -> estimate.apply(row).lower()),
        number("upper", row -> estimate.apply(row).upper()));
  }

  private static <T> List<TableColumn<T>> sweptColumns(
      Study study, Function<T, Study.Case> definition) {
    return IntStream.range(0, study.swept().size())
        .mapToObj(i -> sweptColumn(study, i).within(definition))
        .toList();
  }

  private static TableColumn<Study.Case> sweptColumn(Study study, int place) {
    String path = study.swept().get(place);
    return study
        .numbers(place)
        .map(values -> number(path, values))
        .orElseGet(() -> text(path, each -> each.point().get(place)));
  }
}
