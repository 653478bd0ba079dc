@import org.faultfunnel.campaign.results.Results
@import org.faultfunnel.text.Figures
@import org.faultfunnel.report.*
@import org.faultfunnel.report.words.*
@param Results results
!{int shown = results.labelled().worst().size();}
@if(shown > 0)
<h3>Cases</h3>
@template.table(Labels.cases(results))
<p class="note">The scenario table's rows, the worst first.
@if(shown < results.summary().runs())
These are ${shown} of ${Figures.runs(results.summary().runs())}; the results folder holds them all.
@endif
</p>
@endif
