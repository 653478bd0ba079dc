package org.faultfunnel.analysis.evidence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.faultfunnel.analysis.Criterion;
import org.faultfunnel.analysis.Judgement;
import org.faultfunnel.analysis.Merging;
import org.faultfunnel.analysis.Rows;
import org.faultfunnel.analysis.Scan;
import org.faultfunnel.analysis.SparseColumns;
import org.faultfunnel.analysis.StoredScenarios;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.statistics.Estimator;

/** Judges each stored run once by each criterion, for all who need to know. */
final class EvidenceScan implements Scan<EvidenceScan> {
  final Tally tally;

  /** In the job's order. */
  final List<RequirementTally> requirements;

  private final Criteria criteria;
  private final FaultSets sets;
  private final StoredScenarios scenarios;

  /** For each event, the column that is filled in just the runs that have it. */
  private final List<String> times = new ArrayList<>();

  /** The event of each of those columns. A table may give a common cause's faults apart. */
  private final List<Integer> events = new ArrayList<>();

  EvidenceScan(
      Job job, Criteria criteria, FaultSets sets, List<String> stored, Estimator estimator) {
    this.criteria = criteria;
    this.sets = sets;
    tally = new Tally(criteria, Tally.MOST_SETS);
    requirements =
        job.requirements().stream().map(each -> new RequirementTally(each, estimator)).toList();
    scenarios = new StoredScenarios(job.loop(), stored);
    for (int event = 0; event < sets.events().all().size(); event++) {
      for (Fault fault : sets.events().all().get(event).faults()) {
        times.add(fault.column(FaultField.TIME));
        events.add(event);
      }
    }
  }

  @Override
  public Set<String> columns() {
    Set<String> columns = new HashSet<>(scenarios.columns());
    columns.addAll(RequirementTally.COLUMNS);
    criteria.metrics().forEach(metric -> columns.add(metric.name()));
    criteria.all().forEach(criterion -> columns.addAll(criterion.columns()));
    return columns;
  }

  @Override
  public void add(Rows rows) {
    List<Criterion.Readings> readings =
        criteria.all().stream().map(each -> each.read(rows)).toList();
    requirements.forEach(each -> each.add(rows, readings.get(criteria.of(each.requirement()))));
    Batch batch =
        new Batch(
            rows.integers(ResultColumns.RUN),
            readings,
            criteria.metrics().stream().map(each -> rows.numbers(each.name())).toList(),
            scenarios.values(rows));
    SparseColumns present = new SparseColumns(rows, times.stream());
    for (int row = 0; row < rows.size(); row++) {
      BitSet occurring = new BitSet();
      for (int place = present.select(row) - 1; place >= 0; place--) {
        occurring.set(events.get(present.column(place)));
      }
      tally.add(sets.withoutCertain(occurring), new StoredRow(batch, row));
    }
  }

  @Override
  public EvidenceScan merge(EvidenceScan other) {
    tally.merge(other.tally);
    Merging.each(requirements, other.requirements, RequirementTally::merge);
    return this;
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Batch(
      long[] runs,
      List<Criterion.Readings> readings,
      List<double[]> metrics,
      IntFunction<double[]> values) {}

  private record StoredRow(Batch batch, int row) implements Observation {
    @Override
    public Source source() {
      return Source.STORED;
    }

    @Override
    public long run() {
      return batch.runs()[row];
    }

    @Override
    public Judgement judgement(int criterion) {
      return batch.readings().get(criterion).judgements().get(row);
    }

    @Override
    public double metric(int metric) {
      return batch.metrics().get(metric)[row];
    }

    @Override
    public Scenario scenario() {
      return new Scenario(run(), batch.values().apply(row), 1);
    }
  }
}
