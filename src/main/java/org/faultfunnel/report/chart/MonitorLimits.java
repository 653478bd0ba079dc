package org.faultfunnel.report.chart;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.faultfunnel.model.job.Condition;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.result.ColumnFamily;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.text.Figures;

/**
 * What the requirements ask of a monitor.
 *
 * @param conditions each one that names it
 * @param levels the values at which its extremes would break one of them, where those are constants
 */
record MonitorLimits(List<String> conditions, List<Double> levels) {
  static MonitorLimits of(Job job, int monitor) {
    ResultSchema schema = ResultSchema.of(job.loop());
    Function<ColumnFamily, String> column = family -> schema.namesOf(family).get(monitor);
    Set<String> extremes =
        Set.of(column.apply(ColumnFamily.MONITOR_MIN), column.apply(ColumnFamily.MONITOR_MAX));
    List<Condition> conditions =
        job.requirements().stream()
            .map(Requirement::holds)
            .filter(
                each ->
                    each.names().stream()
                        .anyMatch(
                            name ->
                                extremes.contains(name)
                                    || name.equals(column.apply(ColumnFamily.MONITOR_RMS))))
            .toList();
    return new MonitorLimits(
        conditions.stream().map(Condition::text).toList(),
        conditions.stream()
            .filter(each -> extremes.containsAll(each.names()))
            .flatMap(MonitorLimits::levels)
            .distinct()
            .toList());
  }

  /**
   * Where both sides are equal for a constant signal. It finds the roots of a condition that is
   * linear on each side of 0.
   */
  private static Stream<Double> levels(Condition condition) {
    DoubleUnaryOperator gap =
        level ->
            condition.left().evaluate(name -> level) - condition.right().evaluate(name -> level);
    return Stream.of(-1.0, 1.0)
        .map(
            side ->
                side
                    * (1
                        - gap.applyAsDouble(side)
                            / (gap.applyAsDouble(2 * side) - gap.applyAsDouble(side))))
        .filter(
            root ->
                Double.isFinite(root)
                    && Math.abs(gap.applyAsDouble(root))
                        <= 1e-9 * (1 + Math.abs(gap.applyAsDouble(0))))
        .map(root -> Figures.rounded(root, 8));
  }
}
