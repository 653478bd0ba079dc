@import org.faultfunnel.campaign.results.Results
@import org.faultfunnel.analysis.summary.Summary.Population
@import org.faultfunnel.result.Outcome
@import org.faultfunnel.report.*
@import org.faultfunnel.report.chart.*
@param Results results
@param ReportCharts charts
!{long held = results.summary().runs(Outcome.HELD);}
!{boolean hasGains = results.job().loop().controller().law().hasGains();}
<section id="distributions">
<h2>Distributions</h2>
<p>A margin is the least distance of an error from its funnel's boundary, as a share of the radius: 1 is the centre, and below 0 is outside. Funnel 0 bounds the tracking error.
@if(hasGains)
After a violation, commands, gains and inner margins only reflect the gain limit, so they are given for held runs alone.
@endif
</p>
<h3>Held runs</h3>
@if(held == 0)
<p>No run held.</p>
@endif
@template.table(SummaryTables.spread(results, Population.HELD))
@if(held < results.summary().runs())
<h3>All runs</h3>
@template.table(SummaryTables.spread(results, Population.ALL))
@endif
<p class="note">Minima and maxima are exact but for their rounding here. No quantile is exact: each is within 0.05&nbsp;% of the sample's.
@if(held < results.summary().runs())
The first violation is when any error first left its funnel. ${hasGains ? "After that, an input with no stop follows its command, and so reflects the gain limit too." : ""}
@endif
</p>
@if(!charts.spreads().isEmpty())
<h3>Histograms</h3>
$unsafe{charts.spreads()}
@endif
</section>
