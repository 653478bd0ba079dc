package org.faultfunnel.report;

import static java.lang.Double.NaN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.faultfunnel.analysis.AnnotatedRun;
import org.faultfunnel.analysis.audit.Audit;
import org.faultfunnel.analysis.band.Bands;
import org.faultfunnel.analysis.cause.CutSets;
import org.faultfunnel.analysis.distribution.ResultDistributions;
import org.faultfunnel.analysis.effect.Effects;
import org.faultfunnel.analysis.summary.Summary;
import org.faultfunnel.analysis.summary.Summary.Population;
import org.faultfunnel.analysis.verdict.CampaignVerdict;
import org.faultfunnel.analysis.verdict.Caveat;
import org.faultfunnel.analysis.verdict.Conclusions;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.campaign.results.Findings;
import org.faultfunnel.campaign.results.LabelledRuns;
import org.faultfunnel.campaign.results.Results;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.result.History;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.simulation.Kernel;
import org.faultfunnel.statistics.Estimate;

/** Results with chosen counts and verdicts, which no campaign produced. */
public final class MadeUpResults {
  public static final Job CART =
      JobReader.parse(
          """
          format: 1
          name: Cart
          model:
            {states: [x, v], inputs: [motor], outputs: [y],
             A: [[0, 1], [0, 0]], B: [[0], [1]], C: [[1, 0]]}
          duration: 1
          reference: {y: 0.1*sin(t)}
          controller: {funnels: [{radius: 1}, {radius: 1}]}
          """);
  private static final History HISTORY =
      Kernel.scalar(CART.loop()).history(new Sampler(CART.loop(), 1).draw(7));

  final Map<Outcome, Long> counts = new EnumMap<>(Outcome.class);

  /** Stands wherever a user's words can. */
  String text = "Cart";

  String folder = "out";
  boolean drawn = true;
  List<CutSets.CutSet> sets = List.of();
  Audit.Status audited = Audit.Status.AGREES;
  private List<Verdict.Kind> kinds = List.of();

  MadeUpResults(long held, long violated) {
    counts.put(Outcome.HELD, held);
    counts.put(Outcome.INNER_VIOLATED, 0L);
    counts.put(Outcome.VIOLATED, violated);
    counts.put(Outcome.UNRESOLVED, 0L);
  }

  MadeUpResults judged(Verdict.Kind... verdicts) {
    kinds = List.of(verdicts);
    return this;
  }

  String page() {
    long violated = counts.get(Outcome.VIOLATED);
    List<Verdict> verdicts = kinds.stream().map(this::verdict).toList();
    Audit audit =
        new Audit(
            List.of(new Audit.Entry(7, text, "margin_0", 0.5, 0.6, 1, audited, text)), List.of());
    List<Caveat> caveats = new ArrayList<>(audit.caveats());
    if (counts.get(Outcome.UNRESOLVED) > 0) {
      caveats.add(Caveat.ofCampaign(Caveat.Reason.UNRESOLVED_RUNS, text, text));
    }
    Findings findings =
        new Findings(
            new Conclusions(
                verdicts, new CutSets(sets, violated, false), Map.of(), List.of(), violated),
            Bands.NONE,
            new Effects(List.of(), List.of(), List.of(), List.of()),
            new ResultDistributions(List.of(), List.of()),
            List.of(),
            List.of(),
            List.of(new AnnotatedRun("Deepest violation", HISTORY, List.of(text), List.of())),
            audit);
    Job job = new Job(text, CART.loop(), CART.sampling(), List.of());
    return ReportPage.render(
        new Results(
            job,
            drawn,
            CampaignVerdict.of(verdicts, caveats),
            summary(),
            findings,
            folder,
            Map.of("Scenario table", text),
            1,
            LabelledRuns.NONE,
            null));
  }

  private Verdict verdict(Verdict.Kind kind) {
    Requirement requirement =
        new Requirement(
            text,
            Expression.of(1),
            Requirement.Relation.ABOVE,
            Expression.of(0),
            0.05,
            0.95,
            null,
            1);
    long failed = counts.get(Outcome.VIOLATED);
    double toSettle = kind == Verdict.Kind.INCONCLUSIVE ? 1705 : NaN;
    return new Verdict(
        requirement,
        kind,
        estimate(failed),
        1,
        NaN,
        failed,
        0,
        toSettle,
        NaN,
        text,
        List.of(),
        List.of());
  }

  private Summary summary() {
    List<Summary.MetricRow> metrics = new ArrayList<>();
    for (String column : ResultSchema.of(CART.loop()).names()) {
      for (Population population : Population.values()) {
        long count = population == Population.HELD ? counts.get(Outcome.HELD) : runs();
        metrics.add(
            new Summary.MetricRow(
                column, population, count, 1, 1, 1, Collections.nCopies(7, 1.0), 1, 7L));
      }
    }
    long unresolved = counts.get(Outcome.UNRESOLVED);
    return new Summary(
        runs(),
        Arrays.stream(Outcome.values()).map(this::row).toList(),
        metrics,
        List.of(),
        unresolved == 0 ? null : new Summary.Unfinished(unresolved, 3, "took too many steps"));
  }

  private Summary.OutcomeRow row(Outcome outcome) {
    Estimate share = estimate(counts.get(outcome));
    return new Summary.OutcomeRow(
        outcome, counts.get(outcome), share.value(), share.lower(), share.upper(), 0);
  }

  private Estimate estimate(long events) {
    return drawn ? Estimate.binomial(events, runs(), 0.975) : Estimate.NONE;
  }

  private long runs() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }
}
