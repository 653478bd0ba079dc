@import org.faultfunnel.campaign.results.Results
@import org.faultfunnel.report.words.Table
@param Results results
<section id="provenance" class="together">
<h2>Provenance</h2>
<dl>
<dt>Results folder</dt><dd>${results.folder()}</dd>
@for(var entry : results.provenance().entrySet())
<dt>${entry.getKey()}</dt><dd>${Table.shortened(entry.getValue(), 600)}</dd>
@endfor
</dl>
<div class="banner neutral">
<p><b>This is simulation evidence on a model, from an unqualified tool.</b> It holds for the model, manoeuvre and faults assumed above, and does not by itself show that an aircraft complies with any regulation.</p>
</div>
</section>
