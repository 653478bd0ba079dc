@import org.faultfunnel.report.words.StabilityWords
@param StabilityWords stability
<section id="stability" class="together">
<h2>Stability margins</h2>
<p>${StabilityWords.TITLE}, as <code>faultfunnel check</code> finds it.</p>
@template.table(stability.margins())
<p class="note">${String.join(" ", stability.notes())}</p>
</section>
