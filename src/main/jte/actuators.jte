@import org.faultfunnel.campaign.results.Results
@import org.faultfunnel.report.ActuatorTable
@param Results results
<section id="actuators" class="together">
<h2>Stops and rate limits</h2>
@template.table(ActuatorTable.of(results))
<p class="note">A run reaches a limit if the actuator's peak comes within 1&nbsp;% of it, however briefly; for a stop, the run's <code>stop_reached</code> must be true as well. A drawn rate limit is the run's own.
@if(results.findings().actuatorLimits().stream().anyMatch(each -> each.unknown() > 0))
“Runs that may” are further runs whose stored peak cannot tell: the stops are unequal, a loss, decay, custom fault or mixing changes what is delivered, the servo is slowed or of second order, or the run ended early.
@if(results.drawn())
The probability is given without them and with them, and the interval covers both.
@endif
@endif
@if(!results.findings().orders().isEmpty())
The probabilities use the runs' weights, and the counts do not.
@endif
</p>
</section>
