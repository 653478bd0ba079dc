@import org.faultfunnel.campaign.Results
@import org.faultfunnel.result.Outcome
@import org.faultfunnel.text.Figures
@import org.faultfunnel.report.*
@param Results results
@param ReportCharts charts
!{var cutSets = results.findings().cutSets();}
!{long violated = results.summary().runs(Outcome.VIOLATED);}
<section id="causes">
<h2>Causes</h2>
<h3>Minimal cut sets of a violation</h3>
@if(violated == 0)
<p>No run was violated, so there is no cut set to find. Rarer combinations of faults than these runs held may still cause a violation.</p>
@else
<p>A cut set is a combination of faults that can cause a violation with no other fault present, and did not in any trial with one of them removed.
The list holds what these runs revealed: a set that was too rare to cause one of their violations may be missing. The verdicts' bounds cover such sets too.
The search took apart ${Figures.count(cutSets.examined())} of the ${Figures.count(violated)} violated runs. In all it cost ${Figures.count(cutSets.simulations())} simulations.</p>
@if(cutSets.boundHit())
<p class="warning">The search stopped at its bound, so cut sets may be missing.</p>
@endif
@template.table(FindingTables.cutSets(results, cutSets))
@if(results.drawn() && !cutSets.sets().isEmpty())
<p class="note">Probability: that these faults occur and, on their own, cause a violation. Conditional: of a violation, given just these faults.
Below each is its two-sided 95&nbsp;% interval. A run can hold several cut sets, so the probabilities do not add up to that of a violation.</p>
@endif
@endif
@for(var entry : results.findings().causes().entrySet().stream().limit(10).toList())
!{var own = entry.getValue();}
<h3>What breaks “${Table.shortened(entry.getKey(), 600)}”</h3>
@if(own == cutSets)
<p>The cut sets of a violation, above.</p>
@else
<p>The search took apart ${Figures.count(own.examined())} of the ${Figures.count(own.violated())} runs that fail this requirement.${own.boundHit() ? " It stopped at its bound, so cut sets may be missing." : ""}${results.drawn() ? " The probabilities are those of failing it." : ""}</p>
@template.table(FindingTables.cutSets(results, own))
@endif
@endfor
@if(results.findings().causes().size() > 10)
<p class="warning">The causes of further requirements are in the results folder.</p>
@endif
@if(!charts.effects().isEmpty())
<h3>Effects of faults and drawn values</h3>
$unsafe{charts.effects()}
@endif
</section>
