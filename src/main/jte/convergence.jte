@import org.faultfunnel.campaign.Results
@import org.faultfunnel.report.*
@param Results results
@param Pictures pictures
<section id="convergence" class="together">
<h2>Convergence</h2>
@if(results.drawn())
<p>The probability of a violation, as estimated from more and more of the runs. Each 95&nbsp;% interval holds for a number of runs fixed beforehand: stopping as soon as a bound looks good would overstate the confidence.</p>
$unsafe{pictures.convergence()}
@else
<p>A scenario table gives no estimate that could converge.</p>
@endif
</section>
