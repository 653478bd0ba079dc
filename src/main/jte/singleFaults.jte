@import org.faultfunnel.campaign.results.Results
@import org.faultfunnel.report.*
@import org.faultfunnel.report.words.*
@param Results results
<section id="single-faults">
<h2>Single faults</h2>
<p>Each fault and common cause was tried alone: in the stored runs that have no other, and in fresh draws where those are few.
A cell says how many of them fail. Below that is the probability of failing given just that fault, with its two-sided 95&nbsp;% interval.</p>
@for(Table table : SingleFaultTable.failures(results))
@template.table(table)
@endfor
@if(SingleFaultTable.omitsRequirements(results))
<p class="warning">Further requirements are in the table <code>single_faults</code> of the results folder.</p>
@endif
<p class="note">A sought scenario was chosen by a search, and enters no count or probability. Faults of probability 1 occur in every row. A row includes what would have failed with no fault.</p>
<h3>The worst of each</h3>
@template.table(SingleFaultTable.worstValues(results))
<p class="note">A margin below 0 is outside the tracking funnel. Each value is the worst of all tries. A row's command replays the scenario that breaks the most requirements, and among those has the least margin.
It is <code>faultfunnel replay FOLDER --single-fault NAME</code>, or with <code>--no-fault</code>.</p>
</section>
