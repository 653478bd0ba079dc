@import org.faultfunnel.campaign.Results
@import org.faultfunnel.report.*
@param Results results
<section id="single-faults">
<h2>Single faults</h2>
<p>Each fault and common cause was tried alone: in the stored runs that have no other, and in fresh scenarios where those are few.
Each figure is the worst among them. This is a search and no proof, and it enters no probability.</p>
@template.table(SingleFaultTable.of(results))
<p class="note">${SingleFaultTable.legend(results)}</p>
<p class="note">A margin below 0 is outside the tracking funnel. Faults of probability 1 occur in every row. The scenario is the one that breaks the most requirements, and among those has the least margin. To replay it:</p>
<pre class="command">${SingleFaultTable.commands(results)}</pre>
</section>
