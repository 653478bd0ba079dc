@import org.faultfunnel.campaign.results.Results
@import org.faultfunnel.text.Figures
@import org.faultfunnel.job.writer.JobWriter
@import org.faultfunnel.report.*
@import org.faultfunnel.report.words.*
@import org.faultfunnel.theory.Assessment
@param Results results
@param java.util.Optional<Assessment> assessment
!{var loop = results.job().loop();}
<section id="assumptions">
<h2>Assumptions</h2>
<h3>Model and controller</h3>
@template.table(Assumptions.design(loop))
<p class="note">${results.job().loop().plant().isLinear() ? "The plant is linear." : "The plant is given by the formulas in job.yaml."} An input without a servo moves at once, and a state without a sensor is measured exactly. Derived parameters and signals are written out. Initial states and disturbances that are not listed are 0.</p>
<h3>Faults and parameters</h3>
@if(loop.faults().isEmpty() && loop.customFaults().isEmpty())
<p>The job has no fault.</p>
@endif
@template.table(Assumptions.faults(loop))
@template.table(Assumptions.parameters(results.job()))
@if(results.drawn())
<p class="note">
@if(loop.faults().stream().anyMatch(fault -> fault.cause() != null))
The faults of one common cause occur together, at the same time. Otherwise faults and causes occur, and values are drawn, independently.
@else
Faults occur, and values are drawn, independently: there is no common cause.
@endif
Every probability in this report is for one run, unless it says per flight hour, and is only as good as these distributions. Times are in seconds.</p>
@if(results.job().countsFlightHours())
<p class="note">A flight has an exposure of ${Figures.exact(loop.exposure())} h. A fault with a rate occurs with probability 1 − exp(−rate · exposure).
The faults of one flight are all assumed to fall into the simulated window of ${Figures.exact(loop.duration())} s, at the times given above, though in service they may lie hours apart. A severity counts the runs of a flight as its verdict says.</p>
@endif
@else
<p class="note">The scenario table gave the faults and values. The job's probabilities and distributions were not used to draw any run.</p>
@endif
@if(assessment.isPresent())
@template.theorem(assessment.get())
@endif
<details>
<summary>The job file, with the model's matrices (<code>job.yaml</code> in the results folder)</summary>
<pre>${Table.shortened(JobWriter.toYaml(results.job()), 50_000)}</pre>
</details>
</section>
