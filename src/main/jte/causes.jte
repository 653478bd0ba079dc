@import org.faultfunnel.campaign.results.Results
@import org.faultfunnel.text.Figures
@import org.faultfunnel.report.*
@import org.faultfunnel.report.chart.*
@import org.faultfunnel.report.words.*
@param Results results
@param ReportCharts charts
!{var conclusions = results.findings().conclusions();}
!{var cutSets = conclusions.cutSets();}
!{boolean hasViolations = cutSets.failed() > 0 || !cutSets.sets().isEmpty();}
<section id="causes">
<h2>Causes</h2>
@if(hasViolations || !conclusions.causes().isEmpty())
<p>A cut set is a combination of faults with which some scenario fails, and holds when any one of them is removed. A set that holds a smaller one is listed only if it fails much more often.
The lists hold what the stored runs and ${Figures.count(conclusions.simulations())} further simulations revealed, so a rarer set may be missing. The verdicts' bounds cover such sets too.</p>
@if(results.drawn())
<p class="note">Probability: that these faults occur and, on their own, cause the failure in one run. Conditional: of the failure, given just these faults.
Below each is its two-sided 95&nbsp;% interval. Failing: of the stored runs and fresh draws with just these faults. A run can hold several cut sets, so the probabilities do not add up.</p>
@endif
@endif
<h3>Minimal cut sets of a violation</h3>
@if(hasViolations)
<p>Violated: ${Figures.runs(cutSets.failed())}.</p>
@if(cutSets.boundHit())
<p class="warning">The search stopped at its bound, so cut sets may be missing.</p>
@endif
@template.table(FindingTables.cutSets(results, cutSets))
@else
<p>No run was violated, so there is no cut set to find. Rarer combinations of faults than these runs held may still cause a violation.</p>
@endif
@for(var entry : conclusions.causes().entrySet().stream().limit(10).toList())
!{var own = entry.getValue();}
<h3>What breaks “${Table.shortened(entry.getKey(), 600)}”</h3>
@if(own == cutSets)
<p>The cut sets of a violation, above.</p>
@else
<p>Failing: ${Figures.runs(own.failed())}.${own.boundHit() ? " The search stopped at its bound, so cut sets may be missing." : ""}</p>
@template.table(FindingTables.cutSets(results, own))
@endif
@endfor
@if(conclusions.causes().size() > 10)
<p class="warning">The causes of further requirements are in the results folder.</p>
@endif
@if(!charts.effects().isEmpty())
<h3>Effects of faults and drawn values</h3>
<p>Each effect looks at one fault or value at a time. That is no ranking of importance: a value that acts only together with another, or at both ends of its range, shows no effect here, though it may matter most.</p>
$unsafe{charts.effects()}
@endif
</section>
