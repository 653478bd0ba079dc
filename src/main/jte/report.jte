@import org.faultfunnel.campaign.Results
@import org.faultfunnel.text.Figures
@import org.faultfunnel.report.*
@import org.faultfunnel.theory.Assessment
@param Results results
@param java.util.Optional<Assessment> assessment
@param ReportCharts charts
!{boolean many = results.summary().runs() > 1;}
!{String title = Table.shortened(results.job().name(), 600);}
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}: robustness report</title>
<style>$unsafe{ReportPage.styleSheet()}</style>
</head>
<body>
<header>
<p class="kind">Robustness report</p>
<h1>${title}</h1>
<p class="note">${Figures.runs(results.summary().runs())} of ${Figures.number(results.job().loop().duration())} s, from ${results.drawn() ? "seed " + results.job().sampling().seed() : "a scenario table"}.
Simulation evidence on a model, from an unqualified tool.</p>
@if(!results.findings().audit().disagreements().isEmpty())
<div id="audit-alert" class="banner bad" role="alert">
<strong>The numerical audit disagrees</strong>
<p>In ${Figures.runs(results.findings().audit().disagreements().size())}, the independent simulator differs from the stored results by more than the accuracy contract allows. Do not rely on this report until that is explained.</p>
@template.table(FindingTables.audit(results.findings().audit().disagreements()))
</div>
@endif
<nav>
<a href="#verdict">Verdict</a>
@if(many)
<a href="#outcomes">Outcomes</a>
<a href="#distributions">Distributions</a>
<a href="#causes">Causes</a>
<a href="#worst-runs">Worst runs</a>
<a href="#convergence">Convergence</a>
@else
<a href="#worst-runs">The run</a>
@endif
<a href="#assumptions">Assumptions</a>
<a href="#audit">Numerical audit</a>
<a href="#provenance">Provenance</a>
</nav>
</header>
<main>
@template.verdict(results, assessment)
@if(many)
@template.outcomes(results)
@template.distributions(results, charts)
@template.causes(results, charts)
@endif
@template.runs(results, charts)
@if(many)
@template.convergence(results, charts)
@endif
@template.assumptions(results, assessment)
@template.audit(results.findings().audit())
@template.provenance(results)
</main>
$unsafe{charts.scripts()}
</body>
</html>
