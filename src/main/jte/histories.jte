@import org.faultfunnel.analysis.band.BandSurvey
@import org.faultfunnel.campaign.results.Results
@import org.faultfunnel.text.Figures
@import org.faultfunnel.report.*
@import org.faultfunnel.report.chart.*
@param Results results
@param ReportCharts charts
!{var bands = results.findings().bands();}
!{var loop = results.job().loop();}
<section id="histories">
<h2>Time histories</h2>
<p>These charts, and that of the tracking error under the verdict, come from a random sample of ${Figures.runs(bands.sampled())} that was simulated again${results.findings().orders().isEmpty() ? "" : ", each with its weight"}.
At each time, the bands hold the middle 50&nbsp;% and 90&nbsp;% of the sample's runs that got so far.
The extremes also cover the campaign's worst run in the tracking margin and in each signal drawn here. A brief peak may fall between the times that were looked at; the captions have the exact ones.
@if(Math.max(loop.plant().inputs().size(), loop.flight().monitors().size()) > BandSurvey.MOST_SIGNALS)
Only the first ${BandSurvey.MOST_SIGNALS} inputs and monitors are drawn.
@endif
</p>
$unsafe{charts.signalBands()}
</section>
