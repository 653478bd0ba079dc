@import org.faultfunnel.campaign.results.Results
@import org.faultfunnel.result.Outcome
@import org.faultfunnel.text.Figures
@import org.faultfunnel.report.*
@import org.faultfunnel.report.chart.*
@import org.faultfunnel.report.words.*
@import org.faultfunnel.theory.Assessment
@param Results results
@param java.util.Optional<Assessment> assessment
@param java.util.Optional<StabilityWords> stability
@param ReportCharts charts
!{var headline = Headline.of(results);}
!{var summary = results.summary();}
!{var verdicts = FindingTables.closestFirst(results);}
!{var unfinished = summary.unfinished();}
!{var bandwidth = Bandwidth.of(results);}
<section id="verdict">
<h2>Verdict</h2>
<div class="banner ${headline.colour().style()}">
<strong>${headline.word()}</strong>
<p>${headline.sentence()}
@if(summary.runs(Outcome.VIOLATED) > 0 && !results.findings().orders().isEmpty())
The tracking error leaves its funnel with probability ${Figures.probability(summary.probability(Outcome.VIOLATED))} a run.
@endif
@if(!results.findings().orders().isEmpty())
The runs were stratified to seek out faults, so their counts are no rates.
@endif
The tracking error left its funnel in ${Figures.count(summary.runs(Outcome.VIOLATED))} of ${Figures.runs(summary.runs())}.
@if(summary.runs(Outcome.INNER_VIOLATED) > 0)
Runs in which only an inner error left its funnel: ${Figures.count(summary.runs(Outcome.INNER_VIOLATED))}.
@endif
</p>
@template.caveats(results.verdict())
</div>
@template.table(FindingTables.requirements(results))
<p id="loop" class="remark"><b>What was flown.</b> ${LoopDescription.parts(results.job().loop(), !results.drawn())}
@if(assessment.isEmpty())
${LoopDescription.whyNoTheorem(results.job().loop())}
@endif
${bandwidth.map(Bandwidth::sentence).orElse("")}</p>
@if(bandwidth.flatMap(Bandwidth::warning).isPresent())
<p class="warning">${bandwidth.flatMap(Bandwidth::warning).orElseThrow()}</p>
@endif
@if(stability.isPresent())
!{var words = stability.get();}
<p class="${words.isAlarming() ? "remark warning" : "remark"}"><b><a href="#stability">Stability margins</a>.</b>
@if(words.rows().isEmpty())
${String.join(" ", words.notes())}
@else
${Table.shortened(String.join(" ", words.findings()), 3000)}
With no fault, on all commands: stable for gains <b>${words.rows().get(0).get(1)}</b>; further delay <b>${words.rows().get(0).get(2)}</b>.
@endif
</p>
@endif
@for(String warning : org.faultfunnel.job.check.JobWarnings.of(results.job()).stream().limit(10).toList())
<p class="warning">${Table.shortened(warning, 1000)}</p>
@endfor
@if(unfinished != null)
<p class="warning">${Figures.runs(unfinished.runs())} did not reach the end (unresolved: ${Figures.count(summary.runs(Outcome.UNRESOLVED))}). The first is run ${unfinished.firstRun()}: ${unfinished.firstReason()}</p>
@template.command(Replays.of(results.folder()).run(unfinished.firstRun()))
@endif
@if(assessment.isPresent() && !assessment.get().holds())
<p class="warning">An <a href="#assumptions">assumption of the theorem</a> fails for the nominal design.</p>
@endif
@for(var verdict : verdicts.stream().limit(Table.MOST_ROWS).toList())
!{String remarks = FindingTables.remarks(verdict);}
@if(!remarks.isEmpty())
<p class="remark"><b>${Table.shortened(verdict.requirement().name(), 600)}:</b> ${Table.shortened(remarks, 2000)}</p>
@endif
@endfor
@if(!SingleFaultTable.summary(results).isEmpty())
<p class="remark"><b><a href="#single-faults">Single faults</a>:</b> ${SingleFaultTable.summary(results)}</p>
@endif
@if(verdicts.stream().anyMatch(each -> each.failure().lower() < each.failure().upper()))
<p class="note">The share of the limit is the upper bound over the limit. In its bar the estimate is solid, the bound pale, and the limit a line.
Estimate, bounds and limit are probabilities that a run fails the requirement; with a severity they are those of a flight, divided by its hours. Each bound is one-sided.
PASS: the upper bound is at most the limit. FAIL: the lower bound is above it. A run that ended early counts against the upper bound.
The confidence holds for each requirement by itself, not for all at once.</p>
@endif
@if(!results.drawn())
<p class="note">A scenario table is no random sample, so this report gives counts and claims no probability. One failing run fails a requirement.</p>
@endif
$unsafe{charts.errorBands()}
@template.commandNote(Replays.of(results.folder()))
</section>
