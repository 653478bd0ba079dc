@import org.faultfunnel.campaign.results.Results
@import org.faultfunnel.report.*
@import org.faultfunnel.report.chart.*
@param Results results
@param ReportCharts charts
<section id="convergence" class="together">
<h2>Convergence</h2>
@if(results.drawn())
<p>The probability of a violation, as estimated from more and more of the runs. Each 95&nbsp;% interval holds for a number of runs fixed beforehand: stopping as soon as a bound looks good would overstate the confidence.</p>
$unsafe{charts.convergence()}
@if(!results.findings().orders().isEmpty())
<h3>Where the uncertainty sits</h3>
@template.table(FindingTables.orders(results.findings().orders()))
<p class="note">Below each share is the two-sided 95&nbsp;% interval that these strata have on their own. Strata with no violation still count. The whole is bounded jointly, so its bounds are not the sums of these. Certain faults are not counted.</p>
@endif
@else
<p>A scenario table gives no estimate that could converge.</p>
@endif
</section>
