@import org.faultfunnel.campaign.results.Results
@import org.faultfunnel.text.Figures
@import org.faultfunnel.report.*
@import org.faultfunnel.report.chart.*
@import org.faultfunnel.report.words.*
@import org.faultfunnel.theory.Assessment
@param Results results
@param java.util.Optional<Assessment> assessment
@param java.util.Optional<StabilityWords> stability
@param ReportCharts charts
!{boolean many = results.summary().runs() > 1;}
!{boolean hasSingleFaults = !results.findings().conclusions().singleFaults().isEmpty();}
!{boolean hasLimits = !results.findings().actuatorLimits().isEmpty();}
!{String title = Table.shortened(results.job().name(), 600);}
<!DOCTYPE html>
<html lang="en">
@template.head(title + ": robustness report")
<body>
<header>
@template.studyCase(results.studyCase())
<h1>${title}</h1>
<p class="note">Robustness report on ${Figures.runs(results.summary().runs())} of ${Figures.number(results.job().loop().duration())} s, from ${results.drawn() ? "seed " + results.job().sampling().seed() : "a scenario table"}.
Simulation evidence on a model, from an unqualified tool.</p>
@if(!results.findings().audit().disagreements().isEmpty())
<div id="audit-alert" class="banner bad" role="alert">
<strong>The numerical audit disagrees</strong>
<p>In ${Figures.runs(results.findings().audit().disagreements().size())}, the independent simulator differs from the stored results by more than the accuracy contract allows. Do not rely on this report until that is explained.</p>
@template.table(FindingTables.audit(results, results.findings().audit().disagreements()))
</div>
@endif
<nav>
<a href="#verdict">Verdict</a>
@if(many)
@if(hasSingleFaults)
<a href="#single-faults">Single faults</a>
@endif
<a href="#histories">Time histories</a>
@if(hasLimits)
<a href="#actuators">Stops and rate limits</a>
@endif
<a href="#outcomes">Outcomes</a>
<a href="#distributions">Distributions</a>
<a href="#causes">Causes</a>
<a href="#worst-runs">Worst runs</a>
<a href="#convergence">Convergence</a>
@else
<a href="#worst-runs">The run</a>
@endif
@if(stability.isPresent())
<a href="#stability">Stability margins</a>
@endif
<a href="#assumptions">Assumptions</a>
<a href="#audit">Numerical audit</a>
<a href="#provenance">Provenance</a>
</nav>
</header>
<main>
@template.verdict(results, assessment, stability, charts)
@if(hasSingleFaults)
@template.singleFaults(results)
@endif
@if(many)
@template.histories(results, charts)
@if(hasLimits)
@template.actuators(results)
@endif
@template.outcomes(results)
@template.distributions(results, charts)
@template.causes(results, charts)
@endif
@template.runs(results, charts)
@if(many)
@template.convergence(results, charts)
@endif
@if(stability.isPresent())
@template.stability(stability.get())
@endif
@template.assumptions(results, assessment)
@template.audit(results)
@template.provenance(results)
</main>
$unsafe{charts.scripts()}
</body>
</html>
