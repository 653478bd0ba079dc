package org.faultfunnel.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.sampling.Distributions;
import org.faultfunnel.theory.linear.NormalForm;

/**
 * The theorem's assumptions, for the nominal model with the job's certain faults. A drawn field of
 * such a fault takes its median. They cover all the time that any run of the job can reach.
 *
 * <p>The verdicts are those of the {@link Guarantee} for that scenario. A run of it that starts
 * inside the funnels and meets no stop is guaranteed exactly if every finding holds, apart from the
 * note on round-off that was removed.
 */
public final class Assessment {
  private final Loop loop;
  private final Conditions conditions;
  private final List<Finding> findings = new ArrayList<>();

  private Assessment(Loop loop) {
    this.loop = loop;
    Guarantee guarantee = new Guarantee(loop);
    double end = latestEnd(loop);
    conditions = guarantee.conditionsUntil(end, scenario(loop));
    Regularity regularity = guarantee.regularity();
    boolean reliabilityIsSmooth =
        regularity
            .needs(Regularity.Role.RELIABILITY)
            .allMatch(need -> regularity.isMet(need, loop::nominal));
    findings.addAll(new PlantFindings(conditions).findings(reliabilityIsSmooth));
    findings.addAll(new SignalFindings(loop, regularity, end).findings());
    findings.addAll(guarantee.scales().warnings(conditions));
  }

  /** For a loop that the job reader has accepted, and that the theorem is about. */
  public static Assessment of(Loop loop) {
    return new Assessment(loop);
  }

  /** Empty if the theorem is not about such a loop. */
  public static Optional<Assessment> ifApplicable(Loop loop) {
    return loop.isSubjectOfTheorem() ? Optional.of(of(loop)) : Optional.empty();
  }

  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  /** Whether no assumption fails. */
  public boolean holds() {
    return findings.stream().noneMatch(finding -> finding.verdict() == Finding.Verdict.FAILS);
  }

  public int relativeDegree() {
    return conditions.plant().degree();
  }

  public double[][] gamma() {
    return conditions.plant().gamma().get2DData();
  }

  /** q = rk B L at t = 0. */
  public int inputRank() {
    return conditions.inputRank();
  }

  /** At t = 0; empty if (P2) fails there. */
  public Optional<NormalForm> normalForm() {
    return Optional.ofNullable(conditions.normalForm(conditions.trajectory().at(0)));
  }

  /** The job's K at t = 0, with its scale; zero if it does not exist. */
  public double[][] weight() {
    DMatrixRMaj weight = conditions.initialWeight();
    return weight == null
        ? new double[loop.plant().inputs().size()][loop.plant().outputs().size()]
        : weight.get2DData();
  }

  /** Searches anew at each call. */
  public FatalLosses fatalLosses() {
    return FatalLosses.of(loop);
  }

  /** The values of the scenario that is assessed. */
  static double[] scenario(Loop loop) {
    return new ScenarioLayout(loop)
        .columns().stream().mapToDouble(each -> value(each, loop)).toArray();
  }

  /** A fault's time that has no upper bound counts up to where one draw in 1e12 passes it. */
  private static double latestEnd(Loop loop) {
    return loop.end(
        new ScenarioLayout(loop)
            .columns().stream()
                .filter(column -> column.field() == FaultField.TIME)
                .mapToDouble(column -> Distributions.quantile(column.quantity(), 1 - 1e-12))
                .max()
                .orElse(Double.NEGATIVE_INFINITY));
  }

  private static double value(ScenarioLayout.Column column, Loop loop) {
    Fault fault = column.fault();
    if (fault == null) {
      return column.isNoiseSeed() ? 0 : loop.nominal(column.name());
    }
    if (fault.probability() < 1) {
      return Double.NaN;
    }
    return Distributions.quantile(column.quantity(), 0.5);
  }
}
