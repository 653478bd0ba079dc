@import org.faultfunnel.campaign.results.Results
@import org.faultfunnel.result.Outcome
@import org.faultfunnel.text.Figures
@import org.faultfunnel.report.*
@import org.faultfunnel.report.chart.*
@import org.faultfunnel.report.words.*
@param Results results
@param ReportCharts charts
!{boolean many = results.summary().runs() > 1;}
!{var worstRuns = results.findings().annotatedRuns();}
<section id="worst-runs">
<h2>${many ? "Worst runs" : "The run"}</h2>
@for(int i = 0; i < worstRuns.size(); i++)
!{var annotated = worstRuns.get(i);}
!{var result = annotated.history().result();}
<article class="${many ? "together" : null}">
<div class="together">
@if(many)
<h3>${annotated.why()}: run ${Labels.run(results.labelled(), result.scenario().run())}</h3>
@endif
@for(String label : Labels.lines(result.scenario()))
<p class="remark">${label}</p>
@endfor
<p>Outcome: <b>${result.outcome().key()}</b>. ${SummaryTables.meaning(result.outcome())} The tracking margin is ${Figures.number(result.margins()[0])}.
@if(result.outcome() == Outcome.HELD && result.margins().length > 1)
The innermost margin is ${Figures.number(result.margins()[result.margins().length - 1])}. A fault near the end may not have had its full effect yet.
@endif
@if(!Double.isNaN(result.violationTime()))
An error first leaves its funnel at ${Figures.number(result.violationTime())}&nbsp;s.
@if(results.job().loop().controller().law().hasGains())
From then on, commands and inner errors reflect the gain limit and are no property of the design.
@endif
@endif
</p>
@if(result.reason() != null)
<p class="warning">The run ${result.reason()}</p>
@endif
<ul class="words">
@for(String sentence : annotated.words().stream().limit(Table.MOST_ROWS).toList())
<li>${Table.shortened(sentence, 600)}</li>
@endfor
@if(annotated.words().size() > Table.MOST_ROWS)
<li>The replay lists the rest.</li>
@endif
</ul>
@template.command(Replays.of(results.folder()).run(result.scenario().run()))
</div>
@if(i < charts.runs().size())
$unsafe{charts.runs().get(i)}
@else
<p class="warning">Plots are left out to keep this file under 2&nbsp;MB. The replay draws them.</p>
@endif
</article>
@endfor
@if(!many)
<h3>Results</h3>
@template.table(SummaryTables.onlyRun(results))
@endif
</section>
