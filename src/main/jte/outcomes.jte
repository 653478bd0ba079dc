@import org.faultfunnel.campaign.results.Results
@import org.faultfunnel.report.*
@param Results results
<section id="outcomes">
<h2>Outcomes</h2>
@template.table(SummaryTables.outcomes(results))
@if(!results.findings().orders().isEmpty())
<p class="note">Sampling was stratified: runs with several faults are far more common here than in service. Counts and extremes describe the sample. Probabilities, quantiles, histograms and effects use the runs' weights.</p>
@endif
<p class="note">
@if(results.job().loop().isSubjectOfTheorem())
A run is inside the guarantee if its own plant and faults meet the theorem's conditions and no actuator reaches a stop.
Outside means not known to be covered; many such runs hold. The theorem has no gain limit, so a run inside that did not hold points to that limit.
@endif
From here on, a violation is the outcome “violated”.</p>
@template.cases(results)
</section>
